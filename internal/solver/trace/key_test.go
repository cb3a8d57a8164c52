package trace

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestMarksFindsWhatMarkWrote(t *testing.T) {
	var pieces []string
	var keys []int
	for piece, key := range Marks(Mark(1) + Mark(20) + " ⟨3⟩ ⟨x⟩ ⑴ ⟨021⟩ " + Mark(21) + " ⟨22") {
		pieces, keys = append(pieces, piece), append(keys, key)
	}
	assert.Equal(t, []string{"①", "⑳", " ⟨3⟩ ⟨x⟩ ⑴ ⟨021⟩ ", "⟨21⟩", " ⟨22"}, pieces)
	assert.Equal(t, []int{1, 20, 0, 21, 0}, keys)
}
