package table

import (
	"slices"
	"strconv"
	"strings"

	"wellspring/internal/codec/input"
)

// ShownRows is how many rows a DoubtError holds at most.
const ShownRows = 6

// DoubtError is the refusal of rows that may be edges, but do not show it. It holds what a user needs to
// make a Choice.
type DoubtError struct {
	File   string     // its name, if it is one of several
	Cause  string     // with its place
	Rows   [][]string // the first ones, all of one length
	Headed bool       // the first of them is known to be a header
	Likely [][2]int   // the places of the columns that could be meant, the likeliest first; none if the rows are no edges
	Nodes  bool       // the table may also be one of nodes
}

func (d *DoubtError) Error() string {
	if len(d.Likely) == 0 {
		return d.Cause
	}
	var pairs []string
	for _, p := range d.Likely[:min(len(d.Likely), 3)] {
		for _, headed := range []bool{d.Headed, d.Headed || d.MayBeHeaded()} {
			c := d.Columns(p, headed)
			if text := input.Quote(c[0] + "," + c[1]); !slices.Contains(pairs, text) {
				pairs = append(pairs, text)
			}
		}
	}
	return d.Cause + "; name the two columns, as in --columns " + strings.Join(pairs, " or ")
}

// MayBeHeaded reports whether the first row has words, which could be the names of the columns.
func (d *DoubtError) MayBeHeaded() bool { return !slices.ContainsFunc(d.Rows[0], numberOrDictionary) }

// Columns is the Choice of two columns by their places, with the first row as a header or as data.
func (d *DoubtError) Columns(places [2]int, headed bool) (columns [2]string) {
	for i, column := range places {
		columns[i] = strconv.Itoa(column + 1)
		if name := d.Rows[0][column]; headed && name != "" && !slices.Contains(d.Rows[0][:column], name) {
			columns[i] = name
		}
	}
	return columns
}

// doubt is the refusal of a table in which some pairs of columns could be the ends.
func (l *layout) doubt(likely []pair, cause string) *DoubtError {
	d := l.refusal(l.Errorf(l.top()[0].at, "%s", cause))
	for _, p := range likely {
		if places := [2]int{p.from, p.to}; max(p.from, p.to) < len(d.Rows[0]) && !slices.Contains(d.Likely, places) {
			d.Likely = append(d.Likely, places)
		}
	}
	return d
}

// refusal is a DoubtError that suggests no columns.
func (l *layout) refusal(cause error) *DoubtError {
	top := l.top()
	top = top[:min(len(top), ShownRows)]
	d := &DoubtError{Cause: cause.Error(), Headed: l.headed}
	for _, r := range top {
		cells := make([]string, min(max(width(top), 2), weighedColumns))
		for i := range cells {
			cells[i] = r.text(i)
		}
		d.Rows = append(d.Rows, cells)
	}
	return d
}

// top is the sample from the header on, or from the first row of data.
func (l *layout) top() []row {
	if l.headed && l.first > 0 {
		return l.sample[l.first-1:]
	}
	return l.sample[l.first:]
}
