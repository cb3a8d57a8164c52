// Package ledger sets an answer out as tables: what is bought, and what each demand gets.
package ledger

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/explain"
)

// Purchase is a row of what is bought.
type Purchase struct {
	problem.Buy
	Cost  float64
	Short []int // the demands that go short without one copy of it
}

// Purchases lists what is held, with costs that add up to the answer's. Under node costs, a node is paid for by the first edge that touches it.
func Purchases(in *model.Instance, held []problem.Buy) []Purchase {
	rows, paid := make([]Purchase, len(held)), map[int]bool{}
	for i, b := range held {
		rows[i].Buy = b
		if !problem.PaysForNodes(in) {
			rows[i].Cost = problem.Cost(in, held[i:i+1])
			continue
		}
		for _, v := range []int{b.From, b.To} {
			if !paid[v] {
				rows[i].Cost, paid[v] = rows[i].Cost+in.Nodes[v].Cost, true
			}
		}
	}
	return rows
}

// Weigh finds who goes short without each of some rows of an answer. It takes a flow for each demand and each row.
func Weigh(ctx context.Context, e *explain.Explainer, held []problem.Buy, rows []Purchase) error {
	for i := range rows {
		loss, err := e.Without(ctx, held, problem.Damage{}, rows[i].Item)
		if err != nil {
			return err
		}
		rows[i].Short = loss.Short
	}
	return nil
}

// Service is a row of what a demand gets.
type Service struct {
	Demand, Wanted, Gets int
	Paths                [][]int // each by its nodes, and no more than are wanted
}

// Demands lists those that ask for something under what is held, or only those that go short.
func Demands(ctx context.Context, in *model.Instance, e *explain.Explainer, held []problem.Buy, shortOnly bool) ([]Service, error) {
	served, err := e.Served(ctx, held, problem.Damage{})
	if err != nil {
		return nil, err
	}
	var rows []Service
	for i, wanted := range problem.Required(in) {
		if wanted > 0 && (!shortOnly || served.Received[i] < wanted) {
			rows = append(rows, Service{Demand: i, Wanted: wanted, Gets: served.Received[i]})
		}
	}
	return rows, nil
}

// Route finds the paths of some rows.
func Route(ctx context.Context, e *explain.Explainer, held []problem.Buy, rows []Service) error {
	for i := range rows {
		why, err := e.Why(ctx, held, problem.Damage{}, rows[i].Demand)
		if err != nil {
			return err
		}
		for _, p := range why.Paths[:min(len(why.Paths), rows[i].Wanted)] {
			rows[i].Paths = append(rows[i].Paths, p.Nodes)
		}
	}
	return nil
}

// PurchaseCells gives a header and a line of cells for each row, and who goes short if the rows have been weighed.
func PurchaseCells(in *model.Instance, rows []Purchase, weighed bool) [][]string {
	lines := [][]string{{"from", "to", "from_label", "to_label", "count", "cost"}}
	if in.Problem == model.SourceLocation {
		lines[0] = []string{"source", "label", "cost"}
	}
	if weighed {
		lines[0] = append(lines[0], "short_without_it")
	}
	for _, row := range rows {
		var line []string
		if row.Node != problem.None {
			line = []string{in.Nodes[row.Node].ID, in.Nodes[row.Node].Label}
		} else {
			line = []string{in.Nodes[row.From].ID, in.Nodes[row.To].ID, in.Nodes[row.From].Label, in.Nodes[row.To].Label, strconv.Itoa(row.Count)}
		}
		line = append(line, words.Exact(row.Cost))
		if weighed {
			line = append(line, joined(row.Short, "; ", func(demand int) string { return words.DemandName(in, demand) }))
		}
		lines = append(lines, line)
	}
	return lines
}

// ServiceCells is PurchaseCells for demands.
func ServiceCells(in *model.Instance, rows []Service) [][]string {
	lines := [][]string{{"from", "to", "from_label", "to_label", "wanted", "gets", "paths"}}
	if in.Problem == model.SourceLocation {
		lines[0] = slices.Concat([]string{"node", "label"}, lines[0][4:])
	}
	for _, row := range rows {
		var line []string
		if in.Problem == model.SourceLocation {
			line = []string{in.Nodes[row.Demand].ID, in.Nodes[row.Demand].Label}
		} else {
			from, to := in.Nodes[in.Demands[row.Demand].From], in.Nodes[in.Demands[row.Demand].To]
			line = []string{from.ID, to.ID, from.Label, to.Label}
		}
		paths := joined(row.Paths, "; ", func(path []int) string { return joined(path, " > ", func(v int) string { return in.Nodes[v].Name() }) })
		lines = append(lines, append(line, strconv.Itoa(row.Wanted), strconv.Itoa(row.Gets), paths))
	}
	return lines
}

func joined[T any](things []T, between string, name func(T) string) string {
	names := make([]string, len(things))
	for i, thing := range things {
		names[i] = name(thing)
	}
	return strings.Join(names, between)
}
