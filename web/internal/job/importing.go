package job

import (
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
	Instance Instance
	State    share.State // what else a link holds; its instance is nil
	Format   string
	Notes    []string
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
	in := state.Instance
	state.Instance = nil
	if !state.Drawn || !edit.Placed(in) {
		err = layout.Place(t, in)
	}
	return Imported{Instance: Instance{in}, State: state, Format: report.Format, Notes: report.Notes}, err
})
