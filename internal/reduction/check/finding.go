package check

import (
	"fmt"
	"math"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/reduction/chain"
)

// Verdict is the outcome of a test.
type Verdict string

// The verdicts.
const (
	Holds     Verdict = "holds"
	Fails     Verdict = "fails"
	Undecided Verdict = "undecided" // time ran out
)

// Finding is one test of a claim.
type Finding struct {
	Title   string
	Verdict Verdict
	Text    string // a sentence with the numbers
}

// The indexes in Report.Findings.
const (
	FeasibilityFinding = iota
	OptimaFinding
	mappingFindings // one for each Side, if the reduction says how solutions map
)

// Mapping is the finding on what a side's solution maps to. The report must be Mapped.
func (r *Report) Mapping(from chain.Side) Finding { return r.Findings[mappingFindings+int(from)] }

// Mapped says whether the maps of solutions were tested.
func (r *Report) Mapped() bool { return len(r.Findings) > mappingFindings }

// overall is the worst verdict of the findings.
func overall(findings []Finding) Verdict {
	verdict := Holds
	for _, f := range findings {
		if f.Verdict != Holds && verdict != Fails {
			verdict = f.Verdict
		}
	}
	return verdict
}

// feasibility tests that both sides have a solution, or neither has.
func feasibility(optima [2]Optimum) Finding {
	const title = "Feasibility"
	left, right := optima[chain.Left], optima[chain.Right]
	switch {
	case left.Status == "" || right.Status == "":
		return Finding{title, Undecided, "Time ran out before both sides had an answer."}
	case left.Solved() && right.Solved():
		return Finding{title, Holds, "Both sides have a solution."}
	case left.Solved():
		return Finding{title, Fails, "The original has a solution, and the image has none."}
	case right.Solved():
		return Finding{title, Fails, "The image has a solution, and the original has none."}
	}
	return Finding{title, Holds, "Neither side has a solution."}
}

// String is the optimum, or the range that it is known to lie in.
func (o Optimum) String() string {
	switch o.Status {
	case model.Optimal:
		return words.Number(o.Cost)
	case model.Feasible:
		return words.Number(o.LowerBound) + " to " + words.Number(o.Cost)
	case model.Infeasible:
		return "none"
	}
	return "unknown"
}

// compareOptima tests the two optima against the claim. Each is known to lie between
// a lower bound and a cost, and the verdict is Undecided unless it is the same for all values between.
func compareOptima(im *chain.Image, optima [2]Optimum) Finding {
	left, right := optima[chain.Left], optima[chain.Right]
	f := Finding{"Optima", feasibility(optima).Verdict, fmt.Sprintf("The original's optimum is %s, and the image's is %s", left, right)}
	if left.Solved() && right.Solved() {
		atMost := comparer(left.Cost)
		lowest, surelyAllowed := im.Bounds(left.LowerBound)
		surelyEnough, highest := im.Bounds(left.Cost)
		switch {
		case !atMost(right.LowerBound, highest):
			f.Verdict, f.Text = Fails, f.Text+"; the claim allows at most "+words.Number(highest)
		case !atMost(lowest, right.Cost):
			f.Verdict, f.Text = Fails, f.Text+"; the claim needs at least "+words.Number(lowest)
		case !atMost(right.Cost, surelyAllowed) || !atMost(surelyEnough, right.LowerBound):
			f.Verdict, f.Text = Undecided, f.Text+"; time ran out before they were proven"
		}
	}
	f.Text += "."
	return f
}

// mapping tests what the best solution of one side maps to.
func mapping(im *chain.Image, report *Report, from chain.Side) Finding {
	title, to := [...]string{"Solutions map forward", "Solutions map back"}[from], from.Other()
	trial := report.Trials[from]
	switch report.Optima[from].Status {
	case "":
		return Finding{title, Undecided, fmt.Sprintf("Time ran out before the %s had an answer.", from)}
	case model.Infeasible:
		return Finding{title, Holds, fmt.Sprintf("The %s has no solution to map.", from)}
	}
	start, got := fmt.Sprintf("The %s's solution", from), trial[to]
	if got.Barred {
		return Finding{title, Fails, fmt.Sprintf("%s maps to something that the %s cannot buy.", start, to)}
	}
	if got.Lacks != "" {
		return Finding{title, Fails, fmt.Sprintf("%s leaves %s in the %s.", start, got.Lacks, to)}
	}
	if len(got.Short) > 0 {
		in, demand := im.On(to), got.Short[0]
		return Finding{title, Fails, fmt.Sprintf("%s leaves %s with %d of %d paths in the %s.",
			start, words.DemandName(in, demand), got.Received[demand], problem.Required(in)[demand], to)}
	}
	text := fmt.Sprintf("%s maps from cost %s to %s", start, words.Number(trial[from].Cost), words.Number(got.Cost))
	low, high := im.Bounds(trial[chain.Left].Cost)
	atMost := comparer(trial[chain.Left].Cost)
	if from == chain.Left && !atMost(got.Cost, high) || from == chain.Right && !atMost(low, trial[chain.Right].Cost) {
		return Finding{title, Fails, text + ", more than the claim allows."}
	}
	return Finding{title, Holds, text + "."}
}

// comparer compares costs, allowing for the rounding of sums, and for the digits that are lost when a fee is taken off the original's cost.
func comparer(original float64) (atMost func(a, b float64) bool) {
	return func(a, b float64) bool { return a <= b+1e-9*max(math.Abs(a), math.Abs(b))+1e-11*original }
}
