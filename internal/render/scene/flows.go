package scene

import "wellspring/internal/solver/trace"

// mostDots is the most units of flow that are shown moving at once.
const mostDots = 160

// drawFlows tints the lanes that carry new flow, and moves a dot along each new path.
func (b *Builder) drawFlows() {
	flows := b.in.Frame.Flows
	if len(flows) == 0 {
		return
	}
	colour := b.pal.edge.mix(b.pal.flow, ease(b.in.Time, 0, 0.25))
	line, heads := b.stroke(flowLayer, colour, b.weight(2.6, 1.5)), b.fill(flowLayer, colour)
	size := b.weight(11, 5) * ease(b.in.Time, 0.75, 1)
	for i := range b.links {
		l := &b.links[i]
		if l.flows == [2]uint16{} || !b.inView(l, b.view) {
			continue
		}
		for lane := range l.lanes() {
			along, against := l.flows[0]>>lane&1 != 0, l.flows[1]>>lane&1 != 0
			k := b.route(l, lane)
			if along || against {
				line.curve(k, b.view)
			}
			if along {
				b.pointAlong(heads, k, size)
			}
			if against {
				b.pointAlong(heads, k.reversed(), size)
			}
		}
	}
	if t := b.in.Time; t > 0 && t < 0.8 {
		stride := (len(flows) + mostDots - 1) / mostDots
		for i := 0; i < len(flows); i += stride {
			b.drawDrop(flows[i], t/0.8)
		}
	}
}

// pointAlong puts an arrowhead a little past the middle of a curve that has room for it.
func (b *Builder) pointAlong(pen *Outline, k curve, size float64) {
	const place = 0.64
	if at := k.at(place); size > 0 && k.length() > 2.5*size && b.view.holds(at) {
		dir := k.direction(place)
		pen.arrowhead(at.step(dir, size/2), dir, size)
	}
}

// drawDrop draws a unit of flow that has come a share of the way from the root,
// or from the start of its path. It passes behind the nodes on its way.
func (b *Builder) drawDrop(p trace.Path, share float64) {
	b.legs = b.legs[:0]
	for _, f := range b.feeds {
		if len(p.Nodes) > 0 && f.source == p.Nodes[0] {
			b.legs = append(b.legs, f.curve)
		}
	}
	for i := range p.Hops {
		k, ok := b.hop(p, i)
		if !ok {
			return
		}
		if last := len(b.legs) - 1; last >= 0 {
			b.legs = append(b.legs, segment(b.legs[last].d, k.a))
		}
		b.legs = append(b.legs, k)
	}
	left := 0.0
	for _, k := range b.legs {
		left += k.length() * share
	}
	for _, k := range b.legs {
		if length := k.length(); left >= length {
			left -= length
		} else {
			if at := k.at(left / length); b.view.holds(at) {
				b.fill(pathLayer, b.pal.Paper).circle(at, b.weight(6.8, 3.8))
				b.fill(pathLayer, b.pal.flow).circle(at, b.weight(5.3, 2.8))
			}
			return
		}
	}
}
