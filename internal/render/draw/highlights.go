package draw

import (
	"slices"

	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/route"
)

// Highlights draws the glow behind what is singled out.
type Highlights struct {
	*Context
	marked []int // the targets of a set, each packed into a number for sorting
}

// Draw lights what the frame, the pointer and the selection single out.
func (h *Highlights) Draw(c *Context) {
	h.Context = c
	f, p := h.Frame, &h.Palette
	for _, item := range f.Focus {
		h.glowNode(item.Node, p.Glow)
		h.glowLink(h.Routes.OfItem(item), p.Glow)
	}
	for _, i := range f.Short {
		if demand := (figure.Target{Kind: figure.Demand, Index: i}); h.Augmenting() && h.shows(demand) {
			h.glowTarget(demand, p.Alarm)
		}
	}
	for v := 0; v < len(h.Status) && len(f.Short) > 0; v++ {
		if h.Status[v].Short && h.Discs[v].R >= figure.FanRadius {
			h.glowNode(v, p.Alarm)
		}
	}
	h.glowTarget(h.Hover, p.Paper.Mix(p.Accent, 0.13))
	h.glowSet(h.Lit, p.Glow, 0)
	h.glowSet(h.Selected, p.Paper.Mix(p.Accent, 0.24), p.Accent)
	if s, ok := h.Routes.Locate(h.Cursor); ok && h.View.Contains(s.At) {
		frame := s.At.Box().Grown(max(s.R, 4) + h.GlowWidth() + 3)
		h.Pen(paint.ToolLayer, paint.Style{Stroke: p.Ink, Width: 2, Dash: 5, Gap: 3}).RoundedBox(frame, 8)
	}
}

// glowSet lights a set, in a fixed order so that the same input gives the same
// scene, and draws a rim round its nodes. A large set is marked plainly, which is quicker.
func (h *Highlights) glowSet(set map[figure.Target]bool, glow, rim paint.Colour) {
	const many, kinds = 300, int(figure.Handle) + 1
	h.marked = h.marked[:0]
	for t, in := range set {
		if in && h.shows(t) {
			h.marked = append(h.marked, t.Index*kinds+int(t.Kind))
		}
	}
	slices.Sort(h.marked)
	for _, key := range h.marked {
		t := figure.Target{Kind: figure.Kind(key % kinds), Index: key / kinds}
		if len(h.marked) > many {
			h.markPlainly(t, glow)
			continue
		}
		h.glowTarget(t, glow)
		if t.Kind == figure.Node && h.Radius >= figure.FanRadius {
			h.Stroke(paint.SelectionLayer, rim, 1.3).Circle(h.Discs[t.Index].At, h.Discs[t.Index].R+h.GlowWidth())
			h.Space.Surround(t.Index, h.GlowWidth()+0.5)
		}
	}
}

// shows reports whether a node or a link is in the drawing, and may be in view.
func (h *Highlights) shows(t figure.Target) bool {
	if l := h.Routes.LinkOf(t); l != nil {
		return h.Routes.InView(l, h.View)
	}
	return t.Kind == figure.Node && h.IsNode(t.Index) && h.Visible(t.Index)
}

// markPlainly marks one of many targets: a link by a hairline, and a node by a
// disc, or by a square if it is too small for the difference to show.
func (h *Highlights) markPlainly(t figure.Target, glow paint.Colour) {
	if l := h.Routes.LinkOf(t); l != nil {
		h.Stroke(paint.FlowLayer, h.Palette.Accent, 1).Curve(h.Routes.Lane(l, 0), h.View)
		return
	}
	s := h.Discs[t.Index]
	if h.Radius >= figure.FanRadius {
		h.Fill(paint.GlowLayer, glow).Circle(s.At, s.R+h.GlowWidth())
		return
	}
	half := h.Radius + 1.5
	h.Stroke(paint.GlowLayer, glow, 2*half).Polyline(geom.Pt(s.At.X-half, s.At.Y), geom.Pt(s.At.X+half, s.At.Y))
}

func (h *Highlights) glowTarget(t figure.Target, c paint.Colour) {
	if t.Kind == figure.Node || t.Kind == figure.Handle {
		h.glowNode(t.Index, c)
	} else {
		h.glowLink(h.Routes.LinkOf(t), c)
	}
}

func (h *Highlights) glowNode(v int, c paint.Colour) {
	if h.IsNode(v) && h.Visible(v) {
		s := h.Discs[v]
		if c == h.Palette.Glow && h.Dark { // a dim yellow looks brown, so the dark theme has a thin, bright line
			h.Stroke(paint.SelectionLayer, c, 2).Circle(s.At, s.R+h.GlowWidth()-1.5)
			return
		}
		h.Fill(paint.GlowLayer, c).Circle(s.At, s.R+h.GlowWidth())
	}
}

func (h *Highlights) glowLink(l *route.Link, c paint.Colour) {
	if l == nil {
		return
	}
	for lane := range l.Lanes() {
		k, width := h.Routes.Lane(l, lane), h.Scaled(11, 5)
		h.RoundStroke(paint.GlowLayer, c, width).Curve(k, h.View)
		if c == h.Palette.Glow && h.Dark {
			h.RoundStroke(paint.SelectionLayer, h.Palette.Paper, width-2.6).Curve(k, h.View)
		}
	}
}
