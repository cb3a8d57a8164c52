package job

import (
	"bytes"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/table"
	"wellspring/internal/problem"
	"wellspring/internal/problem/offer"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/ledger"
	"wellspring/internal/solver/weak"
)

// PlanRequest is a planner's question.
type PlanRequest struct {
	AllPairs     int // 0 leaves the demands as they are
	Connectivity model.Connectivity
	Group        []int       // none for all nodes
	Offer        *offer.Rule // nil leaves the candidates as they are
	More         bool        // the offer adds to them, and does not replace those that are not forced
}

// TableRequest asks for some rows of a table about an answer, or for all of it as a file.
type TableRequest struct {
	Held       []problem.Buy
	Demands    bool // and not purchases
	Impossible bool // only the demands that go short with everything bought
	From, To   int
	Separator  byte // not 0: write all rows, with this between the cells
}

// Table is some rows of one kind, and how many there are in all.
type Table struct {
	Purchases []ledger.Purchase
	Services  []ledger.Service
	Rows      int
	File      string
}

// AnswerFile asks for a graph's file with an answer in it.
type AnswerFile struct {
	Held   []problem.Buy
	How    anyfile.Showing
	Format string
}

// CurveTime is what each plan of a curve is given.
const CurveTime = 2 * time.Second

// The calls of a planner.
var (
	// Plan gives the drawing with the question put into it.
	Plan = defineAbout("plan", plan)
	// Weak finds the weak points, with the cuts of up to some links.
	Weak = defineAbout("weak", func(t *Task, links int, _ func(weak.Report)) (weak.Report, error) {
		return weak.Find(t, t.instance, links)
	})
	// Tabulate sets an answer out.
	Tabulate = defineAbout("tabulate", tabulate)
	// Curve solves the instance for each number of failures up to some, and reports after each.
	Curve = defineAbout("curve", func(t *Task, failures int, partial func([]Outcome)) (all []Outcome, err error) {
		in := *t.instance
		for in.AllPairs = 1; in.AllPairs <= failures+1 && t.Err() == nil; in.AllPairs++ {
			o := Outcome{Algorithm: engine.Algorithm{Name: engine.Auto}}
			o.measure(t, &in, CurveTime)
			all = append(all, o)
			partial(all)
		}
		return all, t.Err()
	})
	// ExportAnswer writes such a file.
	ExportAnswer = defineAbout("export answer", func(t *Task, req AnswerFile, _ func(File)) (File, error) {
		var out bytes.Buffer
		lost, err := anyfile.WriteAnswer(&out, t.instance, req.Held, req.How, req.Format)
		return File{Data: out.Bytes(), Lost: lost}, err
	})
)

func plan(t *Task, req PlanRequest, _ func(Drawing)) (d Drawing, err error) {
	in := t.instance.Clone()
	if req.AllPairs > 0 {
		problem.AskAllPairs(in, req.AllPairs, req.Group)
		in.Connectivity = req.Connectivity
	}
	if req.Offer != nil {
		in.Candidates = slices.DeleteFunc(in.Candidates, func(c model.Candidate) bool { return !req.More && c.Force == model.Free })
		in, d.Offered, err = offer.Add(in, *req.Offer)
	}
	d.Instance = Instance{in}
	return d, err
}

func tabulate(t *Task, req TableRequest, _ func(Table)) (out Table, err error) {
	in, e := t.instance, t.explainer()
	if req.Impossible {
		req.Held = problem.Everything(in)
	}
	var cells [][]string
	if req.Demands {
		if out.Services, err = ledger.Demands(t, in, e, req.Held, req.Impossible); err != nil {
			return Table{}, err
		}
		out.Rows, out.Services = len(out.Services), page(out.Services, req)
		err = ledger.Route(t, e, req.Held, out.Services)
		cells = ledger.ServiceCells(in, out.Services)
	} else {
		out.Rows, out.Purchases = len(req.Held), page(ledger.Purchases(in, req.Held), req)
		err = ledger.Weigh(t, e, req.Held, out.Purchases)
		cells = ledger.PurchaseCells(in, out.Purchases, true)
	}
	if req.Separator != 0 {
		return Table{File: table.PrintCells(cells, req.Separator)}, err
	}
	return out, err
}

func page[T any](rows []T, req TableRequest) []T {
	if req.Separator != 0 {
		return rows
	}
	return rows[min(req.From, len(rows)):min(req.To, len(rows))]
}
