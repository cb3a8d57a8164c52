package label

import (
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/figure"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/route"
)

// wording decides what the labels of an instance say. It keeps the texts that it
// has made, so that a frame allocates only for those that are new.
type wording struct {
	in        *model.Instance
	varied    numberSet // the numbers worth writing beside each node
	wordy     bool      // some node has more than two of them
	usualName float64   // the insideWidth that most names do not exceed
	captions  map[figure.Target]string
	texts     map[phrase]string
}

// read learns what the labels need to know of an instance as a whole.
func (w *wording) read(in *model.Instance) {
	w.in, w.varied, w.usualName, w.wordy = in, variedNumbers(in), usualName(in.Nodes), false
	for v := 0; v < len(in.Nodes) && !w.wordy; v++ {
		w.wordy = bits.OnesCount8(uint8(relevantNumbers(in, v)&w.varied)) > 2
	}
}

// numberSet says which of a node's numbers are meant.
type numberSet uint8

const (
	costNumber numberSet = 1 << iota
	capacityNumber
	supplyNumber
	demandNumber
	allNumbers = demandNumber<<1 - 1
)

// variedNumbers returns the numbers worth writing beside each node: all of
// them on a handful of nodes, and on more only those that differ between nodes.
func variedNumbers(in *model.Instance) numberSet {
	const handful = 12
	if len(in.Nodes) <= handful {
		return allNumbers
	}
	var set numberSet
	for v, first := 1, &in.Nodes[0]; v < len(in.Nodes) && set != allNumbers; v++ {
		n := &in.Nodes[v]
		for i, differs := range [...]bool{n.Cost != first.Cost, n.Q != first.Q, n.P != first.P, n.D != first.D} {
			if differs {
				set |= 1 << i
			}
		}
	}
	return set
}

// relevantNumbers returns those of a node's numbers that bear on the problem.
func relevantNumbers(in *model.Instance, v int) (set numberSet) {
	n, pq, locating := &in.Nodes[v], in.Connectivity == model.PQ, in.Problem != model.Augmentation
	for i, bears := range [...]bool{problem.UsesNodeCosts(in), pq && n.Q != model.Inf, pq && locating && n.P != model.Inf, locating && n.D > 0} {
		if bears {
			set |= 1 << i
		}
	}
	return set
}

// phrase is a label before it is spelt out: the key under which its text is kept.
type phrase struct {
	form       form
	cost, used float64
	a, b, c    int
	name       string
}

// form says how a phrase is written, and what its fields stand for.
type form uint8

const (
	nameForm    form = iota // a node's name
	numbersForm             // a node's cost, with q in a, p in b and d in c; a negative one is left out
	offerForm               // a link's cost unless negative, its copies in a, and in name how it is forced
	shareForm               // a demand has a paths of b
	needForm                // a demand needs a paths
	gainForm                // an item gains a for its cost
	bestForm                // the same, with their ratio
	hitsForm                // a node has taken a hits
	keyForm                 // a region has the key a
	chargeForm              // so much of a cost is used
)

// spell returns the text of a phrase, and allocates only when it is new.
func (w *wording) spell(p phrase) string {
	const mostKept = 4096
	text, known := w.texts[p]
	if !known {
		if w.texts == nil || len(w.texts) >= mostKept {
			w.texts = map[phrase]string{}
		}
		text = p.String()
		w.texts[p] = text
	}
	return text
}

func (p phrase) String() string {
	const longestName = 24
	switch p.form {
	case nameForm:
		return paint.OneLine(p.name, longestName)
	case numbersForm:
		return join(when(p.cost >= 0, "c="+amount(p.cost)), when(p.a >= 0, "q="+words.Limit(p.a)),
			when(p.b >= 0, "p="+words.Limit(p.b)), when(p.c >= 0, "d="+strconv.Itoa(p.c)))
	case offerForm:
		return join(when(p.cost >= 0, amount(p.cost)), when(p.a > 1, "×"+strconv.Itoa(p.a)), p.name)
	case shareForm:
		return strconv.Itoa(p.a) + "/" + strconv.Itoa(p.b)
	case needForm:
		return "needs " + strconv.Itoa(p.a)
	case keyForm:
		return strconv.Itoa(p.a)
	case chargeForm:
		return amount(p.used) + " of " + amount(p.cost)
	case hitsForm:
		return strconv.Itoa(p.a) + " hit" + when(p.a > 1, "s")
	default:
		ratio := when(p.form == bestForm && p.cost > 0 && p.cost != 1, " = "+amount(float64(p.a)/p.cost))
		return "+" + strconv.Itoa(p.a) + "/" + amount(p.cost) + ratio
	}
}

func when(wanted bool, text string) string {
	if wanted {
		return text
	}
	return ""
}

// join puts spaces between the parts that are not empty.
func join(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " ")
}

// amount writes a cost to two decimals, or to three digits if it is below 1.
func amount(x float64) string {
	if x > 0 && !math.IsInf(x, 1) {
		decimals := 2
		if x < 1 {
			decimals -= int(math.Floor(math.Log10(x)))
		}
		x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'f', decimals, 64), 64) // always a number
	}
	return words.Cost(x)
}

func (w *wording) nameOf(v int) string {
	return w.spell(phrase{form: nameForm, name: words.Node(w.in, v)})
}

// numbersOf writes those of a node's numbers that are in a set and bear on the problem.
func (w *wording) numbersOf(v int, set numberSet) string {
	if w.captions != nil {
		return w.captions[figure.Target{Kind: figure.Node, Index: v}]
	}
	in := w.in
	n, p := &in.Nodes[v], phrase{form: numbersForm, cost: -1, a: -1, b: -1, c: -1}
	set &= relevantNumbers(in, v)
	if set&costNumber != 0 {
		p.cost = n.Cost
	}
	if set&capacityNumber != 0 {
		p.a = n.Q
	}
	if set&supplyNumber != 0 {
		p.b = n.P
	}
	if set&demandNumber != 0 {
		p.c = n.D
	}
	return w.spell(p)
}

// termsOf writes the cost and the copies of a candidate, or the copies of any other edge if they are many.
func (w *wording) termsOf(l *route.Link) string {
	if l.RuledOut {
		return "ruled out"
	}
	p := phrase{form: offerForm, cost: -1}
	if l.Have > route.FewCopies {
		p.a = l.Have
	}
	if in := w.in; l.Kind == figure.Candidate {
		c := in.Candidates[l.Index]
		switch c.Force {
		case model.ForceIn:
			p.name = "forced in"
		case model.ForceOut:
			p.name = "forced out"
		}
		if !problem.PaysForNodes(in) {
			p.cost = c.Cost
		}
		if l.Have == 0 {
			p.a = c.Count
		}
	}
	return w.spell(p)
}
