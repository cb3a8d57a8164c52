package search

// small is the size up to which a program costs less to go on with than to set up anew.
const small = 1000

// strengthenRoot looks for answers near the root's point, and adds cutting planes unless fixing has
// already made a restart worthwhile. It returns the new bound, not rounded up.
func (t *tree) strengthenRoot(root *node, bound float64) float64 {
	const effort = 300 // of local search, for each term
	if root.bound < t.cutoff {
		t.roundPoint()
	}
	if root.bound >= t.cutoff || t.Budget.Spent() {
		return bound
	}
	t.solved = true
	t.fixByReducedCost(root, bound)
	if t.lazy == nil && t.size > small && t.worthPresolving(t.lower, t.upper, restartShare) {
		return bound
	}
	if !t.uncut && !t.plain() {
		bound = t.cutRoot(root, bound)
	}
	if root.bound < t.cutoff && t.lazy == nil && !t.inRINS && t.size > small {
		t.Budget.Within(effort*t.size, t.searchLocally)
	}
	if root.bound < t.cutoff && t.lazy == nil {
		t.rins()
	}
	return bound
}

// cutRoot adds rounds of cutting planes to the root until they stop closing its gap, and rounds
// each point on the way. If they have closed too little of it for what they add to each pivot, they
// are taken out again. It returns the new bound, not rounded up.
func (t *tree) cutRoot(root *node, bound float64) float64 {
	const patience, fairPart, worthKeeping = 3, 0.02, 0.15
	plain, start, upper := t.lp.Save(), bound, t.upper
	if t.log != nil {
		upper = t.program.Upper // a logged row must hold in every case
	}
	for idle := 0; root.bound < t.cutoff && idle < patience && !t.Budget.Spent(); {
		planes := t.lp.CuttingPlanes(upper, 20+len(t.program.Rows)/2)
		if len(planes) == 0 {
			break
		}
		t.purge()
		for i := range planes {
			t.add(planes[i].Row, &planes[i])
		}
		before := bound
		bound = t.solveNode(root)
		if root.bound < t.cutoff {
			t.roundPoint()
		}
		if bound-before < fairPart*(t.cutoff-before) {
			idle++
		}
	}
	if root.bound >= t.cutoff || t.lazy != nil || t.Budget.Spent() {
		return bound
	}
	t.uncut = bound-start < worthKeeping*(t.cutoff-start)
	if t.uncut {
		t.lp.Load(plain)
	} else {
		t.lp.Purge(t.listed(), 0)
	}
	t.lp.Forget()
	return t.solveNode(root)
}
