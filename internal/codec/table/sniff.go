package table

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
)

// The size of the start of a file that its layout is told from.
const (
	sampleRows  = 200
	sampleBytes = 1 << 18
	mostTitles  = 20 // rows above the header
)

// layout is what a sample from the start of a table shows about its separator, header and titles.
type layout struct {
	splitter
	choice   Choice
	sample   []row // the first rows that have cells
	comments []row // the comments above the first row of the sample
	fault    error // the error that ended the sample early, if any
	header   header
	headed   bool
	dashed   bool  // there are rows such as a - b
	first    int   // the place in sample of the first row of data
	shape    shape // of the rows of a list of edges without a header
}

// data yields the rows that have cells, from the first row of data on.
func (l *layout) data() iter.Seq[row] {
	return func(yield func(row) bool) {
		if l.first == len(l.sample) {
			return
		}
		s := l.splitter
		s.at = l.sample[l.first].at
		for r := range s.rows() {
			if l.dashed {
				r = undashed(r)
			}
			if r.err == nil && len(r.cells) > 0 && !isRule(r) && !isTotal(r) && !yield(r) {
				return
			}
		}
	}
}

// sniffFile is sniff with every separator that a file may have.
func sniffFile(text string, choice Choice) layout {
	l := sniff(text, separators, choice)
	single := !l.headed && !slices.ContainsFunc(l.sample, func(r row) bool { return len(r.cells) > 1 })
	if (single || l.separator == blanks) && strings.Contains(text, "\u00a0") { // text copied from a web page has no-break spaces
		return sniffFile(strings.ReplaceAll(text, "\u00a0", " "), choice)
	}
	pair := func(r row) bool {
		from, to, _ := strings.Cut(r.text(0), "-")
		return from != "" && to != "" && !strings.Contains(to, "-")
	}
	if single && len(l.sample) > 1 && !slices.ContainsFunc(l.sample, func(r row) bool { return !pair(r) }) {
		return sniff(text, string(hyphen), choice)
	}
	return l
}

// sniff picks the separator, and finds the header if there is one.
func sniff(text, separators string, choice Choice) layout {
	start := 0
	if line, _, _ := strings.Cut(text, "\n"); len(line) < 20 { // Excel's hint, such as sep=;
		if hint, found := strings.CutPrefix(strings.ToLower(strings.Trim(line, `"`)), "sep="); found && hint != "" {
			start, separators = min(len(line)+1, len(text)), hint[:1]
		}
	}
	var best layout
	bestScore := -1.0
	for _, separator := range []byte(separators) {
		l := layout{splitter: splitter{input.Source(text), start, separator}, choice: choice}
		l.takeSample()
		l.findHeader()
		if score := l.score(); score > bestScore {
			best, bestScore = l, score
		}
	}
	return best
}

func (l *layout) takeSample() {
	head := l.splitter
	head.Source = head.Source[:min(len(head.Source), l.at+sampleBytes)]
	for r := range head.rows() {
		switch {
		case len(l.sample) == sampleRows || r.err != nil:
			l.fault = r.err
			return
		case len(r.cells) > 0:
			l.sample = append(l.sample, r)
		case r.comment != "" && len(l.sample) == 0:
			l.comments = append(l.comments, r)
		}
	}
}

// score rates how well the separator fits the sample. It is the share of the rows below any title that
// are split into several cells, plus 2 if a header was found.
func (l *layout) score() float64 {
	data, split, padded := l.sample[l.first:], 0, false
	if titles := slices.IndexFunc(data, func(r row) bool { return len(r.cells) > 1 }); titles > 0 && titles <= min(len(data)/2, mostTitles) {
		data = data[titles:]
	}
	for _, r := range data {
		if len(r.cells) > 1 {
			split++
		}
		padded = padded || l.separator == blanks && strings.HasSuffix(r.text(0), ",")
		tuples := strings.HasPrefix(r.text(0), "(") && strings.HasPrefix(r.text(1), "(")
		if l.separator == blanks && (tuples || strings.HasPrefix(r.text(2), "{")) {
			return 1.5 // commas inside NetworkX's brackets separate nothing
		}
	}
	share := float64(split) / float64(max(len(data), 1))
	switch {
	case len(l.sample) == 0 && l.fault != nil: // beats a separator that finds nothing, so that the fault is reported
		return 0.1
	case padded: // the rows are parted by commas, with a space after each
		return share / 2
	case !l.headed:
		return share
	case len(l.header.keys) == 1 || split > 0 || l.first == len(l.sample):
		return 2 + share
	case l.header.sure: // above rows of one cell, such as nodes without edges
		return 0.5
	}
	return 0
}

