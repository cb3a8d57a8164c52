package squeeze

import (
	"bytes"
	"compress/gzip"
	"io"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/site"
)

// echoes is noise from an alphabet of some size, mixed with copies of itself from near and far.
func echoes(random *rand.Rand, size, alphabet int) []byte {
	var data []byte
	for len(data) < size {
		data = append(data, byte(random.IntN(alphabet)))
		back := 1 + random.IntN(min(len(data), 1<<random.IntN(17)))
		for range random.IntN(1 << random.IntN(10)) {
			data = append(data, data[len(data)-back])
		}
	}
	return data[:size]
}

func TestInflatesToTheInput(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	inputs := [][]byte{make([]byte, 3*blockSize)}
	for _, distance := range []int{window, window + 1} {
		noise := make([]byte, distance)
		_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
		inputs = append(inputs, bytes.Repeat(noise, 3))
	}
	for _, size := range []int{0, 1, 2, 3, 4, longest + 1, 1000, blockSize - 1, blockSize, blockSize + 1, 200_000} {
		for _, alphabet := range []int{1, 2, 20, 256} {
			inputs = append(inputs, echoes(random, size, alphabet))
		}
	}
	for i, data := range inputs {
		r, err := gzip.NewReader(bytes.NewReader(Gzip(data)))
		require.NoError(t, err, i)
		got, err := io.ReadAll(r)
		require.NoError(t, err, i)
		require.True(t, bytes.Equal(data, got), i)
	}
}

func TestSkewedCountsGiveACompleteCodeOfBoundedWidth(t *testing.T) {
	fibonacci := []int{1, 1}
	for i := range 28 {
		fibonacci = append(fibonacci, fibonacci[i]+fibonacci[i+1])
	}
	widths, room := newCode(fibonacci, 15).widths, 1<<15
	require.LessOrEqual(t, slices.Max(widths), 15)
	for _, width := range widths {
		room -= 1 << (15 - width)
	}
	assert.Zero(t, room)
}

func TestBeatsTheStandardLibraryOnAProgram(t *testing.T) {
	program, err := os.ReadFile(os.Args[0])
	require.NoError(t, err)
	program = program[:1<<19]
	assert.Less(t, len(Gzip(program)), len(site.Gzip(program, gzip.BestCompression)))
}
