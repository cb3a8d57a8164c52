package pack

import (
	"cmp"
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

// The codes of the reals that cannot be written with six decimals or fewer.
const (
	realBits     = 7
	realInfinite = 8 + realBits
)

var powersOfTen = [realBits]float64{1, 10, 100, 1e3, 1e4, 1e5, 1e6}

// zigzag maps 0, -1, 1, -2 to 0, 1, 2, 3 and so on, so that a number near zero has a short varint.
func zigzag(n int64) uint64   { return uint64(n<<1) ^ uint64(n>>63) }
func unzigzag(u uint64) int64 { return int64(u>>1) ^ -int64(u&1) }

// coder moves values between their places in an instance and the packed data.
// A writer only looks at the places, and a reader fills them. The methods are
// named after the encodings in the package's comment.
type coder interface {
	int(n *int, base int) // codes *n - base
	real(*float64)
	string(*string)
	id(*string)
	word(word *string, list []string)
	bool(*bool)
	flags(first, second *bool)
	length(size int, noun string, limit int) int // returns the length that is in the data
}

type writer struct {
	data    []byte
	numeral int64 // the last id that was a decimal numeral
}

func (w *writer) uint(u uint64) { w.data = binary.AppendUvarint(w.data, u) }

func (w *writer) int(n *int, base int) {
	if *n-base == model.Inf {
		w.uint(0)
	} else {
		w.uint(1 + zigzag(int64(*n-base)))
	}
}

func (w *writer) string(s *string) {
	w.uint(uint64(len(*s)))
	w.data = append(w.data, *s...)
}

func (w *writer) id(place *string) {
	const longestNumeral = 15
	id := *place
	if id == "" || len(id) > longestNumeral || id[0] == '0' && id != "0" || strings.Trim(id, "0123456789") != "" {
		w.uint(2 * uint64(len(id)))
		w.data = append(w.data, id...)
		return
	}
	n, _ := strconv.ParseInt(id, 10, 64) // digits alone, and few enough
	w.uint(2*zigzag(n-w.numeral) + 1)
	w.numeral = n
}

func (w *writer) real(place *float64) {
	x := *place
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

func (w *writer) word(word *string, list []string) {
	i := slices.Index(list, *word)
	w.uint(uint64(i + 1))
	if i < 0 {
		w.string(word)
	}
}

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

func (w *writer) bool(b *bool)              { w.uint(bit(*b)) }
func (w *writer) flags(first, second *bool) { w.uint(bit(*first) | bit(*second)<<1) }

func (w *writer) length(size int, _ string, _ int) int {
	w.uint(uint64(size))
	return size
}

// reader decodes packed data. It keeps its first error, and reads only zeros after that.
type reader struct {
	data    []byte
	text    string // data again, for strings to share
	at      int
	numeral int64
	err     error
}

func (r *reader) fail(err error) {
	r.at, r.err = len(r.data), cmp.Or(r.err, err)
}

func (r *reader) uint() uint64 {
	if r.at < len(r.data) && r.data[r.at] < 0x80 { // most varints have one byte
		r.at++
		return uint64(r.data[r.at-1])
	}
	u, size := binary.Uvarint(r.data[r.at:])
	if size <= 0 {
		r.fail(errDamaged)
		return 0
	}
	r.at += size
	return u
}

func (r *reader) int(n *int, base int) {
	u := r.uint()
	*n = base + model.Inf
	if u > 0 {
		*n = base + int(unzigzag(u-1))
	}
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

func (r *reader) string(s *string) { *s = strings.ToValidUTF8(r.take(r.uint()), "\ufffd") }

func (r *reader) id(id *string) {
	u := r.uint()
	if u%2 == 0 {
		*id = strings.ToValidUTF8(r.take(u/2), "\ufffd")
		return
	}
	r.numeral += unzigzag(u / 2)
	*id = strconv.FormatInt(r.numeral, 10)
}

func (r *reader) real(x *float64) {
	u := r.uint()
	switch {
	case u%8 != realBits:
		*x = float64(unzigzag(u/8)) / powersOfTen[u%8]
	case u == realInfinite:
		*x = math.Inf(1)
	default:
		var bits [8]byte
		copy(bits[:], r.take(8))
		*x = math.Float64frombits(binary.LittleEndian.Uint64(bits[:]))
	}
}

func (r *reader) word(word *string, list []string) {
	i := r.uint()
	switch {
	case i == 0:
		r.string(word)
	case i <= uint64(len(list)):
		*word = list[i-1]
	default:
		r.fail(ErrNewer)
	}
}

func (r *reader) bool(b *bool) { *b = r.uint() != 0 }

func (r *reader) flags(first, second *bool) {
	u := r.uint()
	*first, *second = u&1 != 0, u&2 != 0
}

// length refuses a list that is past its limit, or longer than the rest of the data can hold.
func (r *reader) length(_ int, noun string, limit int) int {
	n := r.uint()
	switch {
	case n > uint64(limit):
		r.fail(fmt.Errorf("%d %s are more than the limit of %d", n, noun, limit))
	case n > uint64(len(r.data)-r.at):
		r.fail(errDamaged)
	default:
		return int(n)
	}
	return 0
}
