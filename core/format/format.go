// Package format reads instances from files and share links, and writes them.
//
// Read recognises a format by its content: Wellspring's JSON and text form,
// tables of edges or nodes as text or xlsx, and the graph formats that
// docs/formats.md lists, such as GraphML, GML, DOT and STP. Write writes the formats that Formats lists.
package format

import (
	"fmt"
	"io"

	"wellspring/core/model"
	"wellspring/internal/codec/dot"
	"wellspring/internal/codec/gml"
	"wellspring/internal/codec/graphml"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/jsonfile"
	"wellspring/internal/codec/lp"
	"wellspring/internal/codec/share"
	"wellspring/internal/codec/table"
	"wellspring/internal/codec/text"
)

// Format is a format that Write can write. Its name is its usual file
// extension, except that a Text file ends in .txt.
type Format string

// The formats.
const (
	JSON    Format = "json"    // Wellspring's own
	DOT     Format = "dot"     // for Graphviz
	GraphML Format = "graphml" // for NetworkX, igraph, Gephi and yEd
	GML     Format = "gml"     // for the same
	CSV     Format = "csv"     // one table, for spreadsheets
	LP      Format = "lp"      // a mixed-integer program for outside solvers; Read does not read it
	Text    Format = "text"    // Wellspring's line-based form, for editing by hand
)

// Formats lists the formats that Write can write.
func Formats() []Format { return []Format{JSON, DOT, GraphML, GML, CSV, LP, Text} }

// Write validates an instance and writes it. Read gives the same instance back
// from every format but LP, except for what the sentences in lost say.
func Write(w io.Writer, in *model.Instance, f Format) (lost []string, err error) {
	if err := in.Validate(); err != nil {
		return nil, err
	}
	var encode func(*model.Instance) string
	holds := func(rune) bool { return true }
	switch f {
	case JSON:
		encode = jsonfile.Print
	case Text:
		encode = text.Print
	case DOT:
		encode = dot.Print
	case GraphML:
		encode, holds = graphml.Print, graphml.Holds
	case GML:
		encode = gml.Print
	case CSV:
		encode, holds = table.Print, table.Holds
	case LP:
		if err := lp.Write(w, in); err != nil {
			return nil, err
		}
		return []string{"An LP file is for outside solvers: it has no labels or coordinates, and Wellspring cannot read it back."}, nil
	default:
		return nil, fmt.Errorf("unknown format %s; use one of %q", input.Quote(string(f)), Formats())
	}
	if err := checkSpelledOut(in); err != nil {
		return nil, err
	}
	in, lost, err = fit(in, holds)
	if err != nil {
		return nil, err
	}
	file := encode(in)
	if len(file) > MaxBytes {
		lost = append(lost, fmt.Sprintf("The file is larger than the %d MB that Wellspring reads; a link is far smaller.", MaxBytes>>20))
	}
	_, err = io.WriteString(w, file)
	return lost, err
}

// Link validates an instance and returns a link that opens it in the page at
// base, or at http://127.0.0.1:8080/ if base is empty. The whole instance is in
// the link's fragment, which browsers do not send to the server.
func Link(in *model.Instance, base string) (string, error) {
	if err := in.Validate(); err != nil {
		return "", err
	}
	return share.Link(base, share.State{Instance: in, Step: -1}), nil
}
