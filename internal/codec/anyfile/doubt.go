package anyfile

import (
	"errors"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/table"
)

// DoubtError is the refusal of a file that Choices could make readable.
type DoubtError struct {
	table.DoubtError
	Formats []Fit
}

// Fit is a format that a file fits, though nothing in the file names it.
type Fit struct {
	Flag string // for Choices.Format
	Is   string // what the file then is, such as "a METIS graph"
}

func (d *DoubtError) Error() string {
	parts := []string{d.DoubtError.Error()}
	for _, f := range d.Formats {
		parts = append(parts, "say --from "+f.Flag+" if this is "+f.Is)
	}
	return strings.Join(parts, "; ")
}

// doubtOf turns a table's doubt into a DoubtError, and leaves any other error as it is.
func doubtOf(err error) error {
	rows, ok := errors.AsType[*table.DoubtError](err)
	if !ok {
		return err
	}
	if rows.Nodes {
		return &DoubtError{*rows, []Fit{{nodes.flag, "a table of nodes"}}}
	}
	return &DoubtError{*rows, nil}
}

// weighNumbers takes what came of reading a text as a table, and tries the formats that are nothing but
// numbers too. METIS lists each edge at both its ends, which no list of edges does by chance. A set cover
// proves less, so it counts only where the table was refused. A long file that is no table and fits
// one of the two is read as that; a short one may fit by chance, so the user is asked.
func (r *reading) weighNumbers(source string, in *model.Instance, notes []string, err error) (*model.Instance, []string, error) {
	const longEnough = 100 // edges
	_, refused := errors.AsType[*table.DoubtError](err)
	if other := resembles(source); err != nil && other != "" {
		return nil, nil, input.NotReadError(other)
	}
	var fitting []Fit
	for _, numbers := range []struct {
		format
		is    string
		tried bool
	}{{metis, "a METIS graph", true}, {setCover, "a set cover of OR-Library", refused}} {
		if !numbers.tried {
			continue
		}
		other, otherNotes, fault := numbers.read(source, nil)
		switch {
		case fault != nil || len(other.Edges) == 0:
		case err != nil && len(other.Edges) >= longEnough:
			r.format = numbers.format
			return other, otherNotes, nil
		default:
			fitting = append(fitting, Fit{numbers.flag, numbers.is})
		}
	}
	if len(fitting) == 0 {
		return in, notes, doubtOf(err)
	}
	doubt := table.DoubtError{Cause: "nothing in these rows of numbers says what they mean"}
	for line := range strings.Lines(source) {
		if len(doubt.Rows) < table.ShownRows {
			doubt.Rows = append(doubt.Rows, []string{strings.TrimSpace(line[:min(len(line), 100)])})
		}
	}
	if err == nil {
		fitting = append(fitting, Fit{tables.flag, "a list of edges"})
	}
	return nil, nil, &DoubtError{doubt, fitting}
}
