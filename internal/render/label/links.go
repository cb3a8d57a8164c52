package label

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/route"
)

// labelLinks writes how much each demand receives, then the cost and the copies
// of what is bought, then those of what is on offer.
func (lb *Labeller) labelLinks() {
	if lb.Radius < lb.RingedFrom {
		return
	}
	attempts, offers := 0, figure.NumbersRadius // the radius below which edges on offer lose their labels
	if lb.routes.Candidates > 10 {
		offers = 12
	}
	const manyOffers = 100 // their prices would drown the drawing, so only one that is pointed at or selected shows its own
	for rank := range 3 {
		for i := range lb.routes.Links {
			l := &lb.routes.Links[i]
			if rank == 2 && lb.routes.Candidates > manyOffers && l.Target != lb.Hover && !lb.Selected[l.Target] {
				continue
			}
			if linkRank(l, lb.words.captions != nil) != rank || !lb.routes.InView(l, lb.View) || slices.Contains(lb.badged, l) {
				continue
			}
			attempts++
			if attempts > mostAttempts || lb.full() {
				return
			}
			if t := lb.linkTag(l); t.lines[0].Text != "" && (rank < 2 || lb.Radius >= offers) {
				lb.placeOn(t, lb.labelRange(l))
			}
		}
	}
}

// labelRange is the stretch of a link that its label may be on. Where there are many
// demands, which often share their start, it is the far end, where they are apart.
func (lb *Labeller) labelRange(l *route.Link) geom.Curve {
	const few = 4
	k := lb.routes.Lane(l, l.Solid/2)
	if l.Kind == figure.Demand && lb.routes.Demands > few && k.Length() > 90 {
		return k.From(0.4)
	}
	return k
}

// linkRank is the pass of labelLinks in which a link is labelled.
func linkRank(l *route.Link, captioned bool) int {
	switch {
	case l.Kind == figure.Demand || captioned:
		return 0
	case l.Kind == figure.Edge && l.Have <= route.FewCopies:
		return -1 // it has no label
	case l.Have > 0:
		return 1
	default:
		return 2
	}
}

func (lb *Labeller) linkTag(l *route.Link) tag {
	p := &lb.Palette
	if lb.words.captions != nil {
		return pill(lb.words.captions[l.Target], p.Muted, p.Paper, 0, false)
	}
	if l.Kind == figure.Demand {
		text := lb.words.spell(phrase{form: shareForm, a: int(lb.Received(l.Index) + 0.5), b: lb.Instance.Demands[l.Index].R})
		if lb.Uncounted() {
			text = lb.words.spell(phrase{form: needForm, a: lb.Instance.Demands[l.Index].R})
		}
		switch {
		case slices.Contains(lb.Frame.Short, l.Index):
			return pill(text, p.Panel, p.Trouble, p.Trouble, true)
		case lb.Met(l.Index) || lb.Uncounted():
			return pill(text, p.Demand, p.Panel.Mix(p.Demand, 0.16), 0, false)
		default:
			return pill(text, p.Demand, p.Panel, p.Demand, true)
		}
	}
	colour := p.Accent
	if l.Kind == figure.Edge || lb.routes.Barred(l) {
		colour = p.Muted
	}
	t := pill(lb.words.termsOf(l), colour, p.Paper, 0, l.Have > 0)
	if l.RuledOut || l.Kind != figure.Edge && l.Have > 0 || l.Kind == figure.Candidate && lb.Instance.Candidates[l.Index].Force != model.Free {
		t.pill.Stroke = colour
	}
	return t
}
