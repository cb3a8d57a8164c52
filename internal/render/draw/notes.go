package draw

import (
	"wellspring/internal/render/figure"
	"wellspring/internal/render/paint"
)

// Notes draws each note as a card, with a line to the node that it is tied to. A note that outlines a region has its colour.
func Notes(c *Context) {
	for i := range c.Cards {
		card, target := &c.Cards[i], figure.Target{Kind: figure.Note, Index: i}
		box, size := card.On(c.Camera)
		if !box.Overlaps(c.View) {
			continue
		}
		style, ink := paint.Style{Fill: c.Palette.Panel, Stroke: c.Palette.Line, Width: 1}, c.Palette.Ink
		if card.Key > 0 && c.Outlining() {
			style.Stroke, style.Width, ink = c.KeyColour(card.Key), 1.5, c.KeyColour(card.Key)
		}
		if c.IsNode(card.Node) && c.Visible(card.Node) {
			disc := c.Discs[card.Node]
			if end := box.Nearest(disc.At); end.Sub(disc.At).Length() > disc.R+4 {
				c.Stroke(paint.RootLayer, c.Palette.Muted, 1).Polyline(disc.At.Step(end.Sub(disc.At).Unit(), disc.R+3), end)
			}
		}
		if c.Selected[target] || c.Cursor == target {
			style.Stroke, style.Width = c.Palette.Accent, 2
		} else if c.Hover == target {
			style.Stroke = c.Palette.Accent
		}
		c.Pen(paint.KeyLayer, style).RoundedBox(box, size/2)
		c.Space.Take(box)
		inner := box.Grown(-figure.NotePadding * size)
		for row, line := range card.Lines {
			y := inner.Min.Y + size*(figure.NoteLeading*(float64(row)+0.5)+0.355)
			if line != "" {
				c.Labels = append(c.Labels, paint.Label{Text: line, X: inner.Centre().X, Y: y, Size: size, Width: inner.Size().X, Colour: ink})
			}
		}
	}
}
