package pack

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"wellspring/core/model"
)

var errDamaged = errors.New("the data is damaged or cut short")

// The codes of a real that is no short decimal.
const (
	realBits     = 7
	realInfinite = 8 + realBits
)

var powersOfTen = [realBits]float64{1, 10, 100, 1e3, 1e4, 1e5, 1e6}

func zigzag(n int64) uint64   { return uint64(n<<1) ^ uint64(n>>63) }
func unzigzag(u uint64) int64 { return int64(u>>1) ^ -int64(u&1) }

type writer struct {
	data    []byte
	numeral int64 // the last id that was one
}

func (w *writer) uint(u uint64) { w.data = binary.AppendUvarint(w.data, u) }

func (w *writer) int(n int) {
	if n == model.Inf {
		w.uint(0)
	} else {
		w.uint(1 + zigzag(int64(n)))
	}
}

func (w *writer) string(s string) {
	w.uint(uint64(len(s)))
	w.data = append(w.data, s...)
}

func (w *writer) id(id string) {
	const longestNumeral = 15
	if id == "" || len(id) > longestNumeral || id[0] == '0' && id != "0" || strings.Trim(id, "0123456789") != "" {
		w.uint(2 * uint64(len(id)))
		w.data = append(w.data, id...)
		return
	}
	n, _ := strconv.ParseInt(id, 10, 64) // digits alone, and few enough
	w.uint(2*zigzag(n-w.numeral) + 1)
	w.numeral = n
}

func (w *writer) real(x float64) {
	if math.IsInf(x, 1) {
		w.uint(realInfinite)
		return
	}
	for k, scale := range powersOfTen {
		if m := math.Round(x * scale); math.Abs(m) < 1<<53 && m/scale == x {
			w.uint(8*zigzag(int64(m)) + uint64(k))
			return
		}
	}
	w.uint(realBits)
	w.data = binary.LittleEndian.AppendUint64(w.data, math.Float64bits(x))
}

func writeWord[T ~string](w *writer, word T, list []T) {
	i := slices.Index(list, word)
	if w.uint(uint64(i + 1)); i < 0 {
		w.string(string(word))
	}
}

// reader yields zeros after its first fault.
type reader struct {
	data    []byte
	text    string // data again, for strings to share
	at      int
	numeral int64
	err     error
}

func (r *reader) fail(err error) {
	if r.at = len(r.data); r.err == nil {
		r.err = err
	}
}

func (r *reader) uint() uint64 {
	u, size := binary.Uvarint(r.data[r.at:])
	if size <= 0 {
		r.fail(errDamaged)
		return 0
	}
	r.at += size
	return u
}

func (r *reader) int() int {
	if u := r.uint(); u > 0 {
		return int(unzigzag(u - 1))
	}
	return model.Inf
}

func (r *reader) take(size uint64) string {
	if size > uint64(len(r.data)-r.at) {
		r.fail(errDamaged)
		return ""
	}
	start := r.at
	r.at += int(size)
	return r.text[start:r.at]
}

func (r *reader) string() string { return strings.ToValidUTF8(r.take(r.uint()), "\ufffd") }

func (r *reader) id() string {
	u := r.uint()
	if u%2 == 0 {
		return strings.ToValidUTF8(r.take(u/2), "\ufffd")
	}
	r.numeral += unzigzag(u / 2)
	return strconv.FormatInt(r.numeral, 10)
}

func (r *reader) real() float64 {
	switch u := r.uint(); {
	case u%8 != realBits:
		return float64(unzigzag(u/8)) / powersOfTen[u%8]
	case u == realInfinite:
		return math.Inf(1)
	case r.take(8) == "":
		return 0
	}
	return math.Float64frombits(binary.LittleEndian.Uint64(r.data[r.at-8:]))
}

func readWord[T ~string](r *reader, list []T) T {
	switch i := r.uint(); {
	case i == 0:
		return T(r.string())
	case i <= uint64(len(list)):
		return list[i-1]
	}
	r.fail(ErrNewer)
	return ""
}

// readList reads a length and makes room for that many items, if the data can hold them.
func readList[T any](r *reader, noun string, limit uint64) []T {
	switch n := r.uint(); {
	case n > limit:
		r.fail(fmt.Errorf("%d %s are more than the limit of %d", n, noun, limit))
	case n > uint64(len(r.data)-r.at):
		r.fail(errDamaged)
	case n > 0:
		return make([]T, n)
	}
	return nil
}
