package trace

import (
	"iter"
	"strconv"
	"strings"
	"unicode/utf8"
)

// mostCircled is the largest number that common fonts have in a circle.
const mostCircled = 20

// Mark is how a sentence names the regions with a key: ① to ⑳, and then ⟨21⟩ and so on.
func Mark(key int) string {
	if key >= 1 && key <= mostCircled {
		return string('①' + rune(key-1))
	}
	return "⟨" + strconv.Itoa(key) + "⟩"
}

// Marks divides a sentence into its marks, each with its key, and the text between them, with 0.
func Marks(text string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		start := 0
		for i := range text {
			key := leadingKey(text[i:])
			if key == 0 {
				continue
			}
			if i > start && !yield(text[start:i], 0) || !yield(Mark(key), key) {
				return
			}
			start = i + len(Mark(key))
		}
		if start < len(text) {
			yield(text[start:], 0)
		}
	}
}

// leadingKey is the key of the mark that a text begins with, or 0.
func leadingKey(text string) int {
	first, size := utf8.DecodeRuneInString(text)
	key := int(first-'①') + 1
	if first == '⟨' {
		digits, _, _ := strings.Cut(text[size:], "⟩")
		key, _ = strconv.Atoi(digits) // anything else fails the comparison below
	} else if key > mostCircled {
		return 0
	}
	if key < 1 || !strings.HasPrefix(text, Mark(key)) {
		return 0
	}
	return key
}

// Key is the number of the region with an index.
func (f *Frame) Key(region int) int {
	if region < len(f.Keys) {
		return f.Keys[region]
	}
	return region + 1
}
