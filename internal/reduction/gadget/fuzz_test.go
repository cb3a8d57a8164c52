package gadget_test

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"wellspring/internal/reduction/gadget"
	"wellspring/internal/tools/testcases"
)

// FuzzGadget holds that any text is refused at a place within it, or gives an
// error or a valid image whose maps can be used.
func FuzzGadget(f *testing.F) {
	files, err := filepath.Glob("../gadgets/*.gadget")
	require.NoError(f, err)
	for i, file := range files {
		text, err := os.ReadFile(file) //nolint:gosec // The project's own files.
		require.NoError(f, err)
		f.Add(string(text), uint64(i))
	}
	f.Add(subdivide, uint64(0))
	for _, fault := range faults {
		if len(fault[0]) < 100 && !strings.Contains(fault[0], "00000") {
			f.Add(fault[0], uint64(1))
		}
	}
	f.Fuzz(func(t *testing.T, text string, seed uint64) {
		g, err := gadget.Parse(text)
		if err != nil {
			var located *gadget.Error
			require.ErrorAs(t, err, &located)
			require.LessOrEqual(t, located.Line, strings.Count(text, "\n")+1)
			require.Positive(t, located.Column)
			return
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		for _, kind := range testcases.Kinds() {
			in := testcases.Random(kind, seed)
			if im, err := g.Apply(ctx, in); err == nil {
				require.NoError(t, im.Instance.Validate())
				for _, b := range im.Back(im.Forward(testcases.Everything(in))) {
					require.Positive(t, b.Count)
				}
			}
		}
	})
}
