// Package examples holds small instances, each of which teaches one thing.
//
// It serves the page. Other modules can import it, but it carries no promise:
// its API and its instances may change in any release.
package examples

import (
	"embed"
	"fmt"

	"wellspring/core/model"
	"wellspring/internal/codec/jsonfile"
	"wellspring/internal/codec/share"
)

//go:embed *.json lessons/*.json
var files embed.FS

// Example is an instance with its lesson.
type Example struct {
	Name      string // of its file, without .json
	Title     string
	Question  string // what is asked, whichever algorithm answers
	Lesson    string // what its algorithm shows
	Algorithm string // the one that shows the lesson
}

// All lists the examples. The first is what a first visit opens.
func All() []Example {
	return []Example{
		{
			"town-water", "Town water", "Where should the wells go, so that every place gets its separate water lines at the least cost?",
			"The greedy places wells one at a time, always where it adds the most missing supply lines per unit of cost.", "greedy",
		},
		{
			"cut-cables", "Cables may fail", "Where should the sources go, so that everyone is still served when any one cable fails?",
			"With edge-disjoint paths one source serves everyone twice, though both paths to the far side cross Bridge.", "greedy",
		},
		{
			"failed-nodes", "Nodes may fail", "Where should the sources go, so that everyone is still served when any one node fails?",
			"The same network with node-disjoint paths: only one path may cross Bridge, so each side needs a source.", "greedy",
		},
		{
			"island-clinic", "An impossible demand", "Can Clinic get two separate lines, at any price?",
			"Clinic wants two lines, but both would pass through Pier. The cut proves that no budget is enough.", "greedy",
		},
		{
			"greedy-trap", "The greedy's trap", "Which is cheaper: one large source for everyone, or a small one for each group?",
			"Hill alone serves everyone for 61. In each round a small source looks a little better, and the greedy pays 147.", "greedy",
		},
		{
			"fibre-rings", "Fibre rings", "Which exchanges should get an uplink, so that every node has its separate paths to one?",
			"The biset algorithm adds one path a round, by choosing a node inside each smallest group that is held back.", "biset",
		},
		{
			"fire-stations", "Fire stations", "Which stations should stay open, so that every district is reached by separate roads?",
			"When all demands are equal, it is optimal to open every station and then close the dearest that can be spared.", "deletion",
		},
		{
			"radio-masts", "Radio masts", "Which masts should get a link from Studio, when each mast is paid for only once?",
			"New edges all leave Studio, so one pass is enough. Nodes are paid for, not edges: Peak brings two edges for one price.", "greedy",
		},
		{
			"parcel-hub", "Parcel hub", "Which routes into and out of Hub should be opened, so that every parcel gets through?",
			"A route needs one new edge into Hub and one out, and neither helps alone. So the greedy takes two passes.", "greedy",
		},
		{
			"exchange-links", "Exchange links", "Which links at Exchange should be bought, so that each pair has its separate paths?",
			"Demands between any pairs, and new edges only at Exchange: the biset algorithm looks at both ends of each demand.", "biset",
		},
		{
			"one-centre", "New flights through a hub", "How few new flights give each pair of cities its separate routes?",
			"Any edge may be added. Sending them all through Capital makes the problem a star, and at most doubles the cost.", "greedy",
		},
		{
			"two-centres", "New lines with no hub", "How few new lines give each pair its separate routes, when no node passes more than one?",
			"Each node passes only one path, so no single centre can carry a demand of 2. Two centres take turns.", "greedy",
		},
		{
			"village-roads", "Village roads", "Which roads should be built, so that each pair of villages has its separate routes at the least cost?",
			"The candidate roads form no star, so the paper's guarantees do not apply. The exact solver proves the optimum with cuts.", "exact",
		},
	}
}

// Instance returns a fresh copy of the instance of an example from All.
func (e Example) Instance() *model.Instance { return read(e.Name).Instance }

// Lessons returns the lessons, each as the page saved it.
func Lessons() []share.State {
	return []share.State{read("lessons/sources"), read("lessons/greedy"), read("lessons/bisets")}
}

// Proofs returns the hardness proofs, which are lessons about a reduction.
func Proofs() []share.State {
	return []share.State{read("lessons/vertex-cover"), read("lessons/dominating-set"), read("lessons/steiner-tree")}
}

func read(name string) share.State {
	data, err := files.ReadFile(name + ".json")
	if err != nil {
		panic(fmt.Sprintf("example %q: %v", name, err))
	}
	doc, _, err := jsonfile.Read(string(data), nil)
	if err != nil {
		panic(fmt.Sprintf("example %q: %v", name, err))
	}
	return doc
}
