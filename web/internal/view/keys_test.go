package view

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/render/paint"
	"wellspring/internal/solver/trace"
)

func TestDotsHaveTheColoursOfTheCanvas(t *testing.T) {
	css, err := os.ReadFile("../../../assets/25-keys.css")
	require.NoError(t, err)
	for dark, prefix := range map[bool]string{false: "", true: `[data-theme="dark"] `} {
		theme := paint.Theme(dark)
		for key := 1; key <= 30; key++ {
			assert.Contains(t, string(css), fmt.Sprintf("\n%s.%s { --key: %s; }", prefix, keyClass(key), theme.KeyColour(key).Hex()))
		}
	}
}

func TestMarksBecomeDotsAndTheRestStaysText(t *testing.T) {
	var html strings.Builder
	require.NoError(t, keyed("<b> is in "+trace.Mark(10)+".").Render(&html))
	assert.Equal(t, `&lt;b&gt; is in <span class="key-dot key-2" role="img" aria-label="region 10">10</span>.`, html.String())
}
