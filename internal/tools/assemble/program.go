package assemble

import (
	"context"
	"encoding/binary"
	"errors"
	"slices"
)

// inlined lists the packages in which the page and the solver spend their time,
// and those that they call in their loops. All others are compiled without
// inlining, which takes about a ninth off the download.
var inlined = []string{
	"runtime", "internal/...", "sync/...", "context", "math/...", "cmp", "iter", "slices", "container/heap",
	"unicode/utf8", "encoding/binary",
	"./core/model", "./core/verify", "./internal/solver/network", "./internal/solver/flow", "./internal/solver/algo/...", "./internal/solver/trace",
	"./internal/render/layout", "./internal/render/scene", "./web/dom/internal/canvas",
}

// program compiles the main package pkg to WebAssembly that gzips well.
func (p Project) program(ctx context.Context, pkg string) ([]byte, error) {
	flags := []string{"-gcflags=all=-l"}
	for _, pattern := range inlined {
		flags = append(flags, "-gcflags="+pattern+"=")
	}
	module, err := p.compile(ctx, browser, pkg, "", flags...)
	if err != nil {
		return nil, err
	}
	return joinData(module)
}

// The parts of WebAssembly's binary format that joinData needs.
const (
	headerSize  = 8
	dataSection = 11
	i32Const    = 0x41
	end         = 0x0b
)

var errModule = errors.New("the linker's WebAssembly is not laid out as expected")

// joinData gives a module one data segment in place of many. Go's linker starts
// a segment after every run of zeros, and their addresses gzip far worse than the zeros.
func joinData(module []byte) ([]byte, error) {
	r := &reader{rest: module}
	out := slices.Clone(r.take(headerSize))
	for len(r.rest) > 0 {
		id := r.number()
		section := r.take(r.number())
		if id == dataSection {
			memory, ok := memoryOf(section)
			if !ok {
				return nil, errModule
			}
			const segments, index, address = 1, 0, 0
			section = appendSized([]byte{segments, index, i32Const, address, end}, memory)
		}
		out = appendSized(append(out, byte(id)), section)
	}
	if r.short {
		return nil, errModule
	}
	return out, nil
}

// memoryOf is what a data section puts in memory, from address 0.
func memoryOf(section []byte) (memory []byte, ok bool) {
	r := &reader{rest: section}
	for range r.number() {
		// The address is signed, but reads the same since it is never negative.
		index, opening, address, closing := r.number(), r.number(), r.number(), r.number()
		data := r.take(r.number())
		if r.short || index != 0 || opening != i32Const || closing != end {
			return nil, false
		}
		memory = append(memory, make([]byte, max(0, address+len(data)-len(memory)))...)
		copy(memory[address:], data)
	}
	return memory, len(r.rest) == 0
}

func appendSized(to, content []byte) []byte {
	return append(binary.AppendUvarint(to, uint64(len(content))), content...)
}

// reader takes bytes and LEB128 numbers from the front of rest, and notes if it runs short.
type reader struct {
	rest  []byte
	short bool
}

func (r *reader) take(n int) (taken []byte) {
	if n < 0 || n > len(r.rest) {
		r.rest, r.short = nil, true
		return nil
	}
	taken, r.rest = r.rest[:n], r.rest[n:]
	return taken
}

func (r *reader) number() int {
	value, size := binary.Uvarint(r.rest)
	if size <= 0 {
		size = -1
	}
	r.take(size)
	return int(value)
}
