package chain

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"wellspring/internal/problem/words"
	"wellspring/internal/reduction/gadget"
)

// Line is a line of a chain's texts: the index of a step, and a number from 1.
type Line struct{ Step, Number int }

// SortLines puts lines in order, each once.
func SortLines(lines []Line) []Line {
	slices.SortFunc(lines, func(a, b Line) int { return cmp.Or(a.Step-b.Step, a.Number-b.Number) })
	return slices.Compact(lines)
}

// NameLines writes "line 3" or "lines 3 and 5", and their steps if the chain has several.
func NameLines(lines []Line, withSteps bool) string {
	word := "lines "
	if len(lines) == 1 {
		word = "line "
	}
	return word + words.List(len(lines), func(i int) string {
		if withSteps {
			return fmt.Sprintf("%d of step %d", lines[i].Number, lines[i].Step+1)
		}
		return strconv.Itoa(lines[i].Number)
	})
}

// followLines carries the lines over to the image of one more gadget. If that is a step's own, and no remedy, it adds that step's.
func (c *Correspondence) followLines(next *gadget.Image, step int, own bool) {
	for s, before := range c.Lines {
		var lines [kinds][]int
		for kind, origins := range next.Origins {
			lines[kind] = make([]int, len(origins))
			for i, e := range origins {
				if e.Index < len(before[e.Kind]) {
					lines[kind][i] = before[e.Kind][e.Index]
				}
			}
		}
		c.Lines[s] = lines
	}
	c.Lines = append(c.Lines, make([][kinds][]int, step+1-len(c.Lines))...)
	if own {
		c.Lines[step] = next.Lines
	}
}

// LinesOf lists the lines that made some elements of the image, or made what those were made for.
func (c *Correspondence) LinesOf(elements ...gadget.Element) (found []Line) {
	for step, lines := range c.Lines {
		for _, e := range elements {
			if e.Index < len(lines[e.Kind]) && lines[e.Kind][e.Index] > 0 {
				found = append(found, Line{step, lines[e.Kind][e.Index]})
			}
		}
	}
	return SortLines(found)
}

// MadeBy lists the elements of the image that come from a line.
func (c *Correspondence) MadeBy(line Line) (made []gadget.Element) {
	if line.Step >= len(c.Lines) {
		return nil
	}
	for kind, numbers := range c.Lines[line.Step] {
		for i, number := range numbers {
			if number == line.Number {
				made = append(made, gadget.Element{Kind: gadget.Kind(kind), Index: i})
			}
		}
	}
	return made
}
