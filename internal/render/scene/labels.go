package scene

import "slices"

// How labels thin out. Text is the dearest thing to paint, and the first to clutter.
const (
	numbersRadius = 9.5 // below it, nodes lose their numbers and links their terms
	mostLabels    = 260
	mostAttempts  = 500 // at placing a caption, or a link's terms
	mostGains     = 12
	anywhere      = 1000 // a tolerance for lines that no place exceeds
)

// drawLabels places the text in order of importance; what finds no room is left out.
func (b *Builder) drawLabels() {
	roomy := b.radius >= numbersRadius
	if roomy { // captions come first, so that they keep their places from step to step
		b.labelNodes()
	}
	b.drawRootEdges()
	b.labelRoot()
	b.labelTrouble()
	b.labelGains()
	b.labelLinks()
	if !roomy {
		b.labelNodes()
	}
	for _, v := range b.handled() {
		if b.isNode(v) {
			b.uncover(boxAround(b.handle(v), point{1.6 * handleRadius, 1.6 * handleRadius}))
		}
	}
	b.labelPointed()
	b.drawTags()
}

func (b *Builder) full() bool { return b.lines+len(b.scene.Labels) >= mostLabels }

func (b *Builder) labelRoot() {
	if s := b.root.spot; b.root.shown && b.view.holds(s.at) {
		b.scene.Labels = append(b.scene.Labels,
			Label{Text: "s", X: s.at.x, Y: s.at.y + 3.4, Size: 13, Width: s.r, Colour: b.pal.Accent, Bold: true})
		b.placeBeside(tag{lines: [3]Label{{Text: "root", Size: 10.5, Colour: b.pal.Muted}}}, s, captionSides[1:4], anywhere)
	}
}

// pill makes a tag with small text in a rounded frame.
func pill(text string, ink, face, rim Colour, bold bool) tag {
	return tag{lines: [3]Label{{Text: text, Size: 11, Colour: ink, Bold: bold}}, pill: Style{Fill: face, Stroke: rim, Width: 1}}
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
		b.placeBeside(t, b.outer(v), badgeSides, anywhere)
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

// labelGains gives badges to the best few items that gain anything.
func (b *Builder) labelGains() {
	gains, most, p := b.in.Frame.Gains, mostGains, &b.pal
	if b.radius < numbersRadius {
		most /= 2
	}
	for i, g := range gains[:min(most, len(gains))] {
		if i > 0 && g.Gain == 0 {
			continue
		}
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
		case b.isNode(v) && !b.placeBeside(t, b.outer(v), badgeSides, anywhere) && i == 0:
			b.insist(t, b.outer(v))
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
