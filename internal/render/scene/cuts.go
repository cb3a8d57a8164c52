package scene

// drawCuts strikes the edges of each cut, and rings its nodes and supplies.
func (b *Builder) drawCuts() {
	for _, c := range b.in.Frame.Cuts {
		for _, e := range c.Edges {
			b.strike(b.listed(Target{Edge, e}))
		}
		for _, buy := range c.Bought {
			b.strike(b.ofItem(buy.Item))
		}
		for _, nodes := range [2][]int{c.Nodes, c.Supplies} {
			for _, v := range nodes {
				if b.isNode(v) && b.visible(v) {
					b.drawBars(v)
				}
			}
		}
	}
}

// strike draws two bars across each of a link's copies.
func (b *Builder) strike(l *link) {
	if l == nil {
		return
	}
	size, width := b.weight(7.5, 4), b.weight(2.2, 1.4)
	for lane := range max(l.alive(), 1) {
		k := b.route(l, lane)
		at, dir := k.at(0.5), k.direction(0.5)
		if !b.view.holds(at) {
			continue
		}
		across := dir.left().step(dir, 0.3).unit()
		b.stroke(markLayer, b.pal.Paper, width*2).polyline(at.step(across, -size), at.step(across, size))
		for _, side := range [2]float64{-1.15, 1.15} {
			bar := at.step(dir, side*width)
			b.brush(glyphLayer, b.pal.Trouble, width).polyline(bar.step(across, -size), bar.step(across, size))
		}
		b.space.occupy(spot{at, size})
	}
}

// drawBars fences in a node that a cut runs through.
func (b *Builder) drawBars(v int) {
	s, reach := b.spots[v], b.weight(4.5, 3)
	if b.status[v].source {
		reach += b.reach[v] // outside the rings of its paths
	}
	s.r += reach
	b.surround(v, reach+1)
	b.pen(markLayer, Style{Stroke: b.pal.Trouble, Width: b.weight(2.2, 1.5), Dash: 4, Gap: 2.5}).circle(s.at, s.r)
	b.space.occupy(s)
}
