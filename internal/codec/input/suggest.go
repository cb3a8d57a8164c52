package input

import "strings"

// Nearest is the known word that word is most likely a misspelling of, or "".
// Known words are in lower case.
func Nearest(word string, known []string) string {
	word = strings.ToLower(word)
	best, least := "", 1+min(2, (len(word)+1)/3)
	for _, k := range known {
		if len(word) >= len(k)+least {
			continue
		}
		if d := distance(word, k); d < least && d < len(k) {
			best, least = k, d
		}
	}
	return best
}

// Misspelt is a stricter Nearest for other programs' files, where most unknown words are intended. It
// allows one typing error, not in the first letter, in a word of four letters or more.
func Misspelt(word string, known ...string) string {
	word = strings.ToLower(word)
	for _, k := range known {
		if len(k) > 3 && len(word) > 3 && len(word) <= len(k)+1 && word[0] == k[0] && distance(word, k) == 1 {
			return k
		}
	}
	return ""
}

// Advice tells someone who wrote word what to write instead.
func Advice(word string, known []string) string {
	if near := Nearest(word, known); near != "" {
		return "did you mean " + Quote(near) + "?"
	}
	last := len(known) - 1
	if last == 0 {
		return "use " + known[0]
	}
	return "use " + strings.Join(known[:last], ", ") + " or " + known[last]
}

// distance is the optimal string alignment (restricted Damerau-Levenshtein) distance: the insertions,
// deletions, changes and swaps of neighbouring bytes that turn a into b. It takes O(len(a) × len(b))
// time.
func distance(a, b string) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			switch {
			case i == 0 || j == 0:
				d[i][j] = i + j
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			default:
				d[i][j] = 1 + min(d[i-1][j-1], d[i-1][j], d[i][j-1])
				if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
					d[i][j] = min(d[i][j], 1+d[i-2][j-2])
				}
			}
		}
	}
	return d[len(a)][len(b)]
}
