package gadget

import (
	"math"
	"math/bits"
)

// Branch is a way that a run can take at a place in a text. At column 0, it says that the line was obeyed.
type Branch struct {
	Position
	Outcome int
}

// Probe is told of each branch that a run takes, perhaps many times. A search steers by it.
type Probe func(Branch)

func (r *run) took(at Position, outcome int) {
	if r.probe != nil {
		r.probe(Branch{at, outcome})
	}
}

// compared reports which of two numbers is greater, and roughly by how much. So getting nearer to a branch
// that has not been taken counts as news, as in the value profile of libFuzzer.
func (r *run) compared(at Position, a, b float64) {
	const exact, far = 6, 1 << 20
	if r.probe == nil {
		return
	}
	distance := 0
	if a != b {
		distance = int(math.Ceil(min(math.Abs(a-b), far)))
	}
	if distance > exact {
		distance = exact + bits.Len(uint(distance))
	}
	if a < b {
		distance = -distance
	}
	r.took(at, distance)
}
