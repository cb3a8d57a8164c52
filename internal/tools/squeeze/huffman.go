package squeeze

import (
	"math/bits"
	"slices"
)

// code is a canonical Huffman code, with each word's first bit lowest. An unused letter has width 0.
type code struct{ words, widths []int }

// newCode is the code for letters with these counts, flattened until no word is wider than widest.
func newCode(counts []int, widest int) code {
	counts = slices.Clone(counts)
	counts[0], counts[1] = max(counts[0], 1), max(counts[1], 1) // a complete code has two words
	c := code{make([]int, len(counts)), depths(counts)}
	for ; slices.Max(c.widths) > widest; c.widths = depths(counts) {
		for letter, n := range counts {
			counts[letter] = (n + 1) / 2
		}
	}
	var next uint16
	for width := 1; width <= widest; width++ {
		next <<= 1
		for letter := range counts {
			if c.widths[letter] == width {
				c.words[letter] = int(bits.Reverse16(next) >> (16 - width))
				next++
			}
		}
	}
	return c
}

// depths gives each letter's depth in Huffman's tree.
func depths(counts []int) []int {
	type tree struct {
		weight  int
		letters []int
	}
	var forest []tree
	for letter, n := range counts {
		if n > 0 {
			forest = append(forest, tree{n, []int{letter}})
		}
	}
	depth := make([]int, len(counts))
	for len(forest) > 1 {
		slices.SortStableFunc(forest, func(a, b tree) int { return a.weight - b.weight })
		joined := tree{forest[0].weight + forest[1].weight, slices.Concat(forest[0].letters, forest[1].letters)}
		for _, letter := range joined.letters {
			depth[letter]++
		}
		forest = append(forest[2:], joined)
	}
	return depth
}
