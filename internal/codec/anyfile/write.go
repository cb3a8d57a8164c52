package anyfile

import (
	"fmt"
	"io"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/dot"
	"wellspring/internal/codec/gml"
	"wellspring/internal/codec/graphml"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/jsonfile"
	"wellspring/internal/codec/lp"
	"wellspring/internal/codec/share"
	"wellspring/internal/codec/table"
	"wellspring/internal/codec/text"
	"wellspring/internal/problem/words"
)

// Write validates a document's instance and writes it in the format with a name. The sentences in lost say
// what the file does not hold.
func Write(w io.Writer, doc share.State, name string) (lost []string, err error) {
	if err := doc.Instance.Validate(); err != nil {
		return nil, err
	}
	var encode func(*model.Instance) string
	holds, lost := func(rune) bool { return true }, Beyond(doc, true)
	switch name {
	case "json":
		encode, lost = func(in *model.Instance) string { doc.Instance = in; return jsonfile.Print(doc) }, nil
	case "text":
		encode = text.Print
	case "dot":
		encode = unmarked(dot.Print)
	case "graphml":
		encode, holds = unmarked(graphml.Print), graphml.Holds
	case "gml":
		encode = unmarked(gml.Print)
	case "csv":
		encode, holds = table.Print, table.Holds
	case "lp":
		return append(lost, "An LP file is for outside solvers: it has no labels or coordinates, and Wellspring cannot read it back."), lp.Write(w, doc.Instance)
	default:
		return nil, fmt.Errorf("unknown format %s", input.Quote(name))
	}
	if err := checkSpelledOut(doc.Instance); err != nil {
		return nil, err
	}
	in, replaced, err := fit(doc.Instance, holds)
	if err != nil {
		return nil, err
	}
	file := encode(in)
	lost = append(lost, replaced...)
	if len(file) > input.MaxBytes {
		lost = append(lost, fmt.Sprintf("The file is larger than the %d MB that Wellspring reads; a link is far smaller.", input.MaxBytes>>20))
	}
	_, err = io.WriteString(w, file)
	return lost, err
}

func unmarked(encode func(*model.Instance, attr.Chosen) string) func(*model.Instance) string {
	return func(in *model.Instance) string { return encode(in, nil) }
}

// extras counts what a document holds beside its problem, as in "2 notes and 1 slide". It is "" if there is nothing.
func extras(doc share.State, withNotes bool) string {
	var parts []string
	for i, n := range []int{len(doc.Instance.Notes), len(doc.Slides), len(doc.Reductions)} {
		if n > 0 && (withNotes || i > 0) {
			parts = append(parts, words.Count(n, [...]string{"note", "slide", "reduction"}[i]))
		}
	}
	if len(parts) == 0 {
		return ""
	}
	return words.List(len(parts), func(i int) string { return parts[i] })
}

// Beyond says what a document holds that a format for plain graphs or plain pictures does not. A picture shows the notes.
func Beyond(doc share.State, withNotes bool) []string {
	if parts := extras(doc, withNotes); parts != "" {
		return []string{"This format has no place for the drawing's " + parts + ". JSON, a link, SVG and PNG hold everything."}
	}
	return nil
}
