package problem

import (
	"slices"

	"wellspring/core/model"
)

// RootedUniformly reports whether an augmentation asks for the same number of paths between a root
// and every other node, and for nothing else. In a directed graph they must all start at the root,
// or all end there.
func RootedUniformly(in *model.Instance, root int) bool {
	return uniformFrom(in, root, true, !in.Directed) || uniformFrom(in, root, false, true)
}

// uniformFrom reports whether each other node has a demand of k, and there are
// no demands but those that start (if out) or end (if back) at the root.
func uniformFrom(in *model.Instance, root int, out, back bool) bool {
	k, need := in.MaxDemand(), make([]int, len(in.Nodes))
	for _, d := range in.Demands {
		switch {
		case d.R == 0:
		case out && d.From == root:
			need[d.To] = max(need[d.To], d.R)
		case back && d.To == root:
			need[d.From] = max(need[d.From], d.R)
		default:
			return false
		}
	}
	if root != None {
		need[root] = k
	}
	return !slices.ContainsFunc(need, func(r int) bool { return r != k })
}
