package job

import (
	"encoding/base64"
	"errors"

	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/share"
	"wellspring/internal/render/layout"
	"wellspring/web/internal/edit"
)

// Files says how a blob falls into files, and how to read them.
type Files struct {
	Names   []string
	Sizes   []int
	Choices anyfile.Choices
}

// Bundle makes the blob and the request of Import.
func Bundle(files []anyfile.File, choices anyfile.Choices) (blob []byte, request Files) {
	request.Choices = choices
	for _, f := range files {
		blob, request.Names, request.Sizes = append(blob, f.Data...), append(request.Names, f.Name), append(request.Sizes, len(f.Data))
	}
	return blob, request
}

// Imported is what files hold, or else the question that the user can answer to have them read.
type Imported struct {
	Document Document
	Format   string
	Notes    []string
	Counts   []string // as in anyfile.Report
	Doubt    *anyfile.DoubtError
}

// Import reads files of any format, and places their nodes.
var Import = define("import", func(t *Task, request Files, _ func(Imported)) (Imported, error) {
	var files []anyfile.File
	rest := t.blob
	for i, size := range request.Sizes {
		files, rest = append(files, anyfile.File{Name: request.Names[i], Data: rest[:size]}), rest[size:]
	}
	state, report, err := anyfile.ReadFiles(files, request.Choices)
	if doubt, ok := errors.AsType[*anyfile.DoubtError](err); ok && len(doubt.Likely)+len(doubt.Formats) > 0 {
		return Imported{Doubt: doubt}, nil
	}
	if err != nil {
		return Imported{}, err
	}
	if !state.Drawn || !edit.Placed(state.Instance) {
		err = layout.Place(t, state.Instance)
	}
	return Imported{Document: Document{state}, Format: report.Format, Notes: report.Notes, Counts: report.Counts}, err
})

// Document is a document inside a result.
type Document struct{ Value share.State }

// MarshalText packs the document.
func (d Document) MarshalText() ([]byte, error) {
	if d.Value.Instance == nil {
		return nil, nil
	}
	return base64.StdEncoding.AppendEncode(nil, share.Pack(d.Value)), nil
}

// UnmarshalText unpacks the document.
func (d *Document) UnmarshalText(text []byte) error {
	packed, err := base64.StdEncoding.AppendDecode(nil, text)
	if err == nil && len(packed) > 0 {
		d.Value, err = share.Unpack(packed)
	}
	return err
}
