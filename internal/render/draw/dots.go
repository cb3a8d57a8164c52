package draw

import (
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
)

// dotKind is what the colour of a node too small for a ring says.
type dotKind int

const (
	idleDot dotKind = iota // no demand
	metDot
	partlyDot
	unmetDot
	shortDot
	dotKinds
)

// dotPens are the outlines of dots, looked up once for all of them.
type dotPens struct {
	round, square [dotKinds]*paint.Outline
	source        *paint.Outline
	hurried       bool // a large drawing is in motion, so the smallest dots are squares, which are far quicker to paint
}

// squareSide gives a square the area of the smallest dot.
const squareSide = 2.5

func (n nodePainter) dotPens() dotPens {
	p := &n.Palette
	colours := [dotKinds]paint.Colour{
		idleDot: p.Unmet.Mix(p.Paper, 0.2), metDot: p.Met.Mix(p.Paper, 0.25), partlyDot: p.Met.Mix(p.Muted, 0.7), unmetDot: p.Muted, shortDot: p.Trouble,
	}
	if n.Augmenting() {
		colours[idleDot] = p.Muted
	}
	pens := dotPens{hurried: n.Moving && len(n.Discs) > figure.LargeDrawing}
	for kind, colour := range colours {
		pens.round[kind], pens.square[kind] = n.Fill(paint.DotLayer, colour), n.Stroke(paint.DotLayer, colour, squareSide)
	}
	pens.source = n.Fill(paint.SourceLayer, p.Accent)
	return pens
}

func (n nodePainter) drawDot(v int, pens *dotPens) {
	s, st := n.Discs[v], &n.Status[v]
	if st.Source || st.Paid {
		pens.source.Circle(s.At, s.R)
		return
	}
	kind := unmetDot
	switch d, got := float64(n.demandAt(v)), n.Received(v); {
	case st.Short:
		kind, s.R = shortDot, s.R+0.6
	case d == 0:
		kind = idleDot
	case got >= d:
		kind = metDot
	case got > 0:
		kind = partlyDot
	}
	switch smallest := s.R < figure.MinRadius+0.3; {
	case smallest && n.Space.IsTaken(s.At): // another dot hides it; skipping it bounds their number by the view's size
	case smallest && pens.hurried:
		pens.square[kind].Polyline(geom.Pt(s.At.X-squareSide/2, s.At.Y), geom.Pt(s.At.X+squareSide/2, s.At.Y))
	default:
		pens.round[kind].Circle(s.At, s.R)
	}
}
