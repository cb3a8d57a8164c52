// Package value reads one cell or field as people type it:
// ∞ in its usual spellings, decimal commas, grouped thousands.
package value

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/input"
)

// ParseCost reads a number from 0 to model.MaxCost, or ∞.
func ParseCost(text string) (float64, error) {
	return span{most: model.MaxCost, infinite: true}.parse(text)
}

// ParseLimit reads a supply p or a capacity q; ∞ gives model.Inf.
func ParseLimit(text string) (int, error) {
	x, err := span{most: model.MaxCount, whole: true, infinite: true}.parse(text)
	return int(min(x, model.Inf)), err
}

// ParseCount reads a whole number from 0 to model.MaxCount, such as a demand.
func ParseCount(text string) (int, error) {
	x, err := span{most: model.MaxCount, whole: true}.parse(text)
	return int(x), err
}

// ParseCopies reads a number of parallel edges, from 1 to model.MaxCount.
func ParseCopies(text string) (int, error) {
	x, err := span{least: 1, most: model.MaxCount, whole: true}.parse(text)
	return int(x), err
}

// ParseCoordinate reads a number of either sign, up to model.MaxCoordinate.
func ParseCoordinate(text string) (float64, error) {
	return span{least: -model.MaxCoordinate, most: model.MaxCoordinate}.parse(text)
}

// Missing reports whether text is one of the ways in which programs write "no value".
func Missing(text string) bool {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "", "-", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none":
		return true
	}
	return false
}

// Numeric reports whether text is a number or ∞, under either decimal mark.
func Numeric(text string) bool {
	_, err := number(text)
	return err == nil || errors.Is(err, errAmbiguous)
}

// span is the range of values that a field may take.
type span struct {
	least, most     float64
	whole, infinite bool
}

func (s span) parse(text string) (float64, error) {
	x, err := number(text)
	var fault string
	switch {
	case errors.Is(err, errAmbiguous):
		return 0, Ambiguous(text)
	case strings.TrimSpace(text) == "":
		return 0, fmt.Errorf("the value is missing; use %v", s)
	case err != nil:
		fault = "is not a number"
	case math.IsInf(x, 1) && s.infinite:
		return x, nil
	case x < 0 && s.least >= 0:
		fault = "is negative"
	case x < s.least:
		fault = "is too small"
	case x > s.most:
		fault = "is too large"
	case s.whole && x != math.Trunc(x):
		fault = "is not a whole number"
	case x == 0:
		return 0, nil // without the sign of -0
	default:
		return x, nil
	}
	return 0, fmt.Errorf("%s %s; use %v", input.Quote(text), fault, s)
}

func (s span) String() string {
	kind, infinity := "a number", ""
	if s.whole {
		kind = "a whole number"
	}
	if s.infinite {
		infinity = ", or inf"
	}
	return fmt.Sprintf("%s from %g to %g%s", kind, s.least, s.most, infinity)
}
