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
		low, high = s.Claim.Low*max(0, low-s.Claim.Fee)+s.Claim.LowOffset, s.Claim.High*max(0, high-s.Claim.Fee)+s.Claim.HighOffset
	}
	return low, high
}

// Claim says in a sentence what is claimed for this instance.
func (im *Image) Claim() string {
	low, high, fee, lowOffset, highOffset := 1.0, 1.0, 0.0, 0.0, 0.0
	for _, s := range im.Stages {
		fee += s.Claim.Fee / low
		low, high = low*s.Claim.Low, high*s.Claim.High
		lowOffset, highOffset = lowOffset*s.Claim.Low+s.Claim.LowOffset, highOffset*s.Claim.High+s.Claim.HighOffset
	}
	original := "the original's"
	if fee > 0 {
		original += ", less a fixed cost of " + words.Number(fee)
	}
	switch shifted := lowOffset != 0 || highOffset != 0; {
	case shifted && low == high && lowOffset == highOffset:
		return fmt.Sprintf("The image's optimum is %s, where opt is %s.", linear(low, lowOffset), original)
	case shifted:
		return fmt.Sprintf("The image's optimum is between %s and %s, where opt is %s.", linear(low, lowOffset), linear(high, highOffset), original)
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

// linear writes a factor and an offset, as in "2 × opt + 5".
func linear(times, offset float64) string {
	text := "opt"
	if times != 1 {
		text = factor(times) + " × opt"
	}
	switch {
	case offset > 0:
		return text + " + " + words.Number(offset)
	case offset < 0:
		return text + " − " + words.Number(-offset)
	}
	return text
}
