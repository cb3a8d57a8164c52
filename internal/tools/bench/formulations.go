package main

import (
	"context"
	"fmt"
	"iter"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"wellspring/assets/examples"
	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
)

// formulation is a way to have HiGHS solve a feasible instance in at most limit
// seconds. Only the time that HiGHS spends solving counts, not that of our code around it.
type formulation func(h *highs, in *model.Instance, limit float64) (outcome, error)

// warmUp solves the page's examples, so that Node.js has compiled HiGHS before anything is timed.
func (h *highs) warmUp(ctx context.Context) error {
	for _, example := range examples.All() {
		in, _, err := engine.CapDemands(ctx, example.Instance())
		if err != nil {
			return err
		}
		if _, _, err := h.best(in, 1); err != nil {
			return err
		}
	}
	return nil
}

// best returns the outcome of the faster formulation, and its name. The second
// is stopped once it has taken as long as the first.
func (h *highs) best(in *model.Instance, limit float64) (outcome, string, error) {
	cuts, err := h.measure(cutRounds, in, limit)
	if err != nil {
		return cuts, "", err
	}
	flows, err := h.measure(lpFile, in, min(limit, cuts.Seconds))
	if flows.Optimal && (!cuts.Optimal || flows.Seconds < cuts.Seconds) {
		return flows, "LP file", err
	}
	return cuts, "cuts", err
}

// measure returns the fastest of up to five solves, or of fewer once they have
// taken a second. The first may be slow while Node.js optimises the module.
func (h *highs) measure(solve formulation, in *model.Instance, limit float64) (outcome, error) {
	const solves, enough = 5, time.Second
	fastest := outcome{Seconds: limit}
	for i, began := 0, time.Now(); i < solves && time.Since(began) < enough; i++ {
		o, err := solve(h, in, limit)
		if err != nil {
			return o, err
		}
		if o.Optimal && (!fastest.Optimal || o.Seconds < fastest.Seconds) {
			fastest = o
		}
	}
	return fastest, nil
}

// lpFile solves the compact model that "wellspring convert --to lp" writes, which
// has a flow variable for each demand and edge. It gives up on a model so large
// that only reading it would take HiGHS seconds.
func lpFile(h *highs, in *model.Instance, limit float64) (outcome, error) {
	const largest = 100_000 // demands times edges
	if net := network.New(in); len(net.Demands)*(len(in.Edges)+len(net.Offers)) > largest {
		return outcome{}, nil
	}
	var lp strings.Builder
	if _, err := format.Write(&lp, in, format.LP); err != nil {
		return outcome{}, err
	}
	return h.solve(lp.String(), limit)
}

// cutRounds solves the cut model by constraint generation. Each round adds the
// cuts that the last purchase violates, and HiGHS solves the integer program
// afresh. The first purchase that violates no cut is optimal.
func cutRounds(h *highs, in *model.Instance, limit float64) (outcome, error) {
	net := network.New(in)
	program := cutProgram{net: net, known: map[string]bool{}}
	for purchase, spent := net.Nothing(), 0.0; spent < limit; {
		added := program.separate(purchase)
		if added == 0 {
			return outcome{Seconds: spent, Optimal: true, Cost: net.Cost(purchase)}, nil
		}
		o, err := h.solve(program.String(), limit-spent)
		if err != nil || !o.Optimal {
			return o, err
		}
		spent += o.Seconds
		for item, copies := range o.Columns {
			purchase[item] = int(math.Round(copies))
		}
	}
	return outcome{}, nil
}

// cutProgram is an integer program with a variable for each item of a network,
// and a row for each cut that has been found.
type cutProgram struct {
	net   *network.Network
	rows  strings.Builder // in the LP format
	known map[string]bool // the rows, since different cuts may give the same one
}

// separate adds a row for each demand that the purchase leaves short, from the
// minimum cut nearest its sink, and returns the number of new rows. It takes at
// most one bounded maximum flow for each demand.
func (p *cutProgram) separate(purchase network.Purchase) (added int) {
	f := flow.New(p.net)
	f.Hold(purchase)
	survey, cuts := flow.NewSurvey(f), map[int]cut{}
	written := map[[2]int]bool{} // by cut and need, since thousands of demands may share one long row
	for _, i := range flow.Order(p.net.Demands) {
		d := p.net.Demands[i]
		found := survey.Nearest(d)
		key := [2]int{found.Cut, d.Need}
		if found.Flow >= d.Need || written[key] {
			continue
		}
		written[key] = true
		if found.Fresh {
			cuts[found.Cut] = newCut(p.net, f.Crossing())
		}
		if row := cuts[found.Cut].row(d.Need); !p.known[row] {
			p.known[row] = true
			p.rows.WriteString(row)
			added++
		}
	}
	return added
}

// String writes the program in the LP format, with the columns in the order of the items.
func (p *cutProgram) String() string {
	var objective, bounds, integers strings.Builder
	for i, item := range p.net.Items {
		fmt.Fprintf(&objective, " + %g x%d\n", item.Cost, i)
		fmt.Fprintf(&bounds, " x%d <= %d\n", i, item.Upper)
		fmt.Fprintf(&integers, " x%d\n", i)
	}
	return fmt.Sprintf("Minimize\n%sSubject To\n%sBounds\n%sGenerals\n%sEnd\n", &objective, &p.rows, &bounds, &integers)
}

// cut is the capacity of the arcs that enter a set of vertices.
type cut struct {
	fixed int         // with nothing bought
	gives map[int]int // what one copy of each item adds
}

func newCut(net *network.Network, crossing iter.Seq[int32]) cut {
	c := cut{gives: map[int]int{}}
	for arc := range crossing {
		c.fixed += int(net.Capacity[arc])
		if item := int(net.Owner[arc]); item != problem.None {
			c.gives[item] += int(net.Unit[arc])
		}
	}
	return c
}

// row writes the inequality that the cut lets need paths through. No item
// counts for more than is lacking, which tightens the linear relaxation.
func (c cut) row(need int) string {
	var row []byte
	lacking := need - c.fixed
	for _, item := range slices.Sorted(maps.Keys(c.gives)) {
		row = fmt.Appendf(row, " + %d x%d", min(c.gives[item], lacking), item)
	}
	return fmt.Sprintf("%s >= %d\n", row, lacking)
}
