package cuts

// smallNetwork is the number of arcs up to which a flow may search the whole network.
const smallNetwork = 1 << 16

// level is a vertex's place in one phase of Dinic's algorithm.
type level struct {
	depth int32 // its distance from the sink
	next  int32 // the first arc into it that is not known to be blocked
}

// augmentInPhases is augment for a flow of many paths, by Dinic's algorithm. Each phase searches
// all that can reach the sink once, and then sends flow along as many of the shortest paths from
// each start as it can.
func (p *maxFlow) augmentInPhases(goal int32) bool {
	if p.levels == nil {
		p.levels = make([]level, len(p.marks))
	}
	for p.flow < goal {
		found := p.findLevels()
		if !found {
			return false
		}
		p.flow += p.pull(p.demands[p.rank].Sink, goal-p.flow)
	}
	return true
}

// findLevels searches breadth first and backwards from the sink, and reports whether it has met a
// vertex that may start a path. It does not search beyond those.
func (p *maxFlow) findLevels() (found bool) {
	sink, first, residual := p.demands[p.rank].Sink, p.first, p.residual
	queue := p.begin(sink)
	p.levels[sink] = level{0, first[sink]}
	for i := 0; i < len(queue); i++ {
		x := queue[i]
		if p.marks[x].rank < p.rank {
			found = true
			continue
		}
		p.budget.Work += 8 + int(first[x+1]-first[x])
		for a, end := first[x], first[x+1]; a < end; a++ {
			if residual[a] == 0 {
				continue
			}
			if y := p.tail[a]; !p.reached(y) {
				p.marks[y].stamp, p.marks[y].arc = p.stamp, a
				p.levels[y] = level{p.levels[x].depth + 1, first[y]}
				queue = append(queue, y)
			}
		}
	}
	p.queue = queue
	return found
}

// pull brings up to want units to a vertex from the levels behind it, and returns how many came.
func (p *maxFlow) pull(x, want int32) (got int32) {
	if p.marks[x].rank < p.rank {
		return want
	}
	at := &p.levels[x]
	for end := p.first[x+1]; at.next < end; at.next++ {
		a := at.next
		if y := p.tail[a]; p.residual[a] > 0 && p.levels[y].depth == at.depth+1 && p.reached(y) {
			amount := p.pull(y, min(want-got, p.residual[a]))
			if amount > 0 {
				p.residual[a] -= amount
				p.residual[p.twin[a]] += amount
				p.changed = append(p.changed, a)
				got += amount
			}
			if got == want {
				break
			}
		}
	}
	return got
}
