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
	kind         int  // of a table that mixes nodes, links and settings
	sure         bool // no row of data would look like this
}

func (h header) links() bool { return h.from >= 0 }

// endNames are the pairs of names for the ends of a link, the surest first.
var endNames = [][2]string{
	{"from", "to"}, {"source", "target"}, {"source", "destination"}, {"source", "dest"}, {"src", "dst"}, {"src", "dest"},
	{"src", "tgt"}, {"origin", "destination"}, {"von", "nach"}, {"quelle", "ziel"}, {"origen", "destino"},
	{"aend", "bend"}, {"aend", "zend"},
}

// doubtfulEndNames could be the nodes of a first edge as well.
var doubtfulEndNames = [][2]string{
	{"node1", "node2"}, {"nodea", "nodeb"}, {"vertex1", "vertex2"}, {"id1", "id2"}, {"sitea", "siteb"}, {"sitea", "sitez"},
	{"city1", "city2"}, {"tail", "head"}, {"start", "end"}, {"parent", "child"}, {"source", "sink"}, {"u", "v"}, {"i", "j"},
}

// idNames are the names for the column of ids, the surest first.
var idNames = []string{"id", "nodeid", "node", "nodes", "vertex", "name", "nodename", "label"}

// readHeader tells whether a row names the columns.
func readHeader(r row) (h header, ok bool) {
	h = header{id: -1, from: -1, to: -1, kind: -1}
	folded := make([]string, len(r.cells))
	for i := range r.cells {
		h.keys = append(h.keys, r.text(i))
		if folded[i] = attr.Fold(h.keys[i]); value.Numeric(h.keys[i]) && i < 2 {
			return h, false
		}
	}
	if h.findEnds(folded) {
		if kind := slices.Index(folded, "kind"); kind >= 0 && slices.Contains(folded, "id") {
			h.kind, h.id = kind, slices.Index(folded, "id")
		}
		return h, true
	}
	return h, h.findID(folded)
}

func (h *header) findEnds(folded []string) bool {
	for i, names := range slices.Concat(endNames, doubtfulEndNames) {
		from, to := endColumn(folded, names[0]), endColumn(folded, names[1])
		if from >= 0 && to >= 0 {
			h.from, h.to, h.sure = from, to, i < len(endNames)
			return true
		}
	}
	return false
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

// findID recognises a table of nodes: by a column of ids beside a known one,
// or by known names that are too long to be chance.
func (h *header) findID(folded []string) bool {
	known, long := 0, false
	for _, name := range idNames {
		if h.id = slices.Index(folded, name); h.id >= 0 {
			break
		}
	}
	for i, key := range h.keys {
		if name := attr.Lookup(key); i != h.id && name >= attr.Label && name <= attr.Latitude {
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
