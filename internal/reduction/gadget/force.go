package gadget

import (
	"wellspring/core/model"
	"wellspring/internal/problem"
)

// forcedIn reports whether every solution of the original must hold the item.
func (f *facts) forcedIn(item problem.Item) bool { return problem.Force(f.in, item) == model.ForceIn }

// forceIn puts the image's source or candidate of that number into every solution.
func (b *builder) forceIn(number int) {
	if problem.UsesCandidates(b.out) {
		b.out.Candidates[number].Force = model.ForceIn
	} else if b.out.Problem == model.SourceLocation {
		b.out.Nodes[number].Force = model.ForceIn
	}
}

// inheritForce forces in what the original's forced items map to. What is forced
// out needs no such care: as a source it costs ∞, and as a candidate no loop visits it.
func (r *run) inheritForce() {
	for _, m := range r.image.forward {
		if r.forcedIn(itemOf(r.in, int(m.from))) {
			r.forceIn(int(m.to))
		}
	}
}
