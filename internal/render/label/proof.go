package label

import (
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
	"wellspring/internal/solver/trace"
)

const keySize = 10.5 // of the number in a region's dot

func (lb *Labeller) keyLabel(key int) paint.Label {
	text := lb.words.spell(phrase{form: keyForm, a: key})
	return paint.Label{Text: text, Size: keySize, Width: paint.TextWidth(text, keySize) * paint.BoldWidth, Colour: lb.Palette.Panel, Bold: true}
}

// KeyRadius is the radius of the dot that holds a key.
func (lb *Labeller) KeyRadius(key int) float64 { return max(8.5, lb.keyLabel(key).Width/2+2.5) }

// Key writes a key in its dot, and keeps other labels off it.
func (lb *Labeller) Key(key int, dot geom.Disc) {
	l := lb.keyLabel(key)
	l.X, l.Y = dot.At.X, baseline(dot.At.Y, l.Size)
	lb.Labels = append(lb.Labels, l)
	lb.Space.Take(dot.At.Box().Grown(dot.R + 1))
}

// load says how a charge compares with its cost.
type load uint8

// The loads, in the order in which they get their tags.
const (
	overcharged load = iota
	usedUp
	partlyUsed
)

func loadOf(c trace.Charge) load {
	switch noise := 1e-9 * c.Cost; {
	case c.Used > c.Cost+noise:
		return overcharged
	case c.Used >= c.Cost-noise:
		return usedUp
	default:
		return partlyUsed
	}
}

// labelCharges tags items with how much of their cost is used. Where there are
// many, those that are overcharged or used up go first, and a crowded place is left bare.
func (lb *Labeller) labelCharges() {
	most, attempts := len(lb.tags)+40, 0
	if lb.Radius < figure.NumbersRadius {
		most -= 24
	}
	for rank := range partlyUsed + 1 {
		for _, c := range lb.Frame.Charges {
			if attempts == mostAttempts || len(lb.tags) >= most {
				return
			}
			if loadOf(c) != rank {
				continue
			}
			if l := lb.routes.OfItem(c.Item); l != nil && l.Lanes() > 0 && lb.routes.InView(l, lb.View) {
				attempts++
				lb.placeOn(lb.meter(c), lb.routes.Lane(l, l.Lanes()-1))
				lb.badged = append(lb.badged, l)
			} else if lb.IsNode(c.Node) && lb.View.Contains(lb.Discs[c.Node].At) {
				attempts++
				lb.placeBeside(lb.meter(c), lb.outer(c.Node), badgeSides, anywhere)
			}
		}
	}
}

// meter is a charge's tag, such as "3 of 4". It fills up from the left, and is solid once it is full.
func (lb *Labeller) meter(c trace.Charge) tag {
	p, text := &lb.Palette, lb.words.spell(phrase{form: chargeForm, used: c.Used, cost: c.Cost})
	switch loadOf(c) {
	case overcharged:
		return pill(text, p.Panel, p.Trouble, p.Trouble, true)
	case usedUp:
		return pill(text, p.Paper, p.Ink, p.Ink, true)
	default:
		t := pill(text, p.Ink, p.Panel, p.Unmet, false)
		t.filled = c.Used / c.Cost
		return t
	}
}

// drawMeter shades the share of a pill that is filled.
func (p *placer) drawMeter(t *tag) {
	bar := t.frame.Grown(-1.5)
	radius := bar.Size().Y / 2
	bar.Max.X = geom.Lerp(bar.Min.X, bar.Max.X, t.filled)
	if width := bar.Size().X; width < 2*radius { // a sliver stays inside the pill's round end
		bar, radius = geom.BoxAround(bar.Centre(), geom.Pt(width, width)), width/2
	}
	p.Fill(paint.MeterLayer, p.Palette.Panel.Mix(p.Palette.Ink, 0.2)).RoundedBox(bar, radius)
}
