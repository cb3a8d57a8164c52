package proof

import (
	"context"
	"errors"
	"fmt"
	"math"

	"wellspring/core/model"
)

// The limits of a check.
const (
	maxRoots     = 100
	maxVariables = 1 << 20
	maxWork      = 1 << 31 // steps of a few nanoseconds
)

const none = -1

// Variable is an integer from 0 to Upper that every answer gives a value: whether a node is paid
// for, how many copies of an edge are bought beyond a forced one, or whether one root leads another.
type Variable struct {
	Node      int // the node that is paid for, or -1
	Candidate int // the edge's place in Instance.Candidates, or -1
	From, To  int // the edge's ends, or the root that leads and the one that is led; -1 for a node
	Leads     bool
	Cost      float64 // finite
	Upper     int
}

// System is an instance as integer variables, from which rows are derived. It is for one goroutine.
type System struct {
	Variables []Variable

	in      *model.Instance
	at      map[string]int
	sunk    []float64      // the costs of what is forced in
	into    [][]link       // by node
	demands map[[2]int]int // by ends: the largest
	roots   []int
	items   int    // the variables that are not about leaders
	tied    forest // the nodes that demands and existing edges join
	work    int
}

// link is one direction of an edge, or a source's supply.
type link struct {
	from     int // none for a supply
	count    int // the most paths that it carries
	variable int // none if it is there already; under node costs, that of the node from
}

// NewSystem returns the variables of an instance, which are oriented if there are roots.
func NewSystem(in *model.Instance, roots []string) (*System, error) {
	if in == nil {
		return nil, errors.New("there is no instance")
	}
	if err := in.Validate(); err != nil {
		return nil, fmt.Errorf("the instance is not valid: %w", err)
	}
	in = in.InPairs()
	n := len(in.Nodes)
	s := &System{in: in, at: in.Index(), into: make([][]link, n), demands: map[[2]int]int{}, tied: newForest(n)}
	var err error
	s.roots, err = s.nodes(roots)
	switch {
	case err != nil:
		return nil, fmt.Errorf("roots: %w", err)
	case len(roots) > 0 && (in.Directed || !s.buysEdges()):
		return nil, errors.New("roots need an undirected augmentation with edge costs")
	case len(roots) > maxRoots || !s.locating() && in.AnyEdge && n*n > maxVariables:
		return nil, fmt.Errorf("a proof may have %d roots, and %d pairs of nodes where any edge may be added", maxRoots, maxVariables)
	}
	for _, e := range in.Edges {
		s.addExisting(e.From, e.To, e.Count)
	}
	switch {
	case s.locating():
		s.addSources()
	case s.buysEdges():
		s.addEdges()
	default:
		s.addEnds()
	}
	s.addDemands()
	s.items = len(s.Variables)
	for l, led := range s.roots {
		for _, leader := range s.roots[:l+1] {
			s.Variables = append(s.Variables, Variable{Node: none, Candidate: none, From: leader, To: led, Leads: true, Upper: 1})
		}
	}
	return s, nil
}

func (s *System) locating() bool { return s.in.Problem == model.SourceLocation }

func (s *System) buysEdges() bool {
	return !s.locating() && (s.in.AnyEdge || s.in.Costs == model.EdgeCosts)
}

// leads is the variable that is 1 if root k leads root l, for k ≤ l.
func (s *System) leads(k, l int) int { return s.items + l*(l+1)/2 + k }

func (s *System) addExisting(from, to, count int) {
	s.addLinks(from, to, count, none, none)
	s.tied.union(from, to)
}

// addLinks adds an edge, with the variable of each direction. A loop carries nothing.
func (s *System) addLinks(from, to, count, forth, back int) {
	if from == to || count == 0 {
		return
	}
	s.into[to] = append(s.into[to], link{from, count, forth})
	if !s.in.Directed {
		s.into[from] = append(s.into[from], link{to, count, back})
	}
}

// addVariable adds one that cannot be bought if its cost is infinite.
func (s *System) addVariable(v Variable) {
	if math.IsInf(v.Cost, 1) {
		v.Cost, v.Upper = 0, 0
	}
	s.Variables = append(s.Variables, v)
}

