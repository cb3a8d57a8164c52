package model

// Status says how far a solution is proven.
type Status string

// The statuses.
const (
	Optimal    Status = "optimal"    // meets every demand, and nothing cheaper does
	Feasible   Status = "feasible"   // meets every demand
	Infeasible Status = "infeasible" // no choice meets every demand; see Solution.Unmet
)

// Solution is an answer to an instance. It names nodes by id, and its JSON
// form is what "wellspring solve --json" prints.
type Solution struct {
	Status     Status   `json:"status"`
	Algorithm  string   `json:"algorithm"`
	Cost       float64  `json:"cost"`                // 0 when infeasible
	LowerBound float64  `json:"lower_bound"`         // no solution costs less
	Guarantee  *float64 `json:"guarantee"`           // Cost is at most this many times the optimum; nil when no proof holds
	Tolerance  float64  `json:"tolerance,omitempty"` // the share by which an optimal Cost may exceed the optimum; 0 if the proof is exact
	Sources    []string `json:"sources"`             // in the order picked
	Added      []Link   `json:"added"`               // the edges bought, one entry for each pair of ends
	Unmet      []Unmet  `json:"unmet"`               // the demands that are impossible
	Seconds    float64  `json:"seconds"`             // solving time
}

// Link is Count parallel edges between two nodes named by id.
type Link struct {
	From  string `json:"from"`
	To    string `json:"to"`
	Count int    `json:"count"`
}

// Unmet is a demand that stays short with everything bought.
type Unmet struct {
	From   string `json:"from,omitempty"` // empty in source location
	To     string `json:"to"`
	Demand int    `json:"demand"`
	Flow   int    `json:"flow"` // the most that it can receive
	Cut    Cut    `json:"cut"`
}

// Cut proves that a demand can receive no more than it does: every path to it
// uses one of Nodes, Edges or Supplies, whose capacities add up to its flow.
type Cut struct {
	Inside   []string `json:"inside"`   // the nodes on the demand's side
	Nodes    []string `json:"nodes"`    // nodes whose capacity q is used up
	Edges    []Link   `json:"edges"`    // edges and candidates that enter Inside from a node in neither list
	Supplies []string `json:"supplies"` // sources whose supply p is used up
}
