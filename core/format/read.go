package format

import (
	"errors"
	"fmt"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/dot"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/gml"
	"wellspring/internal/codec/graph6"
	"wellspring/internal/codec/graphml"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/jsonfile"
	"wellspring/internal/codec/share"
	"wellspring/internal/codec/table"
	"wellspring/internal/codec/text"
)

// MaxBytes is the size of the largest file that Read accepts, and of the
// largest link once inflated.
const MaxBytes = input.MaxBytes

// Report says, for people, how a file was read.
type Report struct {
	Format string   // such as "GraphML" or "link"
	Notes  []string // sentences: first what was read, then what was assumed and ignored
}

const known = "Wellspring reads its own JSON, text and links, GraphML, GML, DOT, node-link JSON, graph6, and tables of edges or nodes"

// Read returns the validated instance in a file or a share link, whose format
// and encoding it recognises by content. An error names the cause and, in a
// file, the line and the column.
//
// Coordinates keep the file's units, with y growing downwards; longitude and
// latitude are projected.
func Read(data []byte) (*model.Instance, Report, error) {
	source, encoding, err := input.Decode(data)
	if err != nil {
		return nil, Report{}, err
	}
	if strings.TrimSpace(source) == "" {
		return nil, Report{}, errors.New("the file is empty")
	}
	name, read := recognise(source)
	in, notes, err := read(source)
	if errors.Is(err, table.ErrNoTable) {
		return nil, Report{}, errors.New("the format is not recognised; " + known)
	} else if err != nil {
		return nil, Report{}, fmt.Errorf("%s: %w", name, err)
	}
	if encoding != "" {
		notes = append(notes, encoding)
	}
	return in, Report{name, notes}, nil
}

type reader func(source string) (in *model.Instance, notes []string, err error)

// recognise picks the reader for a text. It tries the formats with the most distinctive openings
// first, and takes what is left for a table.
func recognise(source string) (name string, read reader) {
	switch {
	case share.Looks(source):
		return "link", readLink
	case graph6.Looks(source):
		return "graph6", graph6.Read
	case jsonfile.Looks(source):
		return "JSON", jsonfile.Read
	case graphml.Looks(source):
		return "GraphML", graphml.Read
	case dot.Looks(source):
		return "DOT", dot.Read
	case gml.Looks(source):
		return "GML", gml.Read
	}
	if name := foreign(source); name != "" {
		return name, func(string) (*model.Instance, []string, error) {
			return nil, nil, errors.New("this format is not read; " + known)
		}
	}
	if text.Looks(source) {
		return "text", text.Read
	}
	return "table", table.Read
}

func readLink(source string) (*model.Instance, []string, error) {
	state, err := share.Decode(source)
	if err != nil {
		return nil, nil, err
	}
	return state.Instance, []string{draft.Summary(state.Instance)}, nil
}
