package scene

// drawPaths draws each of a demand's paths in its own colour, from a ring of
// that colour round its source to an arrowhead at the demand.
func (b *Builder) drawPaths() {
	const mostRings = 4 // round one node
	paths := b.in.Frame.Paths
	width := b.weight(4, 2.4)
	for i, p := range paths {
		style := Style{Stroke: b.pal.nth(i), Width: width, Round: true}
		for h := range p.Hops {
			k, ok := b.hop(p, h)
			switch {
			case !ok:
			case h == len(p.Hops)-1:
				b.drawLane(k, b.arrowLook(pathLayer, style))
			default:
				b.drawLane(k, b.look(pathLayer, style))
			}
		}
		if len(p.Nodes) == 0 || !b.isNode(p.Nodes[0]) || !b.visible(p.Nodes[0]) {
			continue
		}
		rings := 0
		for j := 0; j < i && rings < mostRings; j++ {
			if len(paths[j].Nodes) > 0 && paths[j].Nodes[0] == p.Nodes[0] {
				rings++
			}
		}
		if s := b.spots[p.Nodes[0]]; rings < mostRings {
			reach := 1.5 + width*0.35 + float64(rings)*(width*0.7+1)
			b.stroke(pathLayer, style.Stroke, width*0.7).circle(s.at, s.r+reach)
			b.surround(p.Nodes[0], reach+width*0.35)
		}
	}
}
