// Package argument puts a proof into sentences and regions, for a reader who knows only what a path is.
package argument

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"wellspring/core/model"
	"wellspring/core/verify/proof"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/prove/casework"
	"wellspring/internal/solver/trace"
)

// mostClaims limits an argument, over all of its cases.
const mostClaims = 3000

// MostPlayed is how many steps of an argument anyone would watch.
const MostPlayed = 80

// ErrTooLong is the error of New for a proof that nobody would read.
var ErrTooLong = errors.New("the proof is too long to read; it can still be downloaded and checked")

// Case is one step of an argument: some claims whose worths add up, and what follows from the sum.
// It survives encoding/json.
type Case struct {
	Title      string // what it supposes, such as "Mill is a source"; empty for the whole argument
	Method     string // how to read the claims; set for the whole argument only
	Claims     []Claim
	Total      float64 // the sum of their worths
	Conclusion string
	Cases      []Case `json:",omitempty"` // which are all needed

	Charges []trace.Charge `json:",omitempty"` // what the claims' prices use of each cost
	Held    []problem.Buy  `json:",omitempty"` // what is forced in, or supposed to be bought
	Barred  []problem.Item `json:",omitempty"` // what is supposed not to be, or is too dear
}

// Claim is a sentence that adds to the bound. One with regions is a row of the proof.
type Claim struct {
	Text    string
	Worth   float64         // negative where the prices have charged too much
	Regions []problem.Biset `json:",omitempty"`
	Focus   []problem.Item  `json:",omitempty"` // what can serve it, or what it speaks of
	Charges []trace.Charge  `json:",omitempty"` // its own share
	Running []trace.Charge  `json:"-"`          // with those of the claims before it; in a case that is short enough to play
}

// Frame is what the canvas shows of a case. The regions of Claims[i] have the key i+1.
func (c *Case) Frame() trace.Frame {
	f := trace.Frame{Held: c.Held, Charges: c.Charges, Barred: c.Barred}
	for i, claim := range c.Claims {
		f.Regions = append(f.Regions, claim.Regions...)
		f.Keys = append(f.Keys, slices.Repeat([]int{i + 1}, len(claim.Regions))...)
	}
	return f
}

// New words a proof that has passed its check.
func New(ctx context.Context, in *model.Instance, p *proof.Proof) (*Case, error) {
	system, err := proof.NewSystem(in, p.Roots)
	if err != nil {
		return nil, err
	}
	if len(p.Rows) > mostClaims {
		return nil, ErrTooLong
	}
	w := &writer{in: in, at: in.Index(), proof: p, System: system, inPart: make([]bool, len(system.Variables))}
	for _, row := range p.Rows {
		q, err := system.Derive(ctx, row, w.rows)
		if err != nil {
			return nil, err
		}
		w.rows = append(w.rows, q)
	}
	w.separate = w.isSeparate()
	whole := w.whole()
	if w.claims > mostClaims {
		return nil, ErrTooLong
	}
	whole.Method = w.method()
	return &whole, nil
}

// writer words one proof.
type writer struct {
	*proof.System
	in     *model.Instance
	at     map[string]int
	proof  *proof.Proof
	rows   []proof.Inequality
	inPart []bool // by variable: it is in a part that has been worded
	claims int

	overcharged bool // some variable is charged more than it costs
	separate    bool // the rows share nothing, so the reader needs no prices
}

// whole is the argument of a proof's only part, or else a sum of its parts.
func (w *writer) whole() Case {
	forced := problem.Forced(w.in)
	sunk := problem.Cost(w.in, forced)
	var given []Claim
	if sunk > 0 {
		given = []Claim{{Text: fmt.Sprintf("Forced in, and so paid for: %s.", words.Buys(w.in, forced)), Worth: sunk, Focus: items(forced)}}
	}
	if len(w.proof.Parts) == 1 {
		return w.part(w.proof.Parts[0], given)
	}
	whole := Case{Claims: given, Total: sunk, Held: forced}
	for _, p := range w.proof.Parts {
		bound, _ := p.Bound.Float64() // the checker has read it
		whole.include(w.part(p, nil), bound)
	}
	whole.Conclusion = fmt.Sprintf("That adds up to %s, so no answer costs less than %[1]s.", words.Number(whole.Total))
	return whole
}

// include adds a part to a sum of parts: its own claims if they make up its bound, or else one
// claim and a case to open.
func (c *Case) include(part Case, bound float64) {
	c.Total += bound
	if len(part.Cases) > 0 || words.Number(part.Total) != words.Number(bound) {
		part.Title = fmt.Sprintf("Part %d", len(c.Cases)+1)
		c.Claims = append(c.Claims, Claim{Text: part.Title + ", which shares no cost with the rest.", Worth: bound, Regions: part.Frame().Regions})
		c.Cases = append(c.Cases, part)
		return
	}
	for _, claim := range part.Claims {
		if claim.Running != nil && len(c.Claims) < MostPlayed {
			claim.Running = slices.Concat(c.Charges, claim.Running)
		}
		c.Claims = append(c.Claims, claim)
	}
	c.Charges = append(c.Charges, part.Charges...)
}

// part words a part. The given claims count in each of its cases.
func (w *writer) part(p proof.Part, given []Claim) Case {
	walk := &walk{writer: w, given: given, costs: map[int]*big.Rat{}, ranges: map[int]interval{}, unit: new(big.Rat)}
	variables := p.Variables
	for j := 0; j < len(w.inPart) && len(p.Variables) == 0; j++ {
		if !w.inPart[j] {
			variables = append(variables, j)
		}
	}
	for _, j := range variables {
		w.inPart[j], walk.costs[j] = true, casework.Decimal(w.Variables[j].Cost)
		if w.Variables[j].Upper > 0 {
			walk.unit = casework.GCD(walk.unit, walk.costs[j])
		}
	}
	walk.begin(p.Bound.String())
	return walk.visit(&p.Case)
}

func items(buys []problem.Buy) []problem.Item {
	all := make([]problem.Item, len(buys))
	for i, b := range buys {
		all[i] = b.Item
	}
	return all
}
