// Package words writes numbers, names and lists as they stand in sentences for people.
package words

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

const (
	listed = 6     // the most phrases in a list
	noise  = 1e-14 // the share of a number that may be rounding error
)

// Number writes a cost without the noise that sums of decimals gather, or "∞".
func Number(x float64) string { return rounded(x, 13) }

// Cost writes a cost for display, with all its digits.
func Cost(cost float64) string {
	if math.IsInf(cost, 1) {
		return "∞"
	}
	return Exact(cost)
}

// Limit writes a supply or a capacity for display.
func Limit(limit int) string {
	if limit == model.Inf {
		return "∞"
	}
	return strconv.Itoa(limit)
}

// Exact writes a finite number with the fewest digits that give it back.
func Exact(x float64) string {
	switch {
	case x == 0:
		return "0"
	case math.Abs(x) < 1e-6:
		return strconv.FormatFloat(x, 'e', -1, 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// Ratio writes a guarantee with two decimals at most, rounded up so that it stays true.
func Ratio(x float64) string { return Number(math.Ceil(100*x*(1-noise)) / 100) }

// Bound writes a lower bound with two decimals at most, or three digits if it is
// below 1, rounded down so that it stays true.
func Bound(x float64) string {
	scale := 100.0
	for x > 0 && x*scale < 100 && scale < 1e300 {
		scale *= 10
	}
	return Number(math.Floor(scale*x*(1+noise)) / scale)
}

// Quotient writes a number to the nearest two decimals, or three digits if it is below 1.
func Quotient(x float64) string {
	if x < 1 {
		return rounded(x, 3)
	}
	return Number(math.Round(100*x) / 100)
}

func rounded(x float64, digits int) string {
	switch {
	case math.IsInf(x, 1):
		return "∞"
	case math.IsInf(x, -1):
		return "-∞"
	}
	return Exact(Significant(x, digits))
}

// Significant rounds a number to so many significant digits.
func Significant(x float64, digits int) float64 {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64) // what FormatFloat writes always parses
	return x
}

// Count writes a number with its noun, such as "1 path" or "3 paths".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// Are is Count with its verb: "1 path is" or "3 paths are".
func Are(n int, noun string) string {
	if n == 1 {
		return Count(n, noun) + " is"
	}
	return Count(n, noun) + " are"
}

// Clip cuts a user's text to the length that is shown. A file may hold a name of many megabytes.
func Clip(text string) string {
	const longest = 1000 // bytes
	if len(text) <= longest {
		return text
	}
	return strings.ToValidUTF8(text[:longest], "") + "…"
}

// Node is a node's name in a sentence or a picture.
func Node(in *model.Instance, v int) string { return Clip(in.Nodes[v].Name()) }

// Name is an item's name in a sentence: "Mill", "Mill–Farm" or "Mill→Farm".
func Name(in *model.Instance, item problem.Item) string {
	if item.Node != problem.None {
		return Node(in, item.Node)
	}
	link := "–"
	if in.Directed {
		link = "→"
	}
	return Apart(Node(in, item.From)) + link + Apart(Node(in, item.To))
}

// Apart isolates a right-to-left name, since two of them would swap places around an arrow between them.
func Apart(name string) string {
	if strings.ContainsFunc(name, func(r rune) bool { return r >= 0x590 && r < 0x900 }) {
		return "\u2068" + name + "\u2069"
	}
	return name
}

// DemandName is a demand's name in a sentence, given its index as package
// problem counts them: "Mill", or for a pair "Mill to Farm", unlike any edge.
func DemandName(in *model.Instance, demand int) string {
	if in.Problem == model.SourceLocation {
		return Node(in, demand)
	}
	d := in.Demands[demand]
	return Node(in, d.From) + " to " + Node(in, d.To)
}

// Shortfall says what a demand gets that is short: "no path" or "only 1 of its 2 paths".
func Shortfall(got, need int) string {
	if got == 0 {
		return "no path"
	}
	return fmt.Sprintf("only %d of its %d paths", got, need)
}

// List joins the first few of n phrases: "a, b and c", or "a, b, c, d, e and 7 more".
func List(n int, phrase func(i int) string) string {
	var parts []string
	for i := range n {
		if i == listed-1 && n > listed {
			parts = append(parts, fmt.Sprintf("%d more", n-i))
			break
		}
		parts = append(parts, phrase(i))
	}
	switch last := len(parts) - 1; last {
	case -1:
		return "nothing"
	case 0:
		return parts[0]
	default:
		return strings.Join(parts[:last], ", ") + " and " + parts[last]
	}
}

// Nodes lists nodes by name.
func Nodes(in *model.Instance, nodes []int) string {
	return List(len(nodes), func(i int) string { return Node(in, nodes[i]) })
}

// Set writes nodes as a set: "{Mill, Farm}", or "{a, b, c, d, e and 7 more}".
func Set(in *model.Instance, nodes []int) string {
	if len(nodes) > listed {
		return "{" + Nodes(in, nodes) + "}"
	}
	names := make([]string, len(nodes))
	for i, v := range nodes {
		names[i] = Node(in, v)
	}
	return "{" + strings.Join(names, ", ") + "}"
}

// Buys lists sources or edges by name, with their copies, whether bought or given back.
func Buys(in *model.Instance, buys []problem.Buy) string {
	return List(len(buys), func(i int) string {
		if copies := max(buys[i].Count, -buys[i].Count); copies != 1 {
			return fmt.Sprintf("%s (%d copies)", Name(in, buys[i].Item), copies)
		}
		return Name(in, buys[i].Item)
	})
}
