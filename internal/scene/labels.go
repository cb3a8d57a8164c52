package scene

import (
	"math"
	"slices"

	"wellspring/core/model"
)

// How labels thin out. Text is the dearest thing to paint, and the first to clutter.
const (
	numbersRadius = 9.5 // below it, nodes lose their numbers and links their terms
	mostLabels    = 220
	mostAttempts  = 500 // at placing a caption, or a link's terms
	mostGains     = 12
	anywhere      = 1000 // a tolerance for lines that no place exceeds
)

// drawLabels places the text in order of importance; what finds no room is left out.
func (b *Builder) drawLabels() {
	b.labelRoot()
	b.labelTrouble()
	b.labelGains(0, 1)
	if b.radius < numbersRadius {
		b.labelGains(1, mostGains/2)
		b.labelLinks()
		b.labelNodes()
	} else { // there is room for all, so captions need not give way at every step
		b.labelNodes()
		b.labelGains(1, mostGains)
		b.labelLinks()
	}
	for _, v := range b.handled() {
		if b.isNode(v) {
			b.uncover(boxAround(b.handle(v), point{1.6 * handleRadius, 1.6 * handleRadius}))
		}
	}
	b.labelPointed()
	b.drawTags()
}

func (b *Builder) full() bool { return len(b.tags)+len(b.scene.Labels) >= mostLabels }

func (b *Builder) labelRoot() {
	if s := b.root.spot; b.root.shown && b.view.holds(s.at) {
		b.scene.Labels = append(b.scene.Labels,
			Label{Text: "s", X: s.at.x, Y: s.at.y + 3.4, Size: 13, Width: s.r, Colour: b.pal.Accent, Bold: true})
		b.placeBeside(tag{lines: [2]Label{{Text: "root", Size: 10.5, Colour: b.pal.Muted}}}, s, captionSides[2:4], anywhere)
	}
}

// pill makes a tag with small text in a rounded frame.
func pill(text string, ink, face, rim Colour, bold bool) tag {
	return tag{lines: [2]Label{{Text: text, Size: 11, Colour: ink, Bold: bold}}, pill: Style{Fill: face, Stroke: rim, Width: 1}}
}

// labelTrouble says why nodes are in a cut, and how often they were hit.
func (b *Builder) labelTrouble() {
	const most = 16
	first := len(b.tags)
	note := func(v int, text string) {
		if !b.isNode(v) || !b.visible(v) || len(b.tags) >= first+most || slices.Contains(b.noted, v) {
			return
		}
		b.noted = append(b.noted, v)
		t := pill(text, b.pal.Trouble, b.pal.Panel, b.pal.Trouble, false)
		b.placeBeside(t, spot{b.spots[v].at, b.spots[v].r + 4}, badgeSides, anywhere)
	}
	b.noted = b.noted[:0]
	if len(b.in.Frame.Damage.Nodes) > 0 {
		for v := range b.status {
			if hits := b.status[v].hits; hits > 0 && !b.knockedOut(v) {
				note(v, b.spell(phrase{form: hitsForm, a: hits}))
			}
		}
	}
	for _, c := range b.in.Frame.Cuts[:min(len(b.in.Frame.Cuts), most)] {
		for _, v := range c.Nodes[:min(len(c.Nodes), most)] {
			note(v, "q used up")
		}
		for _, v := range c.Supplies[:min(len(c.Supplies), most)] {
			note(v, "p used up")
		}
	}
}

// labelGains gives badges to a range of the gains. The first is the best.
func (b *Builder) labelGains(from, to int) {
	gains := b.in.Frame.Gains
	for i := from; i < min(to, len(gains)); i++ {
		g, p := gains[i], &b.pal
		t := pill(b.spell(phrase{form: gainForm, a: g.Gain, cost: g.Cost}), p.Ink, p.Panel, p.unmet, false)
		if i == 0 {
			t = pill(b.spell(phrase{form: bestForm, a: g.Gain, cost: g.Cost}), p.Paper, p.Ink, p.Ink, true)
		}
		switch v, l := b.targetOf(g.Item); {
		case l != nil:
			k := b.route(l, l.lanes()-1)
			if !b.placeOn(t, k) && i == 0 {
				b.insist(t, spot{at: k.at(0.5)})
			}
			b.weighed = append(b.weighed, l)
		case b.isNode(v) && !b.placeBeside(t, b.spots[v], badgeSides, anywhere) && i == 0:
			b.insist(t, b.spots[v])
		}
	}
}

