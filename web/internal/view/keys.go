package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/render/paint"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/glossary"
)

// keyClass is the class that sets the CSS variable --key to the colour of a key's regions.
func keyClass(key int) string { return "key-" + strconv.Itoa(paint.KeyIndex(key)+1) }

// keyDot is the numbered dot that a key's regions have on the canvas.
func keyDot(key int) g.Node {
	number := strconv.Itoa(key)
	return h.Span(h.Class("key-dot "+keyClass(key)), h.Role("img"), h.Aria("label", "region "+number), g.Text(number))
}

// keyed is a sentence in which the marks of regions are dots, and the terms explain themselves.
func keyed(sentence string) g.Node {
	var pieces g.Group
	seen := map[string]bool{}
	for text, key := range trace.Marks(sentence) {
		if key > 0 {
			pieces = append(pieces, keyDot(key))
			continue
		}
		for piece, meaning := range glossary.Terms(text, seen) {
			if meaning == "" {
				pieces = append(pieces, g.Text(piece))
			} else {
				pieces = append(pieces, h.Span(h.Class("term"), h.TabIndex("0"), h.Data("meaning", meaning), g.Text(piece)))
			}
		}
	}
	return pieces
}
