package flow

// hubFrom is the number of arcs from which a vertex counts as a hub.
const hubFrom = 64

// shortCut looks for a short residual path from the source to a hub that a search
// has come to, and marks it, so that the hub's neighbours need not all be queued.
// The source may feed the hub, as it does the centre of a star, or the vertex
// before it. Or it may feed a neighbour, as the root does where sources are dense.
func (f *Flow) shortCut(hub int32) bool {
	const neighbours = 32 // that are tried
	through := f.net.First[hub]
	if f.feeds(hub) || f.follow(through) && f.feeds(f.net.Tail[through]) {
		return true
	}
	for a := through; a < through+neighbours; a++ {
		if f.leadsBack(a, 2) {
			return true
		}
	}
	return false
}

// leadsBack reports whether the source can reach an arc by way of a few first arcs,
// which are those through a node and those of a supply, and marks the way.
func (f *Flow) leadsBack(arc int32, steps int) bool {
	x := f.net.Tail[arc]
	return f.follow(arc) && (x == f.source || steps > 0 && f.leadsBack(f.net.First[x], steps-1))
}

// follow marks an arc as the way on from its tail, unless it is full or the search has been there.
func (f *Flow) follow(arc int32) bool {
	x := f.net.Tail[arc]
	if f.residual[arc] == 0 || f.Reached(x) {
		return false
	}
	f.marks[x].arc = arc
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
