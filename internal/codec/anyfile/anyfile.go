// Package anyfile reads a file in any of the formats, which it recognises by content.
package anyfile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/inpicture"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/jsonfile"
	"wellspring/internal/codec/share"
	"wellspring/internal/codec/stored"
	"wellspring/internal/codec/table"
	"wellspring/internal/codec/xlsx"
	"wellspring/internal/codec/xmlwalk"
	"wellspring/internal/problem/words"
)

// Report says, for people, how a file was read.
type Report struct {
	Format string   // such as "GraphML" or "link"
	Notes  []string // sentences: first what was read, then what was assumed and ignored
	Counts []string // the ignored attributes of edges that Choices.Copies could name
}

// Choices are what the user says about a file whose content leaves doubt.
type Choices struct {
	Format  string    // one of Formats; empty to recognise it
	Columns [2]string // of a table: the two that hold the ends of the edges, by name or by number from 1
	Copies  string    // the attribute that gives an edge's number of parallel copies
}

// File is the content of a file, with the name that messages give it when it is one of several.
type File struct {
	Name string
	Data []byte
}

// Read returns the validated instance in a file or a share link. Where Choices could help, the error
// wraps a *DoubtError.
func Read(data []byte, choices Choices) (*model.Instance, Report, error) {
	state, report, err := ReadFiles([]File{{Data: data}}, choices)
	return state.Instance, report, err
}

// ReadFiles is Read for one file, or for several tables, such as one of nodes and one of edges. It returns
// the whole document that a link, a picture or JSON holds.
func ReadFiles(files []File, choices Choices) (share.State, Report, error) {
	r, state := reading{choices: choices, several: len(files) > 1, copies: &draft.Copies{Key: choices.Copies}}, share.State{Step: share.LastStep}
	for _, f := range files {
		if err := r.add(f); err != nil && r.several {
			return state, Report{}, fmt.Errorf("%s: %w", f.Name, explain(err))
		} else if err != nil {
			return state, Report{}, explain(err)
		}
	}
	var notes []string
	var err error
	switch r.format.flag {
	case link.flag:
		if state, err = share.Decode(r.texts[0].Text); err == nil {
			notes = []string{draft.Summary(state.Instance)}
		}
	case json.flag:
		state, notes, err = jsonfile.Read(r.texts[0].Text, r.copies)
	default:
		state.Instance, notes, err = r.read()
	}
	if err == nil && choices.Copies != "" && !r.copies.Found {
		err = fmt.Errorf("no edge has the attribute %s", input.Quote(choices.Copies))
	}
	title := cmp.Or(r.picture, r.format.title)
	switch {
	case unknown(err):
		return state, Report{}, explain(err)
	case err != nil:
		return state, Report{}, fmt.Errorf("%s: %w", title, err)
	}
	if parts := extras(state, true); parts != "" {
		notes[0] += " It has " + parts + "."
	}
	return state, Report{title, slices.Concat(notes, words.Idle(state.Instance), r.encodings), r.copies.Likely()}, nil
}

// unknown reports whether an error is the refusal of a format.
func unknown(err error) bool {
	_, foreign := errors.AsType[input.NotReadError](err)
	return foreign || errors.Is(err, table.ErrNoTable)
}

// explain adds what can be read to the refusal of a format.
func explain(err error) error {
	if unknown(err) {
		return fmt.Errorf("%w; %s", err, known())
	}
	return err
}

// reading is the decoded files, and their format.
type reading struct {
	choices   Choices
	several   bool
	copies    *draft.Copies
	format    format
	picture   string // the kind of picture that the link came in, if any
	texts     []table.File
	encodings []string // the notes on them
}

func (r *reading) add(f File) error {
	if len(f.Data) > input.MaxBytes {
		return input.ErrTooLarge
	}
	if !r.several {
		f.Name = ""
	}
	if xlsx.Looks(f.Data) || r.choices.Format == workbook.flag {
		sheets, err := xlsx.Read(f.Data)
		for _, s := range sheets {
			r.texts = append(r.texts, table.Sheet(s.Name, s.Rows))
		}
		r.format = workbook
		return err
	}
	source, encoding, err := r.decode(f.Data)
	if err != nil {
		return err
	}
	if strings.TrimSpace(source) == "" {
		return errors.New("the file is empty")
	}
	if encoding != "" {
		r.encodings = append(r.encodings, encoding)
	}
	r.texts = append(r.texts, table.File{Name: f.Name, Text: source})
	r.format, err = recognise(source, r.choices.Format)
	switch {
	case err != nil || r.format.tabular():
		return err
	case r.several:
		return fmt.Errorf("this file is %s, and only tables can be read together", r.format.title)
	case r.choices.Columns[0] != "":
		return fmt.Errorf("this file is %s, which has no columns to choose; say --from table if it is one", r.format.title)
	}
	return nil
}

// decode returns a file's text or, of a picture or a stored drawing, the link in it.
func (r *reading) decode(file []byte) (source, encoding string, err error) {
	data, err := inpicture.FromPNG(file)
	if err == nil {
		source, encoding, err = input.Decode(data)
	}
	switch {
	case err != nil:
	case len(data) < len(file):
		r.picture = "PNG"
	case xmlwalk.Root(source[:min(len(source), 1<<12)]).Name == "svg":
		r.picture = "SVG"
		source, err = inpicture.FromSVG(source)
	default:
		source, err = stored.Link(source)
	}
	if err == nil && r.picture != "" && !share.Looks(source) {
		err = inpicture.ErrNoDrawing
	}
	return source, encoding, err
}

// recognise picks the format with a name or, if that is empty, the one that a text looks like.
// It takes what is left for a table.
func recognise(source, name string) (format, error) {
	all := slices.DeleteFunc(formats(), func(f format) bool { return name != "" && f.flag != name })
	if len(all) == 0 {
		return format{}, fmt.Errorf("the format %s is not known", input.Quote(name))
	}
	if name == "" {
		if other := foreign(source); other != "" {
			return format{}, input.NotReadError(other)
		}
	}
	for _, f := range all {
		if f.looks != nil && f.looks(source) {
			return f, nil
		}
	}
	return all[len(all)-1], nil
}

func (r *reading) read() (*model.Instance, []string, error) {
	source := r.texts[0].Text
	if !r.format.tabular() {
		return r.format.read(source, r.copies)
	}
	in, notes, err := table.ReadFiles(r.texts, table.Choice{Copies: r.copies, Columns: r.choices.Columns, Nodes: r.choices.Format == nodes.flag})
	if r.choices == (Choices{}) && r.format.flag == tables.flag && !r.several {
		return r.weighNumbers(source, in, notes, err)
	}
	return in, notes, doubtOf(err)
}
