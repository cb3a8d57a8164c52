package argument

import (
	"fmt"
	"math/big"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/prove/casework"
)

// method says how to read the claims, and why they bound the cost.
func (w *writer) method() string {
	thing, text := "edge", "A demand asks for paths that share no edge. "
	if w.in.Problem == model.SourceLocation {
		text = "A node asks for paths that start at sources and share no edge. "
	}
	switch {
	case w.in.Problem == model.SourceLocation:
		thing = "source"
	case problem.PaysForNodes(w.in):
		thing = "node"
	}
	text += "Each numbered region lets too few of them in, so something must be bought for it. "
	if w.separate {
		return text + fmt.Sprintf("No %s helps two regions, so what they cost adds up.", thing)
	}
	text += fmt.Sprintf("One %[1]s may help several regions. So give each missing path a price, and charge it to every %[1]s that could bring it. "+
		"If none is charged more than it costs, every answer costs at least the sum of the prices.", thing)
	if w.overcharged {
		text += " Where one is charged more, the excess is taken off again."
	}
	if roots := w.proof.Roots; len(roots) > 0 {
		text += fmt.Sprintf(" Think of each bought edge as pointing away from %s. It points only one way, so its two directions are charged apart.", w.node(roots[0]))
	}
	return text
}

// isSeparate reports whether a proof can be told without prices: it has no cases, no variable
// serves two of its rows, and none is charged more than it costs.
func (w *writer) isSeparate() bool {
	serves := make([]bool, len(w.Variables))
	for _, part := range w.proof.Parts {
		if len(w.proof.Roots) > 0 || part.Case.Then != nil || part.Case.Split != nil {
			return false
		}
		for _, p := range part.Case.Prices {
			price := big.NewRat(p[1], max(part.Case.Over, 1))
			for _, t := range w.rows[p[0]].Terms {
				if serves[t.Variable] || t.Weight < 0 || times(price, t.Weight).Cmp(casework.Decimal(w.Variables[t.Variable].Cost)) > 0 {
					return false
				}
				serves[t.Variable] = true
			}
		}
	}
	return true
}
