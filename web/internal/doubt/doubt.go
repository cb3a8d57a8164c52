// Package doubt asks how to read a file whose content leaves doubt: which columns hold the ends of the
// edges, or which format its numbers are in.
package doubt

import (
	"cmp"

	"wellspring/internal/codec/anyfile"
)

// Question is what is asked about a file, and what has been picked so far.
type Question struct {
	Doubt  *anyfile.DoubtError
	Name   string // of the file
	Ends   [2]int // the places of two columns
	Header bool   // the first row names the columns

	answer func(anyfile.Choices)
}

// Ask starts with the likeliest columns, and passes what is chosen to answer.
func Ask(name string, doubt *anyfile.DoubtError, answer func(anyfile.Choices)) *Question {
	q := &Question{Doubt: doubt, Name: cmp.Or(doubt.File, name), Header: doubt.Headed, answer: answer}
	if len(doubt.Likely) > 0 {
		q.Ends = doubt.Likely[0]
	}
	return q
}

// Pick makes a column one of the two ends. If it is the other already, the two change places.
func (q *Question) Pick(end, column int) {
	if q.Ends[1-end] == column {
		q.Ends[1-end] = q.Ends[end]
	}
	q.Ends[end] = column
}

// SetHeader says whether the first row names the columns.
func (q *Question) SetHeader(header bool) { q.Header = header }

// ReadEdges has the file read as edges between the two columns.
func (q *Question) ReadEdges() { q.answer(anyfile.Choices{Columns: q.Doubt.Columns(q.Ends, q.Header)}) }

// ReadAs has the file read in a format.
func (q *Question) ReadAs(format anyfile.Fit) { q.answer(anyfile.Choices{Format: format.Flag}) }
