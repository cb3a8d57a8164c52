package flow

// hubFrom is the number of arcs from which a vertex counts as a hub.
const hubFrom = 64

// shortCut looks for a residual path from the source to a hub that a search has
// come to: one arc, or one and then the hub's first, which leads through a node.
// It marks what it finds. So a path through the centre of a star does not cost a
// look at every leaf.
func (f *Flow) shortCut(hub int32) bool {
	through := f.net.First[hub]
	before := f.net.Tail[through]
	switch {
	case f.feeds(hub):
		return true
	case f.residual[through] == 0 || f.Reached(before) || !f.feeds(before):
		return false
	}
	f.marks[before].arc = through
	return true
}

// feeds marks a residual arc from the source to a vertex, and reports whether
// there is one. It does not look if the source is a hub too.
func (f *Flow) feeds(vertex int32) bool {
	net := f.net
	from, to := net.First[f.source], net.First[f.source+1]
	for a := from; a < to && to-from < hubFrom; a++ {
		if out := net.Twin[a]; net.Tail[a] == vertex && f.residual[out] > 0 {
			f.marks[f.source].arc = out
			return true
		}
	}
	return false
}
