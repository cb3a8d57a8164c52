// Package format reads instances from files and share links, and writes them.
//
// Read recognises a format by its content: Wellspring's JSON and text form,
// tables of edges or nodes as text or xlsx, and the graph formats that
// docs/formats.md lists, such as GraphML, GML, DOT and STP. Write writes the formats that Formats lists.
package format

import (
	"fmt"
	"io"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/share"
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
	if !slices.Contains(Formats(), f) {
		return nil, fmt.Errorf("unknown format %s; use one of %q", input.Quote(string(f)), Formats())
	}
	return anyfile.Write(w, share.State{Instance: in}, string(f))
}

// Link validates an instance and returns a link that opens it in the page at
// base, or at http://127.0.0.1:8080/ if base is empty. The whole instance is in
// the link's fragment, which browsers do not send to the server.
func Link(in *model.Instance, base string) (string, error) {
	if err := in.Validate(); err != nil {
		return "", err
	}
	return share.Link(base, share.State{Instance: in, Step: share.LastStep}), nil
}
