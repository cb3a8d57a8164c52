// Package setcover reads and writes Set Cover instances, in the form that the reduction "set-cover" starts from.
package setcover

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"wellspring/core/model"
)

// Parse reads a Set Cover instance, one set a line, as "A: 1 2 3",
// "A = {1, 2, 3}" or just "1 2 3". It returns the sets as a placed graph: each
// set costs 1 and points to its elements, which cost ∞ and have demand 1.
func Parse(text string) (*model.Instance, error) {
	in := model.New()
	in.Name, in.Directed, in.Connectivity = "Set Cover", true, model.Lambda
	var members [][]string
	lineOf := map[string]int{}
	for i, line := range strings.Split(strings.TrimPrefix(text, "\uFEFF"), "\n") {
		line, _, _ = strings.Cut(line, "#")
		if strings.TrimSpace(line) == "" {
			continue
		}
		name := fmt.Sprintf("S%d", len(members)+1)
		if at := strings.IndexAny(line, ":="); at >= 0 {
			name, line = strings.TrimSpace(line[:at]), line[at+1:]
		}
		switch {
		case name == "" || strings.ContainsAny(line, ":="):
			return nil, fmt.Errorf("line %d: write one set a line, as in \"A: 1 2 3\"", i+1)
		case lineOf[name] > 0:
			return nil, fmt.Errorf("line %d: the set %q is already on line %d", i+1, name, lineOf[name])
		}
		lineOf[name] = i + 1
		in.Nodes = append(in.Nodes, model.NewNode(name))
		members = append(members, strings.FieldsFunc(line, func(r rune) bool {
			return unicode.IsSpace(r) || strings.ContainsRune(",;{}[]()", r)
		}))
	}
	if len(members) == 0 {
		return nil, errors.New("there are no sets; write one a line, as in \"A: 1 2 3\"")
	}
	if err := addElements(in, members, lineOf); err != nil {
		return nil, err
	}
	placeRow(in.Nodes[:len(members)], len(in.Nodes)-len(members), 0)
	placeRow(in.Nodes[len(members):], len(members), 1)
	return in, in.Validate()
}

// addElements adds the members of each set, in order of first mention, and the edges to them.
func addElements(in *model.Instance, members [][]string, lineOf map[string]int) error {
	index := map[string]int{}
	var lastSet []int // by element: the last set that held it
	for set, names := range members {
		for _, name := range names {
			if lineOf[name] > 0 {
				return fmt.Errorf("line %d: %q is the name of a set, and cannot be an element too", lineOf[in.Nodes[set].ID], name)
			}
			e, known := index[name]
			if !known {
				e = len(lastSet)
				index[name], lastSet = e, append(lastSet, -1)
				element := model.NewNode(name)
				element.Cost, element.D = math.Inf(1), 1
				in.Nodes = append(in.Nodes, element)
			}
			if lastSet[e] != set {
				lastSet[e] = set
				in.Edges = append(in.Edges, model.Edge{From: set, To: len(members) + e, Count: 1})
			}
			if len(in.Nodes) > model.MaxNodes || len(in.Edges) > model.MaxEdges {
				return in.Validate()
			}
		}
	}
	return nil
}

// placeRow spreads nodes over the width that they or those of the other row need.
func placeRow(row []model.Node, others int, level float64) {
	width := 90 * float64(max(len(row), others))
	for i := range row {
		row[i].X, row[i].Y = width*(float64(i)+0.5)/float64(len(row)), level*max(180, width/3)
		row[i].Placed = true
	}
}

// Print writes the nodes without demand as sets of the nodes that they point
// to, as Parse reads them. It returns "" unless the instance has that form.
func Print(in *model.Instance) string {
	neither := func(n model.Node) bool { return (n.D != 0 || n.Cost != 1) && (n.D != 1 || !math.IsInf(n.Cost, 1)) }
	if in.Problem != model.SourceLocation || !in.Directed || slices.ContainsFunc(in.Nodes, neither) {
		return ""
	}
	members := make([][]string, len(in.Nodes))
	for _, e := range in.Edges {
		if in.Nodes[e.From].D != 0 || in.Nodes[e.To].D != 1 {
			return ""
		}
		members[e.From] = append(members[e.From], in.Nodes[e.To].ID)
	}
	var text strings.Builder
	for v, n := range in.Nodes {
		if n.D == 0 {
			text.WriteString(strings.Join(slices.Concat([]string{n.ID + ":"}, members[v]), " ") + "\n")
		}
	}
	return text.String()
}
