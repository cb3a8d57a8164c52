package model

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// The limits of an instance.
const (
	MaxNodes      = 200_000
	MaxEdges      = 2_000_000 // entries of Edges, Candidates and Demands, each
	MaxCount      = 10_000    // a demand, a count, and a finite p or q
	MaxCost       = 1e12
	MaxCoordinate = 1e9
)

// Validate reports the first reason why the instance cannot be solved as it
// stands, and where it is. Places are counted from 1.
func (in *Instance) Validate() error {
	for _, check := range []func() error{in.checkKinds, in.checkSize, in.checkNodes, in.checkLinks, in.checkGroup, in.checkNotes} {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

func (in *Instance) checkKinds() error {
	switch {
	case in.Problem != SourceLocation && in.Problem != Augmentation:
		return fmt.Errorf("problem is %q; use %q or %q", in.Problem, SourceLocation, Augmentation)
	case !slices.Contains(Connectivities(), in.Connectivity):
		return fmt.Errorf("connectivity is %q; use one of %q", in.Connectivity, Connectivities())
	case in.Costs != EdgeCosts && in.Costs != NodeCosts:
		return fmt.Errorf("costs is %q; use %q or %q", in.Costs, EdgeCosts, NodeCosts)
	}
	return nil
}

func (in *Instance) checkSize() error {
	if len(in.Nodes) > MaxNodes {
		return fmt.Errorf("%d nodes are more than the limit of %d", len(in.Nodes), MaxNodes)
	}
	for _, list := range []struct {
		name string
		size int
	}{{"edges", len(in.Edges)}, {"candidates", len(in.Candidates)}, {"demands", len(in.Demands)}} {
		if list.size > MaxEdges {
			return fmt.Errorf("%d %s are more than the limit of %d", list.size, list.name, MaxEdges)
		}
	}
	if in.Problem == Augmentation && in.AnyEdge {
		n := int64(len(in.Nodes))
		pairs := n * (n - 1)
		if !in.Directed {
			pairs /= 2
		}
		if pairs > MaxEdges {
			return fmt.Errorf(`"candidates": "any" on %d nodes offers %d edges, more than the limit of %d`, n, pairs, MaxEdges)
		}
	}
	return nil
}

func (in *Instance) checkNodes() error {
	at := make(map[string]int, len(in.Nodes))
	for i, n := range in.Nodes {
		if n.ID == "" {
			return fmt.Errorf("node %d has no id", i+1)
		}
		if first, seen := at[n.ID]; seen {
			return fmt.Errorf("node %d: id %q is already that of node %d", i+1, n.ID, first+1)
		}
		at[n.ID] = i
		err := firstError(checkChoice(n.Cost, n.Force), checkLimit("q", n.Q), checkLimit("p", n.P),
			checkCount("d", n.D, 0), checkCoordinate("x", n.X), checkCoordinate("y", n.Y), checkDegrees(n))
		if err != nil {
			return fmt.Errorf("node %d (%q): %w", i+1, n.ID, err)
		}
	}
	if _, known := at[in.Centre]; in.Centre != "" && !known {
		return fmt.Errorf("centre %q is not a node", in.Centre)
	}
	return nil
}

func (in *Instance) checkLinks() error {
	for i, e := range in.Edges {
		if err := in.checkLink("edge", i, e.From, e.To, checkCount("count", e.Count, 1)); err != nil {
			return err
		}
	}
	for i, c := range in.Candidates {
		fault := firstError(checkCount("count", c.Count, 1), checkChoice(c.Cost, c.Force))
		if err := in.checkLink("candidate", i, c.From, c.To, fault); err != nil {
			return err
		}
		if c.Force == ForceIn && in.Costs == NodeCosts && (infinite(in.Nodes[c.From].Cost) || infinite(in.Nodes[c.To].Cost)) {
			return in.checkLink("candidate", i, c.From, c.To, errors.New("it is forced in, but touches a node whose cost is inf"))
		}
	}
	for i, d := range in.Demands {
		fault := checkCount("r", d.R, 0)
		if d.From == d.To {
			fault = errors.New("a demand needs two different nodes")
		}
		if err := in.checkLink("demand", i, d.From, d.To, fault); err != nil {
			return err
		}
	}
	return nil
}

// checkLink checks that the ends of the i-th link of a kind are nodes. If they are, it returns fault,
// if any, with the link named.
func (in *Instance) checkLink(kind string, i, from, to int, fault error) error {
	if min(from, to) < 0 || max(from, to) >= len(in.Nodes) {
		return fmt.Errorf("%s %d: its ends %d and %d must index the %d nodes", kind, i+1, from, to, len(in.Nodes))
	}
	if fault != nil {
		return fmt.Errorf("%s %d (%q to %q): %w", kind, i+1, in.Nodes[from].ID, in.Nodes[to].ID, fault)
	}
	return nil
}

func checkChoice(cost float64, force Force) error {
	switch {
	case math.IsNaN(cost) || cost < 0 || cost > MaxCost && !infinite(cost):
		return fmt.Errorf("cost is %v; use a number from 0 to %g, or inf", cost, MaxCost)
	case force != Free && force != ForceIn && force != ForceOut:
		return fmt.Errorf("force is %q; use %q or %q", force, ForceIn, ForceOut)
	case force == ForceIn && infinite(cost):
		return errors.New("it is forced in, but its cost of inf says that it cannot be chosen")
	}
	return nil
}

func checkLimit(name string, value int) error {
	if value != Inf && (value < 0 || value > MaxCount) {
		return fmt.Errorf("%s is %d; use a whole number from 0 to %d, or inf", name, value, MaxCount)
	}
	return nil
}

func checkCount(name string, value, least int) error {
	if value < least || value > MaxCount {
		return fmt.Errorf("%s is %d; use a whole number from %d to %d", name, value, least, MaxCount)
	}
	return nil
}

func checkCoordinate(name string, value float64) error {
	if math.IsNaN(value) || math.Abs(value) > MaxCoordinate {
		return fmt.Errorf("%s is %v; use a number from %g to %g", name, value, -MaxCoordinate, MaxCoordinate)
	}
	return nil
}

func checkDegrees(n Node) error {
	if inRange := n.Lon >= -180 && n.Lon <= 360 && math.Abs(n.Lat) <= 90; n.Located && !inRange {
		return fmt.Errorf("lon and lat are %v and %v; use degrees from -180 to 360, and from -90 to 90", n.Lon, n.Lat)
	}
	return nil
}

func firstError(errs ...error) error {
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}
