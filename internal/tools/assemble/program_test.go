package assemble

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestJoinData(t *testing.T) {
	const (
		header = "\x00asm\x01\x00\x00\x00"
		custom = "\x00\x02\x01n"
		// "ab" at 64, then "c" at 1, with the section's size padded as the linker does.
		split = "\x0b\x8f\x80\x80\x80\x00" + "\x02" + "\x00\x41\xc0\x00\x0b\x02ab" + "\x00\x41\x01\x0b\x01c"
	)
	memory := "\x00c" + strings.Repeat("\x00", 62) + "ab"
	joined, err := joinData([]byte(header + split + custom))
	require.NoError(t, err)
	assert.Equal(t, header+"\x0b\x48"+"\x01\x00\x41\x00\x0b\x42"+memory+custom, string(joined))

	for _, module := range []string{header + split[:len(split)-1], header + "\x0b\x04\x01\x01\x01c"} {
		_, err = joinData([]byte(module))
		assert.ErrorIs(t, err, errModule, "cut off, or a passive segment")
	}
}
