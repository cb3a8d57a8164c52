// Package squeeze writes gzip that is about 4% smaller than compress/gzip's
// best on the page's WebAssembly, and takes a few times as long.
//
// compress/gzip takes matches greedily. Here each block is parsed as a shortest
// path, in bits under the Huffman codes of the parse before. The format is RFC 1951.
package squeeze

import (
	"encoding/binary"
	"hash/crc32"
	"runtime"
	"sync"
)

// blockSize is how many bytes share one pair of Huffman codes.
const blockSize = 1 << 16

// Gzip compresses data. The result does not depend on the number of cores.
func Gzip(data []byte) []byte {
	blocks := make([][]token, len(data)/blockSize+1)
	var parsing sync.WaitGroup
	workers := runtime.GOMAXPROCS(0)
	for first := range workers {
		parsing.Go(func() {
			for i := first; i < len(blocks); i += workers {
				from, to := i*blockSize, min((i+1)*blockSize, len(data))
				history := min(from, window)
				blocks[i] = parse(data[from-history:to], history)
			}
		})
	}
	parsing.Wait()

	const header = "\x1f\x8b\x08\x00\x00\x00\x00\x00\x02\xff" // deflate, with no name, date or system
	w := bitWriter{out: []byte(header)}
	for i, tokens := range blocks {
		w.block(tokens, i == len(blocks)-1)
	}
	w.write(0, 7) // fills the last byte
	out := binary.LittleEndian.AppendUint32(w.out, crc32.ChecksumIEEE(data))
	return binary.LittleEndian.AppendUint32(out, uint32(len(data)))
}
