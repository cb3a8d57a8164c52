package worst

import (
	"fmt"

	"wellspring/internal/problem/words"
)

// Text says what was found for an algorithm, or for Fractional.
func (f Found) Text(algorithm string) string {
	text := fmt.Sprintf("the %s algorithm pays %s where the optimum is %s", algorithm, words.Number(f.Over[0]), words.Number(f.Over[1]))
	if algorithm == Fractional {
		text = fmt.Sprintf("the optimum is %s where τ* is %s", words.Number(f.Over[0]), words.Quotient(f.Over[1]))
	}
	text = fmt.Sprintf("On %s, %s: a ratio of %.3f.", words.Count(len(f.Instance.Nodes), "node"), text, f.Ratio)
	if f.Guarantee != nil {
		text += " Its guarantee there is " + words.Ratio(*f.Guarantee) + "."
	}
	return text
}
