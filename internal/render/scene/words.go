package scene

import (
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
)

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

// wordy reports whether any node has more than two of a set of numbers.
func wordy(in *model.Instance, set numberSet) bool {
	for v := range in.Nodes {
		if bits.OnesCount8(uint8(bearing(in, v)&set)) > 2 {
			return true
		}
	}
	return false
}

// bearing returns those of a node's numbers that bear on the problem.
func bearing(in *model.Instance, v int) (set numberSet) {
	n, limited, locating := &in.Nodes[v], in.Connectivity == model.PQ, in.Problem != model.Augmentation
	for i, bears := range [...]bool{priced(in), limited && n.Q != model.Inf, limited && locating && n.P != model.Inf, locating && n.D > 0} {
		if bears {
			set |= 1 << i
		}
	}
	return set
}

// phrase is a label before it is spelt out: the key under which its text is kept.
type phrase struct {
	form    form
	cost    float64
	a, b, c int
	name    string
}

type form uint8

const (
	nameForm    form = iota // name
	numbersForm             // cost, q = a, p = b, d = c; negative where left out
	offerForm               // cost, negative where left out; a copies; name is the force
	shareForm               // a of b
	gainForm                // gain a for cost
	bestForm                // the same, with their ratio
	hitsForm                // a hits
)

// spell returns the text of a phrase, and allocates only when it is new.
func (b *Builder) spell(p phrase) string {
	const mostKept = 4096
	text, known := b.phrases[p]
	if !known {
		if b.phrases == nil || len(b.phrases) >= mostKept {
			b.phrases = map[phrase]string{}
		}
		text = p.String()
		b.phrases[p] = text
	}
	return text
}

func (p phrase) String() string {
	const longestName = 24
	switch p.form {
	case nameForm:
		return shorten(strings.Join(strings.Fields(printable(p.name)), " "), longestName)
	case numbersForm:
		return join(when(p.cost >= 0, "c="+amount(p.cost)), when(p.a >= 0, "q="+words.Limit(p.a)),
			when(p.b >= 0, "p="+words.Limit(p.b)), when(p.c >= 0, "d="+strconv.Itoa(p.c)))
	case offerForm:
		return join(when(p.cost >= 0, amount(p.cost)), when(p.a > 1, "×"+strconv.Itoa(p.a)), when(p.name != "", "forced "+p.name))
	case shareForm:
		return strconv.Itoa(p.a) + "/" + strconv.Itoa(p.b)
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

func (b *Builder) nameOf(v int) string {
	return b.spell(phrase{form: nameForm, name: b.in.Instance.Nodes[v].Name()})
}

// numbersOf writes those of a node's numbers that are in a set and bear on the problem.
func (b *Builder) numbersOf(v int, set numberSet) string {
	in := b.in.Instance
	n, p := &in.Nodes[v], phrase{form: numbersForm, cost: -1, a: -1, b: -1, c: -1}
	set &= bearing(in, v)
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
	return b.spell(p)
}

// termsOf writes the cost and the copies of a candidate, or the copies of any other edge if they are many.
func (b *Builder) termsOf(l *link) string {
	p := phrase{form: offerForm, cost: -1}
	if l.have > fewCopies {
		p.a = l.have
	}
	if in := b.in.Instance; l.Kind == Candidate {
		c := in.Candidates[l.Index]
		p.name = string(c.Force)
		if in.Costs != model.NodeCosts {
			p.cost = c.Cost
		}
		if l.have == 0 {
			p.a = c.Count
		}
	}
	return b.spell(p)
}
