package greedy

import "slices"

// script is the pseudo-code of one form of the greedy, with the lines that steps point at.
type script struct {
	title  string
	code   []string
	centre int    // where a centre's run begins
	passes [2]int // where each pass begins
	weigh  int    // the first line in the loop; pick, flow and the end of two passes follow it
}

func loop(indent, weigh, pick string) []string {
	return []string{
		indent + "while some demand is short:",
		indent + "  gain ← missing paths that " + weigh + " would add",
		indent + "  " + pick + " with the best gain ÷ cost",
		indent + "  send flow along the new paths",
	}
}

func locationScript() script {
	return script{title: "Greedy (Theorems 1 and 2)", weigh: 2, code: slices.Concat(
		[]string{"add a root s; a source v gets p(v) edges from s"},
		loop("", "each node", "choose the node"),
		[]string{"return the sources"},
	)}
}

func onePassScript(thing string) script {
	return script{title: "Greedy on a star (Theorems 1 and 2)", weigh: 2, code: slices.Concat(
		[]string{"let a be the centre of the candidate edges"},
		loop("", "each "+thing, "buy the "+thing),
		[]string{"return the edges bought"},
	)}
}

func twoPassScript(thing string) script {
	return script{title: "Greedy in two passes (Theorems 1 and 2)", passes: [2]int{1, 2}, weigh: 5, code: slices.Concat(
		[]string{
			"let a be the centre of the candidate edges",
			"pass 1: buy edges out of a, as if all into a were there",
			"pass 2: buy edges into a, as if all out of a were there",
			"in each pass:",
		},
		loop("  ", "each "+thing, "buy the "+thing),
		[]string{"keep the edges of both passes", "return them"},
	)}
}

func centresScript(centres int) script {
	title, choose := "Greedy through one centre (Observation 1)", "choose a centre a that can pass k paths"
	offer := "offer k edges between a and every other node"
	if centres > 1 {
		title, choose = "Greedy through several centres (Observation 1)", "choose centres whose capacities add up to k"
		offer = "for each centre a: let q(a) = ∞, offer k edges to each node"
	}
	return script{title: title, centre: 1, passes: [2]int{2, 3}, weigh: 6, code: slices.Concat(
		[]string{
			choose, offer,
			"  pass 1: buy edges out of a, as if all into a were there",
			"  pass 2: buy edges into a, as if all out of a were there",
			"  in each pass:",
		},
		loop("    ", "each edge", "buy the edge"),
		[]string{"  keep the edges of both passes", "return all edges bought"},
	)}
}