// findHeader takes the first row that names columns and fits the rows below,
// or else a comment just above the data that does.
func (l *layout) findHeader() {
	for i, r := range l.sample[:min(len(l.sample), mostTitles)] {
		if h, ok := l.choice.readHeader(r); ok && l.fits(h, l.sample[:i], l.sample[i+1:]) {
			l.header, l.headed, l.first = h.besideRowNames(l.sample[i+1:]), true, i+1
			return
		}
	}
	if len(l.comments) == 0 || len(l.sample) == 0 {
		return
	}
	comment := splitter{input.Source(l.comments[len(l.comments)-1].comment), 0, l.separator}
	h, ok := l.choice.readHeader(comment.row())
	if ok && h.sure && (h.from == 0 && h.to == 1 || h.id == 0) && len(l.sample[0].cells) <= len(h.keys) {
		l.header, l.headed = h, true
	}
}

// fits reports whether h is really a header, given the rows around it, and not a title or a row of
// data that happens to hold such words.
func (l *layout) fits(h header, above, below []row) bool {
	var next row
	if len(below) > 0 {
		next = below[0]
	}
	if l.separator == blanks && len(below) > 0 { // a title in plain words, such as "Links from A to B"
		if other, ok := l.choice.readHeader(next); ok && other.sure || len(next.cells) < len(h.keys) && max(h.id, h.from, h.to) > 1 {
			return false
		}
	}
	if l.separator == blanks && len(h.keys) > 2 && max(h.id, h.from, h.to) > 1 && !regular(below, max(h.id, h.from, h.to)) {
		return false // a sentence that has such words
	}
	if h.sure {
		return true
	}
	if len(above) > 0 && len(above[len(above)-1].cells) == len(h.keys) || h.recursIn(above) || h.recursIn(below) {
		return false
	}
	switch {
	case h.links() || len(h.keys) > 2 || len(below) == 0:
		return true
	case len(h.keys) == 1:
		return len(above) == 0 && l.separator != blanks && !slices.ContainsFunc(below, func(r row) bool { return len(r.cells) > 1 }) &&
			!strings.ContainsAny(next.text(0), ",;\t")
	}
	return value.Numeric(next.text(1-h.id)) || strings.EqualFold(h.keys[h.id], "id")
}

// regular reports whether most of the next few rows are as long as the first, and have a cell in a column.
func regular(rows []row, column int) bool {
	alike := 0
	for _, r := range rows[:min(len(rows), 4)] {
		if len(r.cells) > column && len(r.cells) == len(rows[0].cells) {
			alike++
		}
	}
	return 3*alike >= 2*min(len(rows), 4)
}

// rowNames reports whether each row starts with its own number in quotes, for which a header of this
// length has no cell. R writes tables so.
func rowNames(length int, rows []row) bool {
	for i, r := range rows {
		if len(r.cells) != length+1 || r.text(0) != strconv.Itoa(i+1) || r.cells[1].at-r.cells[0].at < len(r.text(0))+len(`"" `) {
			return false
		}
	}
	return len(rows) > 0
}

// besideRowNames moves a header one column to the right if the rows have such numbers.
func (h header) besideRowNames(rows []row) header {
	if rowNames(len(h.keys), rows) {
		h.keys = slices.Insert(h.keys, 0, "")
		for _, column := range []*int{&h.id, &h.from, &h.to, &h.kind} {
			if *column >= 0 {
				*column++
			}
		}
	}
	return h
}

// recursIn reports whether the rows use the header's names, or others like them, as nodes.
func (h header) recursIn(rows []row) bool {
	return slices.ContainsFunc(rows, func(r row) bool {
		repeat := r.text(0) == h.keys[0] && len(r.cells) == len(h.keys) && r.text(len(h.keys)-1) == h.keys[len(h.keys)-1]
		return !repeat && slices.ContainsFunc([]int{h.id, h.from, h.to}, func(column int) bool {
			if column < 0 || h.keys[column] == "" {
				return false
			}
			from, to := attr.Fold(r.text(h.from)), attr.Fold(r.text(h.to))
			alike := h.stem != "" && (strings.HasPrefix(from, h.stem) || strings.HasPrefix(to, h.stem) || commonStem(from, to) != "")
			return alike || r.text(0) == h.keys[column] || r.text(1) == h.keys[column]
		})
	})
}
