package table

import (
	"slices"
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/value"
)

// header says what the columns hold. A column that is not there has the place -1.
type header struct {
	keys         []string
	id, from, to int
	kind         int    // the column "kind" of a table that mixes nodes, links and settings
	sure         bool   // no row of data would look like this
	stem         string // "node" if the ends were recognised only as a pair such as node1 and node2
}

func (h header) links() bool { return h.from >= 0 }

// endNames are the pairs of names for the ends of a link, the surest first.
var endNames = [][2]string{
	{"from", "to"}, {"source", "target"}, {"source", "destination"}, {"source", "dest"}, {"src", "dst"}, {"src", "dest"},
	{"src", "tgt"}, {"origin", "destination"}, {"von", "nach"}, {"quelle", "ziel"}, {"origen", "destino"},
	{"origine", "destination"}, {"origine", "destinazione"}, {"origem", "destino"}, {"source", "cible"}, {"de", "vers"},
	{"van", "naar"}, {"откуда", "куда"}, {"aend", "bend"}, {"aend", "zend"},
}

// doubtfulEndNames are pairs that name the ends of a link, but could also be the two nodes of a first
// edge.
var doubtfulEndNames = [][2]string{
	{"tail", "head"}, {"start", "end"}, {"start", "ziel"}, {"parent", "child"}, {"source", "sink"}, {"upstream", "downstream"},
	{"de", "à"}, {"de", "para"}, {"od", "do"}, {"u", "v"}, {"i", "j"},
}

// idNames are the names for the column of ids, the surest first.
var idNames = []string{"id", "nodeid", "node", "nodes", "vertex", "name", "nodename", "label"}

// readHeader reports whether a row names the columns.
func readHeader(r row) (h header, ok bool) {
	h = header{id: -1, from: -1, to: -1, kind: -1}
	folded := make([]string, len(r.cells))
	for i := range r.cells {
		h.keys = append(h.keys, r.text(i))
		folded[i] = attr.Fold(h.keys[i])
		if value.Numeric(h.keys[i]) && i < 2 {
			return h, false
		}
	}
	found := h.findEnds(folded)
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

// commonStem is the "node" of names such as node1 and node2, or node A and node B.
func commonStem(first, second string) string {
	for _, endings := range [][2]string{{"1", "2"}, {"a", "b"}, {"a", "z"}} {
		stem, found := strings.CutSuffix(first, endings[0])
		if found && second == stem+endings[1] && (stem == "id" || len(stem) > 3) && !strings.ContainsAny(stem, "0123456789") {
			return stem
		}
	}
	return ""
}

// endColumn finds a column such as "from", or else "From node" or "source_id".
func endColumn(folded []string, name string) int {
	if i := slices.Index(folded, name); i >= 0 || len(name) == 1 {
		return i
	}
	return slices.IndexFunc(folded, func(key string) bool {
		rest, found := strings.CutPrefix(key, name)
		if !found {
			rest, found = strings.CutSuffix(key, name)
		}
		return found && slices.Contains([]string{"id", "node", "nodeid", "name", "vertex", "city", "site", "station", "router"}, rest)
	})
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