func (s *System) addSources() {
	for v, node := range s.in.Nodes {
		s.addVariable(Variable{Node: v, Candidate: none, From: none, To: none, Cost: node.Cost, Upper: 1})
		if node.Force != model.Free {
			s.Variables[v].Upper = 0
		}
		if node.Force == model.ForceIn {
			s.sunk, s.into[v] = append(s.sunk, node.Cost), append(s.into[v], link{none, s.in.Supply(v), none})
		} else if s.Variables[v].Upper > 0 {
			s.into[v] = append(s.into[v], link{none, s.in.Supply(v), v})
		}
	}
}

// open is how many copies of a candidate are left to choose. It adds a forced one to the graph.
func (s *System) open(c model.Candidate) int {
	switch c.Force {
	case model.ForceIn:
		s.addExisting(c.From, c.To, 1)
		return c.Count - 1
	case model.ForceOut:
		return 0
	default:
		return c.Count
	}
}

// addEdges gives each candidate, or each pair of nodes, a variable, or one for each direction.
// Copies past the largest demand are never needed.
func (s *System) addEdges() {
	k := s.in.MaxDemand()
	add := func(v Variable) {
		forth := len(s.Variables)
		s.addVariable(v)
		if len(s.roots) > 0 {
			v.From, v.To = v.To, v.From
			s.addVariable(v)
		}
		s.addLinks(s.Variables[forth].From, s.Variables[forth].To, s.Variables[forth].Upper, forth, len(s.Variables)-1)
	}
	if !s.in.AnyEdge {
		for i, c := range s.in.Candidates {
			if c.Force == model.ForceIn {
				s.sunk = append(s.sunk, c.Cost)
			}
			copies := s.open(c)
			add(Variable{Node: none, Candidate: i, From: c.From, To: c.To, Cost: c.Cost, Upper: min(copies, k)})
		}
		return
	}
	for u := range s.in.Nodes {
		for v := range s.in.Nodes {
			if u < v || s.in.Directed && u > v {
				add(Variable{Node: none, Candidate: none, From: u, To: v, Cost: 1, Upper: k})
			}
		}
	}
}

// addEnds gives each node a variable, under node costs. The ends of a forced edge are paid for already.
func (s *System) addEnds() {
	for v, node := range s.in.Nodes {
		s.addVariable(Variable{Node: v, Candidate: none, From: none, To: none, Cost: node.Cost, Upper: 1})
	}
	for _, c := range s.in.Candidates {
		if c.Force == model.ForceIn {
			for _, v := range []int{c.From, c.To} {
				s.sunk, s.Variables[v].Cost = append(s.sunk, s.Variables[v].Cost), 0
			}
		}
		copies := s.open(c)
		s.addLinks(c.From, c.To, copies*s.Variables[c.From].Upper*s.Variables[c.To].Upper, c.From, c.To)
	}
}

func (s *System) addDemands() {
	if s.locating() {
		for v, node := range s.in.Nodes {
			s.demands[[2]int{none, v}] = node.D
		}
		return
	}
	for _, d := range s.in.Demands {
		if d.R == 0 {
			continue
		}
		s.tied.union(d.From, d.To)
		ends := [2]int{d.From, d.To}
		s.demands[ends] = max(s.demands[ends], d.R)
		if !s.in.Directed {
			s.demands[[2]int{d.To, d.From}] = s.demands[ends]
		}
	}
}

func (s *System) nodes(ids []string) ([]int, error) {
	nodes := make([]int, len(ids))
	for i, id := range ids {
		v, known := s.at[id]
		if !known {
			return nil, fmt.Errorf("%.60q is not a node", id)
		}
		nodes[i] = v
	}
	return nodes, nil
}

// spend counts work, and returns why the check must stop, or nil.
func (s *System) spend(ctx context.Context, work int) error {
	const stride = 1 << 16 // between two looks at the context
	before := s.work
	s.work += work
	switch {
	case s.work > maxWork:
		return errors.New("the proof takes more work to check than the limit allows")
	case s.work/stride > before/stride:
		return ctx.Err()
	}
	return nil
}

// forest is a union-find structure.
type forest []int

func newForest(n int) forest {
	f := make(forest, n)
	for i := range f {
		f[i] = i
	}
	return f
}

func (f forest) find(i int) int {
	for f[i] != i {
		f[i] = f[f[i]]
		i = f[i]
	}
	return i
}

func (f forest) union(a, b int) { f[f.find(a)] = f.find(b) }
