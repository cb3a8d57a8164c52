package scene

import (
	"slices"

	"wellspring/core/model"
)

// labelLinks writes how much each demand receives, then the terms of what is bought, then those of the rest.
func (b *Builder) labelLinks() {
	defer func() { b.weighed = b.weighed[:0] }()
	if b.radius < b.ringed {
		return
	}
	attempts, offers := 0, numbersRadius // the radius below which edges on offer lose their terms
	if b.candidates > 10 {
		offers = 12
	}
	for rank := range 3 {
		for i := range b.links {
			l := &b.links[i]
			if linkRank(l) != rank || !b.inView(l, b.view) || slices.Contains(b.weighed, l) {
				continue
			}
			if attempts++; attempts > mostAttempts || b.full() {
				return
			}
			if t := b.linkTag(l); t.lines[0].Text != "" && (rank < 2 || b.radius >= offers) {
				b.placeOn(t, b.termsPlace(l))
			}
		}
	}
}

// termsPlace is the stretch of a link that its label may be on. Of many
// demands, which often share their start, it is the far end, where they are apart.
func (b *Builder) termsPlace(l *link) curve {
	const few = 4
	k := b.route(l, l.solid/2)
	if l.Kind == Demand && b.demands > few && k.length() > 90 {
		return k.from(0.4)
	}
	return k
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
			return pill(text, p.demand, p.Panel.mix(p.demand, 0.16), 0, false)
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
