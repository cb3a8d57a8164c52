package edit

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/render/scene"
)

// forces points at what forcing a thing sets: a node's own mark in source
// location, and in augmentation a candidate's, or those of all candidates at a node.
func forces(in *model.Instance, targets []scene.Target) []*model.Force {
	var marks []*model.Force
	chosen := make(map[scene.Target]bool, len(targets))
	for _, t := range targets {
		chosen[t] = true
		if t.Kind == scene.Node && in.Problem == model.SourceLocation {
			marks = append(marks, &in.Nodes[t.Index].Force)
		}
	}
	if !slices.Contains(Kinds(in), scene.Candidate) {
		return marks
	}
	for i, c := range in.Candidates {
		if chosen[scene.Target{Kind: scene.Candidate, Index: i}] ||
			chosen[scene.Target{Kind: scene.Node, Index: c.From}] || chosen[scene.Target{Kind: scene.Node, Index: c.To}] {
			marks = append(marks, &in.Candidates[i].Force)
		}
	}
	return marks
}

// Forces lists, once each, the ways in which some things are forced; none if they cannot be.
func Forces(in *model.Instance, targets []scene.Target) []model.Force {
	var ways []model.Force
	for _, mark := range forces(in, targets) {
		if !slices.Contains(ways, *mark) {
			ways = append(ways, *mark)
		}
	}
	return ways
}

// Force forces things in or out, or frees them.
func Force(in *model.Instance, targets []scene.Target, way model.Force) *model.Instance {
	out := in.Clone()
	for _, mark := range forces(out, targets) {
		*mark = way
	}
	return out
}

// Forced reports whether anything in the instance's problem is forced.
func Forced(in *model.Instance) bool {
	if in.Problem == model.SourceLocation {
		return slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.Force != model.Free })
	}
	return !in.AnyEdge && slices.ContainsFunc(in.Candidates, func(c model.Candidate) bool { return c.Force != model.Free })
}

// Unforce frees everything.
func Unforce(in *model.Instance) *model.Instance {
	return Force(in, All(in, scene.Node), model.Free)
}