// insist puts a tag under a node that is in view, over whatever is there.
func (b *Builder) insist(t tag, disc spot) {
	if !b.view.holds(disc.at) {
		return
	}
	size := t.size()
	centre := captionSides[0].of(disc, 7, size).centre()
	if centre.y+size.y/2 > b.view.hi.y {
		centre = captionSides[1].of(disc, 7, size).centre()
	}
	centre.x = clamp(centre.x, size.x/2+1, b.view.hi.x-size.x/2-1)
	t.at, t.owner = boxAround(centre, size), disc
	b.uncover(t.at)
	b.scene.Labels = slices.DeleteFunc(b.scene.Labels, func(l Label) bool {
		return t.at.meets(boxAround(point{l.X, l.Y - l.Size/3}, point{l.Width, l.Size}))
	})
	b.keep(t)
}

// labelNodes captions the nodes: those that the step is about, then the sources, then the rest.
func (b *Builder) labelNodes() {
	const leastRoom = 18 // round a dot that gets a caption; a source needs half
	attempts, room := 0, leastRoom/b.in.Camera.scale()
	for rank := range 3 {
		for v := range b.status {
			if b.rank(v) != rank || !b.view.holds(b.spots[v].at) {
				continue
			}
			// Among dots, only a name that someone gave is worth its room, and only where it is clear whose it is.
			if rank > 0 && b.radius < ringRadius && (b.in.Instance.Nodes[v].Label == "" || b.spacing.nearest[v]*float64(3-rank) < room) {
				continue
			}
			if attempts++; attempts > mostAttempts || b.full() {
				return
			}
			b.labelNode(v, rank)
		}
	}
}

func (b *Builder) rank(v int) int {
	switch st := &b.status[v]; {
	case st.focus || st.fresh:
		return 0
	case st.source && len(b.spots) > rootNodes: // in a small drawing, a change of order would only shuffle them
		return 1
	default:
		return 2
	}
}

func (b *Builder) labelNode(v, rank int) {
	t := b.caption(v, b.varied)
	if b.radius < numbersRadius || len(b.spots) > rootNodes && b.spots[v].r < numbersRadius-1 {
		t.lines[1].Text = ""
	}
	complete := t.lines[1].Text == b.numbersOf(v, allNumbers)
	inside := b.nameInside(v, t.lines[0].Text)
	if inside {
		t.lines[0].Text = ""
	}
	if complete {
		t.node = v + 1
	}
	tolerance := float64(anywhere)
	if len(b.spots) > smallDrawing && rank > 0 {
		tolerance = lerp(5, 24, clamp(b.radius/NodeRadius, 0, 1))
	}
	switch {
	case t.lines[0].Text == "" && t.lines[1].Text == "":
		t.at = box{b.spots[v].at, b.spots[v].at} // it has nothing to show, and says that nothing is missing
		b.tags = append(b.tags, t)
	case b.placeBeside(t, b.spots[v], captionSides, tolerance):
	case !inside && t.lines[1].Text != "":
		t.lines[1].Text, t.node = "", 0
		b.placeBeside(t, b.spots[v], captionSides, tolerance)
	}
}

// caption makes the tag with a node's name over some of its numbers.
func (b *Builder) caption(v int, numbers numberSet) tag {
	name := Label{Text: b.nameOf(v), Size: math.Round(b.weight(12.5, 10)*2) / 2, Colour: b.pal.Ink}
	switch {
	case b.status[v].source:
		name.Colour, name.Bold = b.pal.Accent, b.radius >= ringRadius
	case b.radius < ringRadius:
		name.Colour = b.pal.Muted
	}
	return tag{lines: [2]Label{name, {Text: b.numbersOf(v, numbers), Size: name.Size - 1.5, Colour: b.pal.Muted}}}
}

