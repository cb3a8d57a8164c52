package anyfile

import (
	"fmt"
	"io"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/dot"
	"wellspring/internal/codec/gml"
	"wellspring/internal/codec/graphml"
	"wellspring/internal/codec/input"
	"wellspring/internal/problem"
)

// Showing is a way to put an answer into a graph's file.
type Showing string

// The ways.
const (
	Marked Showing = "marked" // the instance, in which "chosen" says how many copies of a source or a candidate are bought
	Built  Showing = "built"  // only the edges that are there or bought, each copy by itself; "chosen" marks the new ones, and the sources
)

// WriteAnswer writes a valid instance with what is held, as graphml, gml or dot.
func WriteAnswer(w io.Writer, in *model.Instance, held []problem.Buy, how Showing, name string) (lost []string, err error) {
	encode := map[string]func(*model.Instance, attr.Chosen) string{"graphml": graphml.Print, "gml": gml.Print, "dot": dot.Print}[name]
	if encode == nil {
		return nil, fmt.Errorf("an answer can be written as graphml, gml or dot, and not as %s", input.Quote(name))
	}
	out, chosen := marked(in, held)
	if how == Built {
		if out, chosen, err = built(in, held); err != nil {
			return nil, err
		}
	}
	if err := checkSpelledOut(out); err != nil {
		return nil, err
	}
	out, lost, err = fit(out, func(r rune) bool { return name != "graphml" || graphml.Holds(r) })
	if err == nil {
		_, err = io.WriteString(w, encode(out, chosen))
	}
	return lost, err
}

// marked lists the edges that were bought as candidates, where any edge may be added.
func marked(in *model.Instance, held []problem.Buy) (*model.Instance, attr.Chosen) {
	out, chosen := *in, attr.Chosen{}
	if problem.AnyEdge(in) {
		out.Candidates = nil
	}
	for _, b := range held {
		switch {
		case b.Node != problem.None:
			chosen.Set(attr.Node, b.Node, 1)
		case b.Candidate != problem.None:
			chosen.Set(attr.Candidate, b.Candidate, b.Count)
		default:
			chosen.Set(attr.Candidate, len(out.Candidates), b.Count)
			out.Candidates = append(out.Candidates, model.Candidate{From: b.From, To: b.To, Count: b.Count, Cost: 1})
		}
	}
	return &out, chosen
}

func built(in *model.Instance, held []problem.Buy) (*model.Instance, attr.Chosen, error) {
	out, chosen := *in, attr.Chosen{}
	out.Edges, out.Candidates, out.Demands, out.AllPairs, out.AnyEdge, out.Centre = nil, nil, nil, 0, false, ""
	all := slices.Clone(in.Edges)
	for _, b := range held {
		if b.Node != problem.None {
			chosen.Set(attr.Node, b.Node, 1)
		} else {
			all = append(all, model.Edge{From: b.From, To: b.To, Count: b.Count})
		}
	}
	for i, e := range all {
		if len(out.Edges)+e.Count > model.MaxEdges {
			return nil, nil, fmt.Errorf("with each copy by itself, there are more edges than the limit of %d", model.MaxEdges)
		}
		for range e.Count {
			if i >= len(in.Edges) {
				chosen.Set(attr.Edge, len(out.Edges), 1)
			}
			out.Edges = append(out.Edges, model.Edge{From: e.From, To: e.To, Count: 1})
		}
	}
	return &out, chosen, nil
}
