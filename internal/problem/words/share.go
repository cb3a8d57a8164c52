package words

import (
	"math"
	"strconv"
	"strings"
)

// Share writes a small positive share, rounded up to a power of ten, as in "one part in 10⁹".
func Share(share float64) string {
	exponent := strconv.Itoa(int(-math.Log10(share) + 1e-9))
	raised := []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")
	return "one part in 10" + strings.Map(func(digit rune) rune { return raised[digit-'0'] }, exponent)
}
