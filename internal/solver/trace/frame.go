package trace

import "wellspring/internal/problem"

// Frame is all that is drawn over an instance at one moment.
type Frame struct {
	Held     []problem.Buy   `json:",omitempty"` // the sources chosen or the edges bought
	Assumed  []problem.Buy   `json:",omitempty"` // edges that the current pass treats as present
	Fresh    []problem.Buy   `json:",omitempty"` // what has just been bought or given back
	Focus    []problem.Item  `json:",omitempty"` // what the moment is about
	Received []int           `json:",omitempty"` // by demand index: its flow, at most the demand
	Before   []int           `json:",omitempty"` // Received a moment ago, where demands are filling
	Gains    []Gain          `json:",omitempty"` // best first
	Flows    []Path          `json:",omitempty"` // new paths, along which flow is shown moving
	Paths    []Path          `json:",omitempty"` // the disjoint paths of one demand, each in its own colour
	Cuts     []Cut           `json:",omitempty"`
	Regions  []problem.Biset `json:",omitempty"`
	Short    []int           `json:",omitempty"` // demands to flag: they go short, or a check fails on them
	Damage   problem.Damage

	Keys    []int          `json:",omitempty"` // by region: its number from 1, which gives its colour; none means 1, 2, 3 …
	Lit     int            `json:",omitempty"` // the number of the regions that are pointed at; 0 if none is
	Charges []Charge       `json:",omitempty"`
	Barred  []problem.Item `json:",omitempty"` // what a case of a proof rules out
}

// Charge is how much of an item's cost the prices of a proof use. Used may exceed Cost.
type Charge struct {
	problem.Item
	Used, Cost float64
}

// Hop is one copy of an edge that is there or was bought.
type Hop struct {
	Edge int          // index in Instance.Edges; None for a bought edge
	Item problem.Item // the bought edge, when Edge is None
	Copy int          // which of the parallel copies, from 0
}

// Path is one unit of flow, from its source to its demand.
type Path struct {
	Demand int
	Nodes  []int // a single node where a source supplies itself
	Hops   []Hop // Hops[i] joins Nodes[i] and Nodes[i+1]
}

// Cut is the minimum cut nearest a demand: what stops one more path.
type Cut struct {
	Demand   int
	Value    int           // the capacities of Nodes, Edges, Bought and Supplies together
	Inside   []int         // the nodes on the demand's side
	Nodes    []int         `json:",omitempty"` // nodes whose capacity q is used up
	Edges    []int         `json:",omitempty"` // indexes in Instance.Edges, every copy used
	Bought   []problem.Buy `json:",omitempty"` // bought edges, every copy used
	Supplies []int         `json:",omitempty"` // sources whose supply p is used up
}
