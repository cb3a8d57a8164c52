package label

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
)

func (lb *Labeller) labelRoot() {
	if s := lb.RootDisc; lb.RootShown && lb.View.Contains(s.At) {
		lb.Labels = append(lb.Labels,
			paint.Label{Text: "s", X: s.At.X, Y: s.At.Y + 3.4, Size: 13, Width: s.R, Colour: lb.Palette.Accent, Bold: true})
		lb.placeBeside(tag{lines: [3]paint.Label{{Text: "root", Size: 10.5, Colour: lb.Palette.Muted}}}, s, captionSides[1:4], anywhere)
	}
}

// labelTrouble says why nodes are in a cut, and how often they were hit.
func (lb *Labeller) labelTrouble() {
	const most = 16
	first := len(lb.tags)
	note := func(v int, text string) {
		if !lb.IsNode(v) || !lb.Visible(v) || len(lb.tags) >= first+most || slices.Contains(lb.noted, v) {
			return
		}
		lb.noted = append(lb.noted, v)
		t := pill(text, lb.Palette.Trouble, lb.Palette.Panel, lb.Palette.Trouble, false)
		lb.placeBeside(t, lb.outer(v), badgeSides, anywhere)
	}
	lb.noted = lb.noted[:0]
	if len(lb.Frame.Damage.Nodes) > 0 {
		for v := range lb.Status {
			if hits := lb.Status[v].Hits; hits > 0 && !lb.KnockedOut(v) {
				note(v, lb.words.spell(phrase{form: hitsForm, a: hits}))
			}
		}
	}
	for _, c := range lb.Frame.Cuts[:min(len(lb.Frame.Cuts), most)] {
		if c.Demand == problem.None {
			continue // a weak point of the network, and not the limit of a demand
		}
		for _, v := range c.Nodes[:min(len(c.Nodes), most)] {
			note(v, "q used up")
		}
		for _, v := range c.Supplies[:min(len(c.Supplies), most)] {
			note(v, "p used up")
		}
	}
}

// labelGains gives badges to the best few items that gain anything.
func (lb *Labeller) labelGains() {
	lb.badged = lb.badged[:0]
	gains, most, p := lb.Frame.Gains, mostGains, &lb.Palette
	if lb.Radius < figure.NumbersRadius {
		most /= 2
	}
	for i, g := range gains[:min(most, len(gains))] {
		if i > 0 && g.Gain == 0 {
			continue
		}
		t := pill(lb.words.spell(phrase{form: gainForm, a: g.Gain, cost: g.Cost}), p.Ink, p.Panel, p.Unmet, false)
		if i == 0 {
			t = pill(lb.words.spell(phrase{form: bestForm, a: g.Gain, cost: g.Cost}), p.Paper, p.Ink, p.Ink, true)
		}
		if l := lb.routes.OfItem(g.Item); l != nil {
			k := lb.routes.Lane(l, l.Lanes()-1)
			placed := lb.placeOn(t, k)
			if !placed && i == 0 {
				lb.placeOver(t, geom.Disc{At: k.At(0.5)})
			}
			lb.badged = append(lb.badged, l)
		} else if v := g.Node; lb.IsNode(v) {
			placed := lb.placeBeside(t, lb.outer(v), badgeSides, anywhere)
			if !placed && i == 0 {
				lb.placeOver(t, lb.outer(v))
			}
		}
	}
}

// RootEdge says how many edges a new curve from the root stands for.
func (lb *Labeller) RootEdge(v int, k geom.Curve) {
	if copies := lb.Instance.Supply(v); copies > 1 && copies != model.Inf && lb.Arrival() > 0.6 {
		lb.placeOn(pill(lb.words.spell(phrase{form: offerForm, cost: -1, a: copies}), lb.Palette.Accent, lb.Palette.Paper, lb.Palette.Accent, true), k)
	}
}
