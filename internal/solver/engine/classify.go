package engine

import (
	"wellspring/core/model"
)

// Case is the kind of problem that an instance is, and what is known of that kind.
type Case struct {
	Name       string // its cell of the paper's Table 1, or its kind of augmentation
	Known      string // in a few plain sentences
	Polynomial bool   // the kind is known to be solvable in polynomial time
}

const (
	knownGreedy   = "The greedy is within a logarithmic factor of the optimum (Theorems 1 and 2)."
	knownBiset    = " The biset algorithm is within a factor that depends only on the largest demand k (Theorem 3)."
	knownSetCover = "as hard as Set Cover, so no fast algorithm can promise better than a logarithmic factor, unless P = NP"
)

// Classify names the case that a valid instance is in.
func Classify(in *model.Instance) Case {
	if in.Problem == model.SourceLocation {
		return classifyLocation(in)
	}
	return classifyAugmentation(in)
}

func pick(first bool, a, b string) string {
	if first {
		return a
	}
	return b
}

// polynomial is a case that can be solved in polynomial time, for the reason given.
func polynomial(name, why string) Case {
	return Case{Name: name, Known: "Solvable in polynomial time: " + why + ".", Polynomial: true}
}

// everyNode reports whether a test holds for the supply and the capacity of each node. Those of at
// least the largest demand never bind, so it is given that in their place.
func everyNode(in *model.Instance, test func(p, q int) bool) bool {
	k := max(in.MaxDemand(), 1)
	for v := range in.Nodes {
		if !test(min(in.Supply(v), k), min(in.Capacity(v), k)) {
			return false
		}
	}
	return true
}
