package draft

import (
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/problem/words"
)

// edit is what a draft keeps of the instance that it started from. A draft that starts empty has a nil
// edit, on which labelled, touchNode and match do nothing.
type edit struct {
	before  *model.Instance
	labels  map[string]int // -1 for a label that several nodes share
	waiting map[ends][]int // the links that nothing has matched yet
	updated int
}

type ends struct {
	kind     attr.Kind
	from, to int
}

// Edit starts from a copy of an instance. A node may then be named by its label
// too, and a link updates the first one with the same ends that no earlier link
// has updated, if there is one.
func Edit(source string, in *model.Instance) *Draft {
	d := New(source)
	d.In, d.index = in.Clone(), in.Index()
	d.declared = slices.Repeat([]int{-1}, len(in.Nodes))
	d.edit = &edit{before: in, labels: map[string]int{}, waiting: map[ends][]int{}}
	for v, n := range in.Nodes {
		if _, shared := d.edit.labels[n.Label]; shared || n.Label == "" {
			v = -1
		}
		d.edit.labels[n.Label] = v
	}
	for l := range attr.Links(in) {
		from, to := l.Ends()
		key := d.edit.key(l.Kind, from, to)
		d.edit.waiting[key] = append(d.edit.waiting[key], l.Index)
		d.ways[l.Kind] = append(d.ways[l.Kind], asGraph)
	}
	return d
}

func (e *edit) key(kind attr.Kind, from, to int) ends {
	if !e.before.Directed && from > to {
		from, to = to, from
	}
	return ends{kind, from, to}
}

func (e *edit) labelled(label string) (v int, known bool) {
	if e == nil {
		return 0, false
	}
	v, known = e.labels[label]
	return v, known && v >= 0
}

func (e *edit) touchNode(v int) {
	if e != nil && v < len(e.before.Nodes) {
		e.updated++
	}
}

// match finds the first link with these ends that no row has updated yet, and counts it as updated.
func (e *edit) match(kind attr.Kind, from, to int) (i int, matched bool) {
	if e == nil {
		return 0, false
	}
	key := e.key(kind, from, to)
	list := e.waiting[key]
	if len(list) == 0 {
		return 0, false
	}
	e.waiting[key] = list[1:]
	e.updated++
	return list[0], true
}

func (e *edit) summary(after *model.Instance) string {
	var added []string
	note := func(more int, noun string) {
		if more > 0 {
			added = append(added, words.Count(more, noun))
		}
	}
	note(len(after.Nodes)-len(e.before.Nodes), "node")
	note(len(after.Edges)-len(e.before.Edges), "edge")
	note(len(after.Candidates)-len(e.before.Candidates), "candidate")
	note(len(after.Demands)-len(e.before.Demands), "demand")
	updated := words.Count(e.updated, "row")
	switch {
	case len(added) == 0:
		return "Updated " + updated + "."
	case e.updated == 0:
		return "Added " + strings.Join(added, " and ") + "."
	}
	return "Updated " + updated + "; added " + strings.Join(added, " and ") + "."
}
