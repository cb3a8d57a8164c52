package scene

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
	round, square [dotKinds]*Outline
	source        *Outline
	hurried       bool // the least dots are squares, which are far quicker to paint
}

// squareSide gives a square the area of the least dot.
const squareSide = 2.5

func (b *Builder) dotPens() dotPens {
	p := &b.pal
	colours := [dotKinds]Colour{
		idleDot: p.unmet.mix(p.Paper, 0.2), metDot: p.met.mix(p.Paper, 0.25), partlyDot: p.met.mix(p.Muted, 0.7), unmetDot: p.Muted, shortDot: p.Trouble,
	}
	if b.augmenting() {
		colours[idleDot] = p.Muted
	}
	pens := dotPens{hurried: b.hurried()}
	for kind, colour := range colours {
		pens.round[kind], pens.square[kind] = b.fill(dotLayer, colour), b.stroke(dotLayer, colour, squareSide)
	}
	pens.source = b.fill(sourceLayer, p.Accent)
	return pens
}

func (b *Builder) drawDot(v int, pens *dotPens) {
	s, st := b.spots[v], &b.status[v]
	if st.source || st.paid {
		pens.source.circle(s.at, s.r)
		return
	}
	kind := unmetDot
	switch d, got := float64(b.demandAt(v)), b.received(v); {
	case st.short:
		kind, s.r = shortDot, s.r+0.6
	case d == 0:
		kind = idleDot
	case got >= d:
		kind = metDot
	case got > 0:
		kind = partlyDot
	}
	switch least := s.r < minRadius+0.3; {
	case least && b.space.isTaken(s.at): // by another dot, so that their number is bounded by the view's size
	case least && pens.hurried:
		pens.square[kind].move(point{s.at.x - squareSide/2, s.at.y})
		pens.square[kind].line(point{s.at.x + squareSide/2, s.at.y})
	default:
		pens.round[kind].circle(s.at, s.r)
	}
}
