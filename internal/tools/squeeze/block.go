package squeeze

import (
	"math/bits"
	"slices"
)

// A block has two alphabets: of bytes, its end and lengths; and of distances.
const (
	endOfBlock      = 256
	textSymbols     = 286
	distanceSymbols = 30
)

// symbol is a letter of an alphabet, and the plain bits that follow it.
type symbol struct{ code, extra, extraBits int }

// bucket gives n its symbol where each power of two is split into 1<<precision ranges.
func bucket(n, precision int) symbol {
	extraBits := max(0, bits.Len(uint(n))-1-precision)
	return symbol{extraBits<<precision + n>>extraBits, n & (1<<extraBits - 1), extraBits}
}

func distanceSymbol(distance int) symbol { return bucket(distance-1, 1) }

func lengthSymbol(length int) symbol {
	if length == longest {
		return symbol{code: textSymbols - 1}
	}
	s := bucket(length-shortest, 2)
	s.code += endOfBlock + 1
	return s
}

// count says how often a block of tokens uses each letter.
func count(tokens []token) (texts, distances []int) {
	texts, distances = make([]int, textSymbols), make([]int, distanceSymbols)
	texts[endOfBlock]++
	for _, t := range tokens {
		if t.length == 1 {
			texts[t.value]++
		} else {
			texts[lengthSymbol(int(t.length)).code]++
			distances[distanceSymbol(int(t.value)).code]++
		}
	}
	return texts, distances
}

// bitWriter packs bits from the lowest up.
type bitWriter struct {
	out            []byte
	pending, width int
}

func (w *bitWriter) write(value, width int) {
	w.pending |= value << w.width
	for w.width += width; w.width >= 8; w.width -= 8 {
		w.out, w.pending = append(w.out, byte(w.pending)), w.pending>>8
	}
}

func (w *bitWriter) put(c code, s symbol) {
	w.write(c.words[s.code], c.widths[s.code])
	w.write(s.extra, s.extraBits)
}

// block writes the tokens under Huffman codes of their own.
func (w *bitWriter) block(tokens []token, last bool) {
	const dynamic, final = 0b100, 0b001
	if last {
		w.write(dynamic|final, 3)
	} else {
		w.write(dynamic, 3)
	}
	textCounts, distanceCounts := count(tokens)
	texts, distances := newCode(textCounts, 15), newCode(distanceCounts, 15)
	w.widths(slices.Concat(texts.widths, distances.widths))
	for _, t := range tokens {
		if t.length == 1 {
			w.put(texts, symbol{code: int(t.value)})
		} else {
			w.put(texts, lengthSymbol(int(t.length)))
			w.put(distances, distanceSymbol(int(t.value)))
		}
	}
	w.put(texts, symbol{code: endOfBlock})
}

// widths describes a block's two codes, under a third.
func (w *bitWriter) widths(widths []int) {
	order := []int{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15}
	counts := make([]int, len(order))
	for _, width := range widths {
		counts[width]++
	}
	c := newCode(counts, 7)
	w.write(textSymbols-257, 5)
	w.write(distanceSymbols-1, 5)
	w.write(len(order)-4, 4)
	for _, letter := range order {
		w.write(c.widths[letter], 3)
	}
	for _, width := range widths {
		w.put(c, symbol{code: width})
	}
}
