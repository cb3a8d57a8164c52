package draw

import (
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
	"wellspring/internal/solver/trace"
)

// Flows draws the flow that a step adds.
type Flows struct {
	*Context
	legs []geom.Curve // of the path that a unit of flow is on
}

// mostDots is the most units of flow that are shown moving at once.
const mostDots = 160

// Draw tints the lanes that carry new flow, and moves a dot along each new path.
func (f *Flows) Draw(c *Context, root *Root) {
	f.Context = c
	flows := f.Frame.Flows
	if len(flows) == 0 {
		return
	}
	colour := f.Palette.Edge.Mix(f.Palette.Flow, geom.Smoothstep(f.Time, 0, 0.25))
	line, heads := f.Stroke(paint.FlowLayer, colour, f.Scaled(2.6, 1.5)), f.Fill(paint.FlowLayer, colour)
	size := f.Scaled(11, 5) * geom.Smoothstep(f.Time, 0.75, 1)
	for i := range f.Routes.Links {
		l := &f.Routes.Links[i]
		if l.Flows == [2]uint16{} || !f.Routes.InView(l, f.View) {
			continue
		}
		for lane := range l.Lanes() {
			along, against := l.Flows[0]>>lane&1 != 0, l.Flows[1]>>lane&1 != 0
			k := f.Routes.Lane(l, lane)
			if along || against {
				line.Curve(k, f.View)
			}
			if along {
				f.pointAlong(heads, k, size)
			}
			if against {
				f.pointAlong(heads, k.Reversed(), size)
			}
		}
	}
	if t := f.Time; t > 0 && t < 0.8 {
		stride := (len(flows) + mostDots - 1) / mostDots
		for i := 0; i < len(flows); i += stride {
			f.drawUnit(flows[i], root, t/0.8)
		}
	}
}

// pointAlong puts an arrowhead a little past the middle of a curve that has room for it.
func (f *Flows) pointAlong(pen *paint.Outline, k geom.Curve, size float64) {
	const place = 0.64
	if at := k.At(place); size > 0 && k.Length() > 2.5*size && f.View.Contains(at) {
		dir := k.Tangent(place)
		pen.Arrowhead(at.Step(dir, size/2), dir, size)
	}
}

// drawUnit draws a unit of flow that has come a share of the way from the root,
// or from the start of its path. It passes behind the nodes on its way.
func (f *Flows) drawUnit(p trace.Path, root *Root, share float64) {
	f.legs = f.legs[:0]
	for _, e := range root.edges {
		if len(p.Nodes) > 0 && e.source == p.Nodes[0] {
			f.legs = append(f.legs, e.curve)
		}
	}
	for i := range p.Hops {
		k, ok := f.Routes.Hop(p, i)
		if !ok {
			return
		}
		if last := len(f.legs) - 1; last >= 0 {
			f.legs = append(f.legs, geom.Segment(f.legs[last].D, k.A))
		}
		f.legs = append(f.legs, k)
	}
	left := 0.0
	for _, k := range f.legs {
		left += k.Length() * share
	}
	for _, k := range f.legs {
		if length := k.Length(); left >= length {
			left -= length
		} else {
			if at := k.At(left / length); f.View.Contains(at) {
				f.Fill(paint.PathLayer, f.Palette.Paper).Circle(at, f.Scaled(6.8, 3.8))
				f.Fill(paint.PathLayer, f.Palette.Flow).Circle(at, f.Scaled(5.3, 2.8))
			}
			return
		}
	}
}
