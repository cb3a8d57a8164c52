package sketch

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/reduction/gadget"
)

// borrowed is the line of a node that another part makes, and of a map line that is not there.
const borrowed = -1

// Item is a node or a link of a sketch. Its values are expressions.
type Item struct {
	Kind     gadget.Kind
	Name     string // of a node
	From, To string // of a link
	If       string // the condition under which it is made, if any
	Chosen   bool   // choosing it stands for choosing the original's node
	X, Y     float64

	values       [][2]string // keys and expressions
	placed       bool
	comment      string
	line, mapped int // indexes of its line and of its map line
}

// Borrowed reports whether another part makes the node.
func (item Item) Borrowed() bool { return item.line == borrowed }

// Line is the number of its line.
func (item Item) Line() int { return item.line + 1 }

// Head is how a line names it, as in "v.in" or "edge u -> v".
func (item Item) Head() string {
	if item.Kind == gadget.Node {
		return item.Name
	}
	return fmt.Sprintf("%s %s -> %s", item.Kind, item.From, item.To)
}

// Value is the expression for a key, or "" if the default holds.
func (item Item) Value(key string) string {
	for _, v := range item.values {
		if v[0] == key {
			return v[1]
		}
	}
	return ""
}

// Set gives a key an expression, or with "" its default.
func (item *Item) Set(key, expression string) {
	values := slices.Clone(item.values)
	i := slices.IndexFunc(values, func(v [2]string) bool { return v[0] == key })
	if i < 0 {
		i, values = len(values), append(values, [2]string{key})
	}
	values[i][1] = expression
	item.values = slices.DeleteFunc(values, func(v [2]string) bool { return v[1] == "" })
}

// MoveTo gives a node a place, which a comment on its line keeps.
func (item *Item) MoveTo(x, y float64) { item.X, item.Y, item.placed = x, y, true }

const placeMark = "# at "

// String is its line, without the indent.
func (item Item) String() string {
	parts := []string{item.Head()}
	if item.Kind == gadget.Node {
		parts[0] = "node " + item.Name
	}
	var values []string
	for _, v := range item.values {
		values = append(values, v[0]+" = "+v[1])
	}
	parts = append(parts, strings.Join(values, ", "))
	if item.If != "" {
		parts = append(parts, "if "+item.If)
	}
	parts = append(parts, item.comment)
	if item.placed {
		parts = append(parts, fmt.Sprintf("%s%.0f,%.0f", placeMark, item.X, item.Y))
	}
	return strings.Join(slices.DeleteFunc(parts, func(p string) bool { return p == "" }), "  ")
}

// read takes the values, the condition and the comment from a line's words after the head, and reports whether they have that form.
func (item *Item) read(l line, index, from int) bool {
	item.line, item.mapped, item.comment = index, borrowed, l.comment
	if i := strings.LastIndex(l.comment, placeMark); i >= 0 {
		first, second, _ := strings.Cut(l.comment[i+len(placeMark):], ",")
		x, errX := strconv.Atoi(first)
		y, errY := strconv.Atoi(second)
		if errX == nil && errY == nil && max(x, -x, y, -y) < model.MaxCoordinate {
			item.MoveTo(float64(x), float64(y))
			item.comment = strings.TrimSpace(l.comment[:i])
		}
	}
	end := l.condition(from)
	if end < len(l.words) {
		item.If = l.text(end+1, len(l.words))
	}
	for from < end {
		stop, key := l.comma(from, end), l.word(from)
		if l.word(from+1) != "=" || stop < from+3 {
			return false
		}
		if key == "c" {
			key = "cost"
		}
		item.Set(key, l.text(from+2, stop))
		from = stop + 1
	}
	return true
}
