package table

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
)

// Kind is one of the page's tables.
type Kind int

// The tables, with the columns that a paste without a header is taken to have.
const (
	Nodes      Kind = iota // id, label, cost, q, p, d
	Edges                  // from, to, count
	Candidates             // from, to, count, cost
	Demands                // from, to, r
)

func (k Kind) header() header {
	if k == Nodes {
		return header{keys: []string{"id", "label", "cost", "q", "p", "d"}, id: 0, from: -1, to: -1, kind: -1}
	}
	keys := map[Kind][]string{Edges: {"count"}, Candidates: {"count", "cost"}, Demands: {"r"}}[k]
	return header{keys: append([]string{"from", "to"}, keys...), id: -1, from: 0, to: 1, kind: -1}
}

// Merge returns a copy of the instance with the rows pasted from a spreadsheet,
// and a report. A row updates the node with its id, or a link with its ends,
// and is added if there is none; an empty cell changes nothing. A node may be
// named by its label. Nodes that a link names first come into being unplaced.
func Merge(in *model.Instance, pasted string, kind Kind) (*model.Instance, []string, error) {
	text, _, err := input.Decode([]byte(pasted))
	if err != nil {
		return nil, nil, err
	}
	r := reader{layout: sniffPaste(text, kind), d: draft.Edit(text, in)}
	if len(r.sample) == 0 {
		return nil, nil, cmp.Or(r.fault, errors.New("there is nothing to paste; copy some rows from a spreadsheet first"))
	}
	r.usual = map[Kind]attr.Kind{Candidates: attr.Candidate, Demands: attr.Demand}[kind]
	if !r.headed || !r.header.sure && r.d.Has(r.header.keys[max(r.header.id, r.header.from)]) {
		r.header, r.headed, r.first = kind.header(), false, 0
	}
	if err := r.read(); err != nil {
		return nil, nil, err
	}
	return r.d.Finish()
}

// sniffPaste is sniff for text from the clipboard, where tabs are the rule and
// a single column of names may hold spaces.
func sniffPaste(text string, kind Kind) layout {
	if strings.Contains(text, "\t") {
		return sniff(text, "\t", Choice{})
	}
	l := sniff(text, separators, Choice{})
	numbers := slices.ContainsFunc(l.sample, func(r row) bool { return value.Numeric(r.text(2)) })
	if kind == Nodes && l.separator == blanks && !l.headed && !numbers {
		return sniff(text, "\t", Choice{})
	}
	return l
}
