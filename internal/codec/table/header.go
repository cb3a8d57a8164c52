package table

import (
	"slices"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/value"
)

// header says what the columns hold. A column that is not there has the place -1.
type header struct {
	keys         []string
	id, from, to int
	kind         int    // the column "kind" of a table that mixes nodes, links and settings
	sure         bool   // no row of data would look like this
	chosen       bool   // the user has named the ends
	stem         string // "node" if the ends were recognised only as a pair such as node1 and node2
}

// newHeader has names, and does not yet say what the columns hold.
func newHeader(keys []string) header { return header{keys: keys, id: -1, from: -1, to: -1, kind: -1} }

func (h header) links() bool { return h.from >= 0 }

// idNames are the names for the column of ids, the surest first.
var idNames = []string{"id", "nodeid", "node", "nodes", "vertex", "name", "nodename", "label"}

func foldAll(keys []string) []string {
	folded := make([]string, len(keys))
	for i, key := range keys {
		folded[i] = attr.Fold(key)
	}
	return folded
}

// readHeader reports whether a row names the columns, by known names or by those of the choice.
func (c Choice) readHeader(r row) (h header, ok bool) {
	h = newHeader(texts(r))
	if p, found := c.among(h.keys); found && c.given() && !c.numbered() {
		h.from, h.to, h.sure, h.chosen = p.from, p.to, true, true
		return h, true
	}
	if value.Numeric(r.text(0)) || value.Numeric(r.text(1)) {
		return h, false
	}
	folded := foldAll(h.keys)
	found := !c.Nodes && h.findEnds(folded)
	if found && (h.stem == "" || h.from == 0 || !slices.Contains(folded, "name") && !slices.Contains(folded, "id")) {
		if kind := slices.Index(folded, "kind"); kind >= 0 && slices.Contains(folded, "id") {
			h.kind, h.id = kind, slices.Index(folded, "id")
		}
		return h, true
	}
	h.from, h.to, h.stem = -1, -1, ""
	paper := slices.ContainsFunc(folded, func(key string) bool { return key == "q" || key == "p" || key == "d" })
	if c := slices.Index(folded, "c"); c > 0 && paper && !slices.Contains(folded, "cost") {
		h.keys[c] = "cost (" + h.keys[c] + ")"
	}
	found = h.findID(folded)
	return h, found
}

// findEnds looks among a header's folded names for the two ends of a link, and records their columns.
func (h *header) findEnds(folded []string) bool {
	for i, names := range slices.Concat(endNames, doubtfulEndNames) {
		from, to := endColumn(folded, names[0]), endColumn(folded, names[1])
		if from >= 0 && to >= 0 {
			h.from, h.to, h.sure = from, to, i < len(endNames)
			return true
		}
	}
	for i := 1; i < min(len(folded), 3); i++ {
		h.stem = commonStem(folded[i-1], folded[i])
		if h.stem != "" {
			h.from, h.to = i-1, i
			return true
		}
	}
	return false
}

// describesNode reports whether a column of this name suggests a table of nodes.
func describesNode(name attr.Name) bool {
	field := attr.Node.Field(name)
	return field != nil && field.Name == name || name == attr.Title || name == attr.Pos || coordinate(name)
}

// findID looks for the column of ids and records it. It reports whether the header is that of a table
// of nodes: it has a column of ids beside a known field, or known fields whose names are too long or
// too many to be chance.
func (h *header) findID(folded []string) bool {
	known, long := 0, false
	for _, name := range idNames {
		h.id = slices.Index(folded, name)
		if h.id >= 0 {
			break
		}
	}
	for i, key := range h.keys {
		if i != h.id && describesNode(attr.Lookup(key)) {
			known++
			long = long || len(folded[i]) > 1
		}
	}
	if h.id >= 0 {
		h.sure = known > 0 && (h.id == 0 || folded[h.id] == "id")
		return known > 0 || len(folded) == 1 || folded[h.id] == "id"
	}
	h.id = slices.IndexFunc(h.keys, func(key string) bool { return attr.Lookup(key) == attr.Unknown })
	return h.id >= 0 && (long || known >= 3)
}
