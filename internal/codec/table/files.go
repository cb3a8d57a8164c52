package table

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
)

// File is a decoded text, with the name by which errors and the report refer to it, if it needs one.
type File struct {
	Name, Text string
	sheet      bool // it is a sheet of a workbook, in which numbers have a decimal point
}

// Sheet makes a file of the rows of a workbook's sheet.
func Sheet(name string, rows [][]string) File {
	var text strings.Builder
	for _, cells := range rows {
		for i, c := range cells {
			if i > 0 {
				text.WriteByte(',')
			}
			if strings.ContainsAny(c, ",\"\n#%/") {
				c = `"` + strings.ReplaceAll(c, `"`, `""`) + `"`
			}
			text.WriteString(c)
		}
		text.WriteByte('\n')
	}
	return File{"sheet " + input.Quote(name), text.String(), true}
}

// ReadFiles reads tables of nodes and of edges from several files, in any order, into one instance. A file
// may hold several below one another. The separator, the decimal mark and any titles are found by looking.
// Where the ends of the edges cannot be told, the error wraps a *DoubtError.
func ReadFiles(files []File, choice Choice) (*model.Instance, []string, error) {
	d := draft.New("").With(choice.Copies)
	readers, err := openAll(d, files, choice)
	if err != nil {
		return nil, nil, err
	}
	chosen, own := !choice.given(), false
	for _, r := range readers {
		d.NextFile(string(r.Source))
		if len(readers) > 1 {
			d.Within = r.file.Name
		}
		r.noteHeader()
		if err := r.read(); err != nil {
			return nil, nil, r.file.locate(err)
		}
		chosen, own = chosen || r.chosen, own || r.header.kind >= 0
	}
	if !chosen {
		return nil, nil, readers[0].file.locate(readers[0].noSuchColumns())
	}
	if r := readers[0]; len(d.In.Nodes) == 0 && !own {
		return nil, nil, r.file.locate(r.noRows())
	}
	d.Within = ""
	d.NoteUndeclared()
	if !own {
		noteTwins(d)
	}
	return d.Finish()
}

// openAll finds the layout of each file, and puts the tables of nodes first. Of a workbook's sheets it
// leaves out those that hold no network, as long as another plainly lists edges.
func openAll(d *draft.Draft, files []File, choice Choice) ([]*reader, error) {
	readers, faults := make([]*reader, len(files)), make([]error, len(files))
	linked, plain := false, false // some file lists edges; its header says so
	for i, f := range files {
		open := func(choice Choice) {
			readers[i] = &reader{layout: f.sniff(choice), d: d, file: f, foreign: true}
			faults[i] = readers[i].settle()
		}
		open(choice)
		if len(files) > 1 && choice.given() && (choice.numbered() || faults[i] != nil) { // the choice is for the files that need one
			open(Choice{})
			if faults[i] != nil && (choice.numbered() || readers[i].header.id < 0) {
				open(choice)
			}
		}
		if h := readers[i].header; faults[i] == nil && h.links() {
			linked, plain = true, plain || h.sure
		}
	}
	var nodes, links []*reader
	for i, r := range readers {
		if doubt, ok := errors.AsType[*DoubtError](faults[i]); ok && doubt.Nodes && linked {
			faults[i] = nil // beside the edges, it is the nodes
		}
		switch {
		case r.file.sheet && plain && (faults[i] != nil || !r.headed):
			d.Notef("Skipped %s, which has no header of nodes or edges.", r.file.Name)
		case faults[i] != nil:
			return nil, r.file.locate(faults[i])
		case r.header.links():
			links = append(links, r)
		default:
			nodes = append(nodes, r)
		}
	}
	return slices.Concat(nodes, links), nil
}

func (f File) sniff(choice Choice) layout {
	if f.sheet {
		return sniff(f.Text, ",", choice)
	}
	return sniffFile(f.Text, choice)
}

// locate adds the file's name to an error. In a sheet, it names the cell in place of a line and a column.
func (f File) locate(err error) error {
	if placed, ok := errors.AsType[*input.Error](err); ok && f.sheet {
		return fmt.Errorf("%s, cell %s: %w", f.Name, f.cellAt(placed.At), placed.Cause)
	}
	if f.Name == "" {
		return err
	}
	if doubt, ok := errors.AsType[*DoubtError](err); ok {
		doubt.File, doubt.Cause = f.Name, f.Name+": "+doubt.Cause
		return doubt
	}
	return fmt.Errorf("%s: %w", f.Name, err)
}

// cellAt names the cell that holds an offset, as in B3.
func (f File) cellAt(at int) string {
	number, column := 0, 0
	for r := range (splitter{input.Source(f.Text), 0, ','}).rows() {
		if r.at > at {
			break
		}
		number++
		column = len(slices.DeleteFunc(r.cells, func(c cell) bool { return c.at > at }))
	}
	letters := ""
	for column = max(column, 1); column > 0; column = (column - 1) / 26 {
		letters = string(rune('A'+(column-1)%26)) + letters
	}
	return fmt.Sprint(letters, number)
}
