package search

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
)

// ranges is the values over which instances are exhausted.
type ranges struct {
	costs          []float64
	limits         []int // of q and p
	demands        []int // above 0; a node may also have none
	copies         []int
	loops, forcing bool
}

// ladder lists ranges, the widest first.
var ladder = []ranges{
	{[]float64{0, 1, 2.5, math.Inf(1)}, []int{0, 1, 2, model.Inf}, []int{1, 2, 3}, []int{1, 2, 3}, true, true},
	{[]float64{0, 1, 2.5, math.Inf(1)}, []int{0, 1, 2, model.Inf}, []int{1, 2, 3}, []int{1, 2, 3}, false, false},
	{[]float64{1, 2.5, math.Inf(1)}, []int{1, model.Inf}, []int{1, 2}, []int{1, 2}, false, false},
	{[]float64{1, 2.5}, []int{1, model.Inf}, []int{1, 2}, []int{1, 2}, false, false},
	{[]float64{1, 2.5}, []int{1, model.Inf}, []int{1, 2}, []int{1}, false, false},
	{[]float64{1}, []int{1, model.Inf}, []int{1, 2}, []int{1}, false, false},
	{[]float64{1}, []int{1}, []int{1}, []int{1}, false, false},
}

func (r ranges) String() string {
	list := func(n int, value func(i int) string) string {
		values := make([]string, n)
		for i := range values {
			values[i] = value(i)
		}
		return "{" + strings.Join(values, ", ") + "}"
	}
	whole := func(values []int) string {
		return list(len(values), func(i int) string { return words.Limit(values[i]) })
	}
	text := "costs " + list(len(r.costs), func(i int) string { return words.Cost(r.costs[i]) }) + ", p and q " + whole(r.limits) +
		", demands 0 to " + strconv.Itoa(len(r.demands)) + ", copies " + whole(r.copies)
	if r.loops {
		text += ", with loops and forcing"
	}
	return text
}

// slot is a place for a link. A point of a space gives each slot 0 for none, or else the number of one of its values.
type slot struct {
	kind     int // an index in space.links
	from, to int
}

// space is the instances of one kind and size within some ranges, numbered so that any can be built by itself.
type space struct {
	kind      *model.Instance // without nodes
	n         int
	rung      int // of the ladder
	mostLinks int

	nodes []model.Node         // the values that a node can have
	links [3][]model.Candidate // those of an edge, a candidate and a demand, whose r is in Count
	slots []slot
	ways  [][]float64 // ways[i][j]: in how many ways the slots from i on can be filled with at most j links
	moves [][]int     // for each permutation of the nodes but the identity: where each digit of a point comes from
}

func newSpace(kind *model.Instance, n, rung, mostLinks int) *space {
	s := &space{kind: kind, n: n, rung: rung}
	s.listValues(ladder[rung])
	for k := range s.links {
		for from := range n {
			for to := range n {
				if len(s.links[k]) > 0 && (from < to || from > to && kind.Directed || from == to && k < 2 && ladder[rung].loops) {
					s.slots = append(s.slots, slot{k, from, to})
				}
			}
		}
	}
	s.mostLinks = min(mostLinks, len(s.slots))
	s.ways = make([][]float64, len(s.slots)+1)
	s.ways[len(s.slots)] = slices.Repeat([]float64{1}, s.mostLinks+1)
	for i, place := range slices.Backward(s.slots) {
		s.ways[i] = slices.Clone(s.ways[i+1])
		for j := 1; j <= s.mostLinks; j++ {
			s.ways[i][j] += float64(len(s.links[place.kind])) * s.ways[i+1][j-1]
		}
	}
	return s
}

// product gives each of some things each of some values, if the value bears on the problem.
func product[T, V any](things []T, bears bool, values []V, set func(*T, V)) (all []T) {
	if !bears {
		return things
	}
	for _, thing := range things {
		for _, value := range values {
			set(&thing, value)
			all = append(all, thing)
		}
	}
	return all
}

