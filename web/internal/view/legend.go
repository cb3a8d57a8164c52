package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/render/scene"
)

const disc, dash = "M10 3.5a6.5 6.5 0 1 0 .01 0", "M1 10h18"

// symbolPaths are the legend's small pictures, on a square of 20, which assets/35-legend.css colours. A symbol without one is text.
var symbolPaths = map[string]string{
	"source": disc, "paid": disc, "ring": disc, "short": disc, "glow": disc, "region": disc, "boundary": disc,
	"root": "M10 3l7 7-7 7-7-7z", "flow": "M2 10h15M13 6l4 4-4 4", "cut": "M8 16l4-12", "hit": "M5 5l10 10M15 5 5 15", "barred": "M5 10h10",
	"path": dash, "bought": dash, "assumed": dash, "candidate": dash, "demand": "M2 14Q10 2 18 14", "group": "M3 4h14v12H3Z",
}

// marksLegend explains the marks that are on the canvas now.
func marksLegend(symbols []scene.Symbol) g.Node {
	return h.Ul(h.ID("marks"), h.Aria("label", "Marks in the drawing"), h.TabIndex("0"), g.Map(symbols, func(s scene.Symbol) g.Node {
		sample := h.B(g.Text(s.Name))
		if text, ok := map[string]string{"gain": "+6/2", "charge": "3 of 4"}[s.Name]; ok {
			sample = h.B(g.Text(text))
		} else if path, ok := symbolPaths[s.Name]; ok {
			sample = h.SVG(h.Class("symbol-"+s.Name), g.Attr("viewBox", "0 0 20 20"), h.Aria("hidden", "true"), g.El("path", g.Attr("d", path)))
		}
		return h.Li(sample, g.Text(s.Meaning))
	}))
}
