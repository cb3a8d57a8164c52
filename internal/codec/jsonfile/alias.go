package jsonfile

import (
	"strconv"

	"wellspring/internal/codec/attr"
)

// alias finds the id of a node that a link names by its name, or by its place in the list. Older D3 and
// NetworkX files do so.
func (r *reader) alias(end string) string {
	nodes := r.d.In.Nodes
	if r.aliases == nil {
		r.aliases, r.byPlace = map[string]string{}, r.linksByPlace()
		for _, n := range nodes {
			if _, shared := r.aliases[n.Label]; shared {
				r.aliases[n.Label] = n.Label
			} else if n.Label != "" {
				r.aliases[n.Label] = n.ID
			}
		}
	}
	id, known := r.aliases[end]
	if v, isPlace := r.place(end); isPlace && r.byPlace {
		id = nodes[v].ID
	} else if !known || r.d.Has(end) {
		return end
	}
	r.d.Notef("Links name their nodes by name or by place in the list, not by id.")
	return id
}

func (r *reader) place(end string) (v int, ok bool) {
	v, err := strconv.Atoi(end)
	return v, err == nil && v >= 0 && v < len(r.d.In.Nodes)
}

// linksByPlace reports whether every end of a link is a place in the list of nodes, and some end is no id.
func (r *reader) linksByPlace() bool {
	places, ids := true, true
	for _, list := range []string{"links", "edges"} {
		r.skim(list, func(key, end string) {
			if name := attr.Lookup(key); name == attr.From || name == attr.To {
				_, isPlace := r.place(end)
				places, ids = places && isPlace && key != "from", ids && r.d.Has(end) // vis.js has only ids
			}
		})
	}
	return places && !ids
}
