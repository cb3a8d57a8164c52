package chain

import (
	"fmt"

	"wellspring/internal/problem/words"
)

// Bounds returns the least and the most that the image's optimum may be, by
// the stages' claims, when the original's is cost. Both rise with cost.
func (im *Image) Bounds(cost float64) (low, high float64) {
	low, high = cost, cost
	for _, s := range im.Stages {
		low, high = s.Claim.Low*max(0, low-s.Claim.Fee), s.Claim.High*max(0, high-s.Claim.Fee)
	}
	return low, high
}

// Claim says in a sentence what is claimed for this instance.
func (im *Image) Claim() string {
	low, high, fee := 1.0, 1.0, 0.0
	for _, s := range im.Stages {
		fee += s.Claim.Fee / low
		low, high = low*s.Claim.Low, high*s.Claim.High
	}
	original := "the original's"
	if fee > 0 {
		original += ", less a fixed cost of " + words.Number(fee)
	}
	switch {
	case low == 1 && high == 1:
		return "The image's optimum is the same as " + original + "."
	case low == high:
		return fmt.Sprintf("The image's optimum is %s times %s.", factor(low), original)
	}
	return fmt.Sprintf("The image's optimum is between %s and %s times %s.", factor(low), factor(high), original)
}

func factor(x float64) string {
	if x < 1 {
		return "1/" + words.Number(1/x)
	}
	return words.Number(x)
}
