package paint

import (
	"slices"
	"strconv"
)

// AppendSVG appends the outline as SVG path data, to a tenth of a pixel.
func (o Outline) AppendSVG(buf []byte) []byte {
	args := o.Args
	var radius int64 = -1
	var from, to int // buf[from:to] has the last circle's arcs, to copy for the next of that radius
	for _, op := range o.Ops {
		if op != Circle {
			buf = appendNumbers(append(buf, "MLCZ"[op]), args[:op.Arity()]...)
		} else if r := tenths(args[2]); r == radius {
			buf = appendNumbers(append(buf, 'M'), args[0]-float64(r)/10, args[1])
			buf = append(buf, buf[from:to]...)
		} else {
			size := float64(r) / 10
			buf = appendNumbers(append(buf, 'M'), args[0]-size, args[1])
			radius, from = r, len(buf)
			buf = append(appendNumbers(append(buf, 'a'), size, size, 0, 0, 1, 2*size, 0, size, size, 0, 0, 1, -2*size, 0), 'z')
			to = len(buf)
		}
		args = args[op.Arity():]
	}
	return buf
}

// AppendNumber appends x rounded to one decimal, which is left out when it is 0.
func AppendNumber(buf []byte, x float64) []byte { return appendNumbers(buf, x) }

// appendNumbers writes numbers with spaces between them. It writes the digits
// itself, because each call is slow in WebAssembly and a picture has many numbers.
func appendNumbers(buf []byte, numbers ...float64) []byte {
	const longest = 24
	at := len(buf)
	buf = slices.Grow(buf, longest*len(numbers))
	buf = buf[:cap(buf)]
	for i, x := range numbers {
		if i > 0 {
			buf[at] = ' '
			at++
		}
		signed := tenths(x)
		n := uint64(signed)
		if signed < 0 {
			buf[at], n = '-', -n
			at++
		}
		whole := n / 10
		if whole < uint64(len(digits)) {
			d := &digits[whole]
			buf[at], buf[at+1], buf[at+2], buf[at+3] = d.text[0], d.text[1], d.text[2], d.text[3]
			at += int(d.length)
		} else {
			at = len(strconv.AppendUint(buf[:at], whole, 10))
		}
		if tenth := n - whole*10; tenth != 0 {
			buf[at], buf[at+1] = '.', "0123456789"[tenth]
			at += 2
		}
	}
	return buf[:at]
}

type numeral struct {
	text   [4]byte
	length uint8
}

// digits spells the whole numbers that most screens need.
var digits = func() []numeral {
	table := make([]numeral, 2048)
	for i := range table {
		table[i].length = uint8(len(strconv.AppendInt(table[i].text[:0], int64(i), 10)))
	}
	return table
}()

func tenths(x float64) int64 {
	if x < 0 {
		return int64(x*10 - 0.5)
	}
	return int64(x*10 + 0.5)
}
