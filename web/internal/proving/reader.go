package proving

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"wellspring/internal/solver/argument"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
)

// firstClaims is how many of a case's claims are listed until someone asks for all.
const firstClaims = 50

const claimPrefix = "claim-"

// ClaimID is the id of the element of a claim, by its number from 1.
func ClaimID(number int) string { return claimPrefix + strconv.Itoa(number) }

// Reader is a place in a proof: a case, and perhaps one of its claims. Claims are numbered from 1, and 0 is none.
type Reader struct {
	Path []int // from the whole argument down to the case at hand, each an index in Cases

	pointed, picked int
	listsAll        bool
	withAnswer      bool
	frame           *trace.Frame // kept, since the scene knows a frame by its address

	proof *job.Proof
	met   []int // what each demand receives under an answer
	shell *shell.Shell
}

// Trail lists the cases from the whole argument down to the one at hand. It is empty if there is nothing to read.
func (r *Reader) Trail() []*argument.Case {
	if r.proof == nil || r.proof.Argument == nil {
		return nil
	}
	trail := []*argument.Case{r.proof.Argument}
	for depth, i := range r.Path {
		trail = append(trail, &trail[depth].Cases[i])
	}
	return trail
}

// Case is the case at hand. It is empty if there is nothing to read.
func (r *Reader) Case() *argument.Case {
	if trail := r.Trail(); trail != nil {
		return trail[len(r.Path)]
	}
	return &argument.Case{}
}

// GoTo opens the case at the end of a path.
func (r *Reader) GoTo(path []int) {
	*r = Reader{Path: path, proof: r.proof, met: r.met, shell: r.shell}
	r.shell.Host.Focus(HeadingID)
}

// resume goes as far along a path as this proof has cases, and lights a claim there.
func (r *Reader) resume(path []int, claim int) {
	for _, i := range path {
		if i < 0 || i >= len(r.Case().Cases) {
			return
		}
		r.Path = r.Below(i)
	}
	if claim > 0 && claim <= len(r.Case().Claims) {
		r.picked, r.listsAll = claim, claim > firstClaims
	}
}

// Below is the path to one of the cases that the one at hand splits into.
func (r *Reader) Below(i int) []int { return append(slices.Clip(r.Path), i) }

// Next is the path to the case that follows the one at hand and all below it, or nil if none does.
func (r *Reader) Next() []int {
	trail := r.Trail()
	for depth, i := range slices.Backward(r.Path) {
		if i+1 < len(trail[depth].Cases) {
			return append(slices.Clone(r.Path[:depth]), i+1)
		}
	}
	return nil
}

// Listed is how many of the case's claims the panel lists.
func (r *Reader) Listed() int {
	all := len(r.Case().Claims)
	if r.listsAll {
		return all
	}
	return min(all, firstClaims)
}

// ListAll has the panel list every claim, and goes to the first that it adds.
func (r *Reader) ListAll() { r.Pick(firstClaims + 1) }

// Lit is the number of the claim that stands out. A canvas that has yet to be painted
// again may have named a region of another case.
func (r *Reader) Lit() int {
	if lit := cmp.Or(r.pointed, r.picked); lit <= len(r.Case().Claims) {
		return lit
	}
	return 0
}

// Point lights a claim for as long as a pointer rests on it or on its region.
func (r *Reader) Point(number int) {
	if number != r.pointed {
		r.pointed, r.frame = number, nil
		r.shell.Changed()
	}
}

// Pick keeps a claim lit and gives it the keyboard, or lets go of it if it was picked before.
func (r *Reader) Pick(number int) {
	if number == r.picked {
		number = 0
	}
	r.pointed, r.picked, r.frame = 0, number, nil
	r.listsAll = r.listsAll || number > firstClaims
	r.shell.Host.Focus(ClaimID(number))
}

// Focused lights the claim whose element has got the keyboard, or none if the id is that of another element.
func (r *Reader) Focused(id string) {
	number, _ := strconv.Atoi(strings.TrimPrefix(id, claimPrefix)) // 0 for another element
	r.pointed, r.picked, r.frame = 0, number, nil
}

// ToggleAnswer puts the best answer on the canvas, or takes it off.
func (r *Reader) ToggleAnswer() {
	r.withAnswer, r.pointed, r.picked, r.frame = !r.ShowsAnswer(), 0, 0, nil
}

// ShowsAnswer reports whether the canvas shows the best answer. A claim speaks of the drawing
// before anything is bought, so the answer waits until it is asked for and no claim is lit.
func (r *Reader) ShowsAnswer() bool { return r.withAnswer && r.Lit() == 0 || r.Trail() == nil }

// Frame is what the canvas shows: the case at hand, with the charges of the lit claim alone if it has any.
func (r *Reader) Frame() *trace.Frame {
	if r.frame != nil {
		return r.frame
	}
	c := r.Case()
	frame := c.Frame()
	if r.ShowsAnswer() {
		frame.Held, frame.Received = r.proof.Held, r.met
	}
	if lit := r.Lit(); lit > 0 {
		claim := &c.Claims[lit-1]
		frame.Lit, frame.Focus = lit, claim.Focus
		if len(claim.Charges) > 0 {
			frame.Charges = claim.Charges
		}
	}
	r.frame = &frame
	return r.frame
}
