// Package verify checks a solution against its instance. It shares no code
// with the solvers, so that a fault in one of them cannot hide itself. For
// that reason it works out again what can be bought, and has its own maximum flow.
package verify

import (
	"errors"
	"fmt"
	"math"

	"wellspring/core/model"
)

// Check returns nil if s is a true answer to in, and otherwise says what is wrong.
//
// A feasible or optimal solution must buy only what is on offer, obey what is
// forced, cost what it says, and meet every demand. Its lower bound, guarantee
// and status must agree with its cost; that nothing cheaper exists is the
// solver's claim, and is not checked. An infeasible solution must list at least
// one demand, each with the most that it can receive and a cut that proves it.
//
// With m edges and a largest demand of k, a demand takes O(km) time at worst.
// Demands that share an end, as all do in source location, share the work: on
// sparse graphs they take close to linear time together.
func Check(in *model.Instance, s *model.Solution) error {
	if in == nil || s == nil {
		return errors.New("both an instance and a solution are needed")
	}
	if err := in.Validate(); err != nil {
		return fmt.Errorf("the instance is not valid: %w", err)
	}
	in = in.InPairs()
	c := checker{in: in, at: in.Index()}
	switch s.Status {
	case model.Optimal, model.Feasible:
		return c.feasible(s)
	case model.Infeasible:
		return c.infeasible(s)
	default:
		return fmt.Errorf("the status is %q; it must be %q, %q or %q", s.Status, model.Optimal, model.Feasible, model.Infeasible)
	}
}

// checker is a valid instance with its nodes indexed by id.
type checker struct {
	in *model.Instance
	at map[string]int
}

func (c checker) feasible(s *model.Solution) error {
	if len(s.Unmet) > 0 {
		return fmt.Errorf("the status is %s, yet demands are listed as impossible", s.Status)
	}
	bought, err := c.purchase(s)
	if err != nil {
		return err
	}
	if err := checkClaims(s, bought.cost.sum, bought.cost.slack()); err != nil {
		return err
	}
	if short := c.findShort(bought, c.demands()); short != nil {
		return fmt.Errorf("%s needs %s but receives %d", c.describe(short.Demand), paths(short.R), short.got)
	}
	return nil
}

// checkClaims compares the cost, the lower bound and the guarantee of s with its true cost, which is
// known to within slack. Each test is written so that NaN fails it.
func checkClaims(s *model.Solution, cost, slack float64) error {
	switch {
	case !(math.Abs(s.Cost-cost) <= slack):
		return fmt.Errorf("the cost is given as %s, but what is bought costs %s", number(s.Cost), number(cost))
	case !(s.LowerBound <= cost+slack):
		return fmt.Errorf("the lower bound %s is above the cost %s", number(s.LowerBound), number(cost))
	case s.Status == model.Optimal && s.LowerBound < cost-slack:
		return fmt.Errorf("the status is optimal, but the lower bound %s is below the cost %s", number(s.LowerBound), number(cost))
	case s.Guarantee != nil && !(*s.Guarantee >= 1):
		return fmt.Errorf("the guarantee is %v, but no answer costs less than 1 times the optimum", *s.Guarantee)
	}
	return nil
}

// root is where the demands of source location start.
const root = -1

func (c checker) locating() bool { return c.in.Problem == model.SourceLocation }

// demands lists the instance's positive demands.
func (c checker) demands() []model.Demand {
	var all []model.Demand
	if c.locating() {
		for v := range c.in.Nodes {
			if d := c.in.Nodes[v].D; d > 0 {
				all = append(all, model.Demand{From: root, To: v, R: d})
			}
		}
		return all
	}
	for _, d := range c.in.Demands {
		if d.R > 0 {
			all = append(all, d)
		}
	}
	return all
}

func (c checker) node(id string) (int, error) {
	v, known := c.at[id]
	if !known {
		return 0, fmt.Errorf("%q is not a node", id)
	}
	return v, nil
}

func (c checker) describe(d model.Demand) string {
	if d.From == root {
		return fmt.Sprintf("node %q", c.in.Nodes[d.To].ID)
	}
	return "the demand " + c.between(pair{d.From, d.To})
}

func (c checker) between(p pair) string {
	return fmt.Sprintf("from %q to %q", c.in.Nodes[p.from].ID, c.in.Nodes[p.to].ID)
}

func paths(n int) string {
	if n == 1 {
		return "1 path"
	}
	return fmt.Sprintf("%d paths", n)
}
