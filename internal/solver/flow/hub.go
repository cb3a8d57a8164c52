package flow

// hubFrom is the degree from which a vertex counts as a hub.
const hubFrom = 64

// shortCut looks for a path of a few residual arcs from the source to a hub that the search has
// reached, and marks it. That saves queueing all of the hub's neighbours. The source may have an
// arc to the hub, as to the centre of a star, or to the other half of the hub's node. Or it may
// have one to a neighbour, as the root does where there are many sources.
func (f *Flow) shortCut(hub int32) bool {
	const neighbours = 32 // that are tried
	through := f.net.First[hub]
	found := f.feeds(hub) || f.follow(through) && f.feeds(f.net.Tail[through])
	for a := through; a < through+neighbours && !found; a++ {
		found = f.leadsBack(a, 2)
	}
	return found
}

// leadsBack follows an arc backwards, and then at most steps more, and reports whether that leads
// to the source. It tries only the first arc into each vertex, which is the one through a node or
// from the root. It marks the arcs that it follows.
func (f *Flow) leadsBack(arc int32, steps int) bool {
	x := f.net.Tail[arc]
	return f.follow(arc) && (x == f.source || steps > 0 && f.leadsBack(f.net.First[x], steps-1))
}

// follow marks an arc as the next one on the path from its tail, and reports whether it could: the
// arc has room, and the search has not reached its tail.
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
