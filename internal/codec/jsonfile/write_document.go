package jsonfile

import (
	"encoding/json"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
)

type noteJSON struct {
	Text     string   `json:"text"`
	X        float64  `json:"x"`
	Y        float64  `json:"y"`
	Node     string   `json:"node,omitempty"`
	Inner    []string `json:"inner,omitempty"`
	Boundary []string `json:"boundary,omitempty"`
}

type slideJSON struct {
	Title      string            `json:"title"`
	Text       string            `json:"text"`
	Exercise   bool              `json:"exercise,omitempty"`
	Algorithm  string            `json:"algorithm,omitempty"`
	Step       *int              `json:"step,omitempty"`
	Reductions []share.Reduction `json:"reductions,omitempty"`
	View       share.View        `json:"view,omitzero"`
	Instance   json.RawMessage   `json:"instance,omitempty"`
}

// writeDocument adds the keys for what a document holds beside its problem, if it holds any.
func writeDocument(out *strings.Builder, doc share.State) {
	if doc.Drawn && len(doc.Instance.Notes)+len(doc.Slides) > 0 { // these have places of their own, so the nodes must keep theirs
		out.WriteString(",\n  \"drawn\": true")
	}
	writeValues(out, "notes", doc.Instance.Notes, func(n model.Note) noteJSON { return noteJSON(n) })
	writeValues(out, "reductions", doc.Reductions, func(r share.Reduction) share.Reduction { return r })
	writeValues(out, "slides", doc.Slides, func(s share.Slide) slideJSON {
		slide := slideJSON{Title: s.Title, Text: s.Text, Exercise: s.Exercise, Algorithm: s.Algorithm, Reductions: s.Reductions, View: s.View}
		if s.Step != share.LastStep {
			slide.Step = &s.Step
		}
		if own := s.OwnInstance(doc.Instance); own != nil {
			slide.Instance = json.RawMessage(Print(share.State{Instance: own}))
		}
		return slide
	})
}

func writeValues[T, J any](out *strings.Builder, key string, list []T, convert func(T) J) {
	var lines []string
	for _, item := range list {
		var line strings.Builder
		encoder := json.NewEncoder(&line)
		encoder.SetEscapeHTML(false)
		_ = encoder.Encode(convert(item)) //nolint:errchkjson // the numbers of a valid document are finite
		lines = append(lines, "\n    "+strings.TrimSpace(line.String()))
	}
	if len(lines) > 0 {
		writeList(out, key, strings.Join(lines, ","))
	}
}