// nameInside writes a name in its node, if it is short enough.
func (b *Builder) nameInside(v int, name string) bool {
	const longest = 4
	s, core := b.spots[v], b.coreRadius(v)
	size := math.Round(min(s.r*0.74, 15))
	if len([]rune(name)) > 2 {
		size = math.Round(size * 0.85)
	}
	width := TextWidth(name, size) * 1.08
	if size < 9 || width > 2*core-1 || len([]rune(name)) > longest || b.knockedOut(v) {
		return false
	}
	colour := b.pal.Ink
	if b.sourceShare(v) > 0.5 {
		colour = b.pal.Panel
	}
	if name != "" {
		b.scene.Labels = append(b.scene.Labels,
			Label{Text: name, X: s.at.x, Y: baseline(s.at.y, size) - 0.3, Size: size, Width: width, Colour: colour, Bold: true})
	}
	return true
}

// labelLinks writes how much each demand receives, then the terms of what is bought, then those of the rest.
func (b *Builder) labelLinks() {
	defer func() { b.weighed = b.weighed[:0] }()
	if b.radius < ringRadius {
		return
	}
	attempts := 0
	for rank := range 3 {
		for i := range b.links {
			l := &b.links[i]
			if linkRank(l) != rank || !b.inView(l, b.view) || slices.Contains(b.weighed, l) {
				continue
			}
			if attempts++; attempts > mostAttempts || b.full() {
				return
			}
			if t := b.linkTag(l); t.lines[0].Text != "" && (rank < 2 || b.radius >= numbersRadius || l.Kind == Edge) {
				b.placeOn(t, b.route(l, l.solid/2))
			}
		}
	}
}

func linkRank(l *link) int {
	switch {
	case l.Kind == Demand:
		return 0
	case l.Kind == Edge && l.have <= fewCopies:
		return -1 // it has no label
	case l.have > 0:
		return 1
	default:
		return 2
	}
}

func (b *Builder) linkTag(l *link) tag {
	p := &b.pal
	if l.Kind == Demand {
		text := b.spell(phrase{form: shareForm, a: int(b.received(l.Index) + 0.5), b: b.in.Instance.Demands[l.Index].R})
		switch {
		case slices.Contains(b.in.Frame.Short, l.Index):
			return pill(text, p.Panel, p.Trouble, p.Trouble, true)
		case b.met(l):
			return pill(text, p.Panel, p.demand, p.demand, true)
		default:
			return pill(text, p.demand, p.Panel, p.demand, true)
		}
	}
	colour := p.Accent
	if l.Kind == Edge || l.Kind == Candidate && b.barred(l.Index) {
		colour = p.Muted
	}
	t := pill(b.termsOf(l), colour, p.Paper, 0, l.have > 0)
	if l.Kind != Edge && l.have > 0 || l.Kind == Candidate && b.in.Instance.Candidates[l.Index].Force != model.Free {
		t.pill.Stroke = colour
	}
	return t
}

// labelPointed shows all about the node that is pointed at, if its caption does not.
func (b *Builder) labelPointed() {
	t := b.in.Hover
	if t.Kind == Nothing {
		t = b.in.Cursor
	}
	if t.Kind != Node || !b.isNode(t.Index) || b.in.Wire != nil ||
		slices.ContainsFunc(b.tags, func(other tag) bool { return other.node == t.Index+1 }) {
		return
	}
	tip := b.caption(t.Index, allNumbers)
	tip.lines[0].Size, tip.lines[1].Size = 12.5, 11
	tip.lines[0].Colour, tip.lines[0].Bold = b.pal.Ink, true
	tip.pill = Style{Fill: b.pal.Panel, Stroke: b.pal.unmet, Width: 1}
	b.insist(tip, b.spots[t.Index])
}
