package alternative

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/algo"
)

// Settled says why the instance leaves no choice about an item, or "" if it leaves one.
func Settled(in *model.Instance, item problem.Item) string {
	switch name, force := words.Name(in, item), problem.Force(in, item); {
	case force == model.ForceIn:
		return name + " is forced in, so every answer has it."
	case force == model.ForceOut:
		return name + " is forced out, so no answer has it."
	case problem.Buyable(in, item):
		return ""
	case problem.PaysForNodes(in):
		return "An end of " + name + " costs ∞, so no answer has it."
	default:
		return name + " costs ∞, so no answer has it."
	}
}

// indispensable says that there is no answer without an item, and names the first demand that shows it.
func indispensable(in *model.Instance, item problem.Item, unmet []model.Unmet) string {
	text := "No answer does without " + words.Name(in, item) + ", whatever it costs"
	if len(unmet) == 0 {
		return text + "."
	}
	u, at := unmet[0], in.Index()
	who := words.Node(in, at[u.To])
	if in.Problem == model.Augmentation {
		who = words.Node(in, at[u.From]) + " to " + who
	}
	return fmt.Sprintf("%s: with everything else bought, %s gets %s.", text, who, words.Shortfall(u.Flow, u.Demand))
}

// Title names the other answer: "the cheapest answer with Mill", or "the best answer found without Mill".
func Title(in *model.Instance, q Question, other *Answer) string {
	best, side := "the cheapest answer", " with "
	if !other.Proven() {
		best = "the best answer found"
	}
	if q.Chosen() {
		side = " without "
	}
	return best + side + words.Name(in, q.Item)
}

// Changes lists what the other answer holds that the answer at hand does not, and the reverse.
func Changes(q Question, other *Answer) (gained, lost []problem.Buy) {
	return problem.Merge(other.Held, algo.Negated(q.Answer.Held)), problem.Merge(q.Answer.Held, algo.Negated(other.Held))
}

func describe(in *model.Instance, q Question, found Finding) string {
	other := found.Other
	text := fmt.Sprintf("T%s costs %s %s: it %s.", Title(in, q, other)[1:], words.Number(other.Cost), margin(other.Cost, q.Answer.Cost), swap(in, q, other))
	switch tolerance := max(other.Tolerance, q.Answer.Tolerance); {
	case !other.Proven():
		return text + " Time ran out before a proof; no such answer costs less than " + words.Bound(other.LowerBound) + "."
	case tolerance > 0:
		text += " That is proven to within " + words.Share(tolerance) + "."
	}
	if found.BreakEven != nil {
		text += " " + turningPoint(in, q, *found.BreakEven)
	}
	return text
}

// margin sets the other answer's cost against that of the answer at hand.
func margin(other, own float64) string {
	switch more := problem.Difference(other, own); {
	case more > 0:
		return "(" + words.Number(more) + " more)"
	case more < 0:
		return "(" + words.Number(-more) + " less)"
	default:
		return "too"
	}
}

// swap says how the other answer differs, with the item that is asked about first.
func swap(in *model.Instance, q Question, other *Answer) string {
	list := func(buys []problem.Buy) string {
		if i := slices.IndexFunc(buys, func(b problem.Buy) bool { return b.Item == q.Item }); i > 0 {
			buys = slices.Concat(buys[i:i+1], buys[:i], buys[i+1:])
		}
		return words.Buys(in, buys)
	}
	switch gained, lost := Changes(q, other); {
	case len(lost) == 0:
		return "only adds " + list(gained)
	case len(gained) == 0:
		return "only drops " + list(lost)
	default:
		return "takes " + list(gained) + " in place of " + list(lost)
	}
}

// turningPoint says at what cost the item enters the cheapest answer, or leaves it.
func turningPoint(in *model.Instance, q Question, breakEven float64) string {
	name, cost := words.Name(in, q.Item), words.Number(breakEven)
	const long = 12 // more letters than this are the digits of a quotient such as a third
	if len(cost) > long && words.Quotient(breakEven) != cost {
		cost = "about " + words.Quotient(breakEven)
	}
	switch {
	case q.Chosen():
		return fmt.Sprintf("%s drops out if its cost rises above %s.", name, cost)
	case breakEven > 0:
		return fmt.Sprintf("%s comes in if its cost falls below %s.", name, cost)
	default:
		return fmt.Sprintf("Even for free, %s would make no answer cheaper.", name)
	}
}
