package squeeze

import "math"

// The limits of a match.
const (
	window   = 1 << 15
	shortest = 3
	longest  = 258
)

// token is a match that starts value bytes back or, if length is 1, the byte value.
type token struct{ length, value uint16 }

// parse turns data[from:] into tokens, whose matches may reach back before from.
func parse(data []byte, from int) (tokens []token) {
	const passes = 3
	matches := findMatches(data)[from:]
	for range passes {
		tokens = cheapest(data[from:], matches, pricesAfter(tokens))
	}
	return tokens
}

// findMatches lists the matches at each place, each longer and further than the last.
//
// The earlier places with the same hash form a search tree, ordered by the text
// that follows them, in which a parent is nearer than its children. One descent
// both finds the matches and makes the new place the root.
func findMatches(data []byte) [][]token {
	const none, hashBits, deepest = -window - 1, 16, 48
	matches, children := make([][]token, len(data)), make([][2]int32, len(data))
	roots := make([]int32, 1<<hashBits)
	for i := range roots {
		roots[i] = none
	}
	all := make([]token, 0, 4*len(data))
	for at := 0; at+shortest <= len(data); at++ {
		text := data[at:min(at+longest, len(data))]
		root := &roots[(uint32(text[0])<<16|uint32(text[1])<<8|uint32(text[2]))*0x9e3779b1>>(32-hashBits)]
		node, first, best := int(*root), len(all), shortest-1
		*root = int32(at)
		slots := [2]*int32{&children[at][0], &children[at][1]} // for the next smaller and the next larger text
		shared, rest := [2]int{}, [2]int32{none, none}
		for depth := 0; depth < deepest && at-node <= window; depth++ {
			length := min(shared[0], shared[1])
			for length < len(text) && data[node+length] == text[length] {
				length++
			}
			if length > best {
				best, all = length, append(all, token{uint16(length), uint16(at - node)})
			}
			if length == len(text) {
				rest = children[node] // the new place replaces its equal
				break
			}
			side := 0
			if data[node+length] > text[length] {
				side = 1
			}
			*slots[side], shared[side] = int32(node), length
			slots[side] = &children[node][1-side]
			node = int(*slots[side])
		}
		*slots[0], *slots[1] = rest[0], rest[1]
		if matches[at] = all[first:]; best == longest {
			at += longest - 1 // a long run has nothing better inside
		}
	}
	return matches
}

// prices are in bits. Those of distances are by symbol, without the extra bits.
type prices struct {
	literal  [endOfBlock]float32
	length   [longest + 1]float32
	distance [distanceSymbols]float32
}

// pricesAfter prices each symbol by how rare it is in tokens, and so all alike if there are none.
func pricesAfter(tokens []token) *prices {
	textCounts, distanceCounts := count(tokens)
	texts, distances := rarities(textCounts), rarities(distanceCounts)
	var p prices
	copy(p.literal[:], texts)
	for length := shortest; length <= longest; length++ {
		s := lengthSymbol(length)
		p.length[length] = texts[s.code] + float32(s.extraBits)
	}
	copy(p.distance[:], distances)
	return &p
}

func rarities(counts []int) []float32 {
	total := len(counts)
	for _, n := range counts {
		total += n
	}
	bits := make([]float32, len(counts))
	for i, n := range counts {
		bits[i] = float32(math.Log2(float64(total) / float64(n+1)))
	}
	return bits
}

// cheapest is the parse of least price. A match may be used at any shorter length.
func cheapest(data []byte, matches [][]token, p *prices) []token {
	rest, choice := make([]float32, len(data)+1), make([]token, len(data))
	for at := len(data) - 1; at >= 0; at-- {
		least, best := p.literal[data[at]]+rest[at+1], token{1, uint16(data[at])}
		length := shortest
		for _, m := range matches[at] {
			s := distanceSymbol(int(m.value))
			for back := p.distance[s.code] + float32(s.extraBits); length <= int(m.length); length++ {
				if price := back + p.length[length] + rest[at+length]; price < least {
					least, best = price, token{uint16(length), m.value}
				}
			}
		}
		rest[at], choice[at] = least, best
	}
	var tokens []token
	for at := 0; at < len(data); at += int(choice[at].length) {
		tokens = append(tokens, choice[at])
	}
	return tokens
}