func (s *space) listValues(r ranges) {
	in, forces := s.kind, []model.Force{model.Free, model.ForceIn, model.ForceOut}
	locating, pq := in.Problem == model.SourceLocation, in.Connectivity == model.PQ
	nodes := product([]model.Node{model.NewNode("")}, problem.UsesNodeCosts(in), r.costs, func(n *model.Node, c float64) { n.Cost = c })
	nodes = product(nodes, pq, r.limits, func(n *model.Node, q int) { n.Q = q })
	nodes = product(nodes, pq && locating, r.limits, func(n *model.Node, p int) { n.P = p })
	nodes = product(nodes, locating, append([]int{0}, r.demands...), func(n *model.Node, d int) { n.D = d })
	s.nodes = product(nodes, locating && r.forcing, forces, func(n *model.Node, f model.Force) { n.Force = f })

	count := func(c *model.Candidate, n int) { c.Count = n }
	s.links[0] = product([]model.Candidate{{Cost: 1}}, true, r.copies, count)
	if problem.UsesCandidates(in) {
		offers := product(s.links[0], in.Costs == model.EdgeCosts, r.costs, func(c *model.Candidate, cost float64) { c.Cost = cost })
		s.links[1] = product(offers, r.forcing, forces, func(c *model.Candidate, f model.Force) { c.Force = f })
	}
	if !locating {
		s.links[2] = product([]model.Candidate{{}}, true, r.demands, count)
	}
}

// size is the number of points, which counts an instance once for each numbering of its nodes.
func (s *space) size() float64 {
	return math.Pow(float64(len(s.nodes)), float64(s.n)) * s.ways[0][s.mostLinks]
}

// point writes out the one with a number: a digit for each node, and then one for each slot.
func (s *space) point(number int64, digits []int) []int {
	digits = digits[:0]
	for range s.n {
		digits, number = append(digits, int(number%int64(len(s.nodes)))), number/int64(len(s.nodes))
	}
	left := s.mostLinks
	for i := range s.slots {
		without := int64(s.ways[i+1][left])
		if number < without {
			digits = append(digits, 0)
			continue
		}
		left--
		each := int64(s.ways[i+1][left])
		digits, number = append(digits, 1+int((number-without)/each)), (number-without)%each
	}
	return digits
}

// canonical reports whether no renumbering of the nodes gives a smaller point. Exactly one point of each isomorphism class is.
func (s *space) canonical(digits []int) bool {
	if !slices.IsSorted(digits[:s.n]) {
		return false
	}
	if s.moves == nil {
		s.permute(nil)
	}
	return !slices.ContainsFunc(s.moves, func(move []int) bool {
		for i, from := range move {
			if digits[from] != digits[i] {
				return digits[from] < digits[i]
			}
		}
		return false
	})
}

// permute adds the move of each permutation that begins with some nodes.
func (s *space) permute(order []int) {
	for v := range s.n {
		if !slices.Contains(order, v) {
			s.permute(append(slices.Clip(order), v))
		}
	}
	if len(order) < s.n || slices.IsSorted(order) {
		return
	}
	for _, place := range s.slots {
		moved := slot{place.kind, order[place.from], order[place.to]}
		if !s.kind.Directed && moved.from > moved.to {
			moved.from, moved.to = moved.to, moved.from
		}
		order = append(order, s.n+slices.Index(s.slots, moved))
	}
	s.moves = append(s.moves, order)
}

// instance builds the instance at a point. It is not valid if it forces in what cannot be bought.
func (s *space) instance(digits []int) *model.Instance {
	in := *s.kind
	for v, digit := range digits[:s.n] {
		in.Nodes = append(in.Nodes, s.nodes[digit])
		in.Nodes[v].ID = problem.NodeID(v)
	}
	for i, digit := range digits[s.n:] {
		if digit == 0 {
			continue
		}
		place := s.slots[i]
		link := s.links[place.kind][digit-1]
		link.From, link.To = place.from, place.to
		switch place.kind {
		case 0:
			in.Edges = append(in.Edges, model.Edge{From: link.From, To: link.To, Count: link.Count})
		case 1:
			in.Candidates = append(in.Candidates, link)
		default:
			in.Demands = append(in.Demands, model.Demand{From: link.From, To: link.To, R: link.Count})
		}
	}
	return &in
}
