package draft

import (
	"math"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/problem/words"
)

// Has reports whether there is a node with this id.
func (d *Draft) Has(id string) bool {
	_, known := d.index[id]
	return known
}

// Mention returns the index of the node whose id is the field's value, and
// adds the node if it is new.
func (d *Draft) Mention(id Field) (int, error) {
	if v, known := d.index[id.Value]; known {
		return v, nil
	}
	if v, known := d.edit.labelled(id.Value); known {
		return v, nil
	}
	v := len(d.In.Nodes)
	switch {
	case id.Value == "":
		return 0, d.Errorf(id.At, "a node has no id")
	case v >= model.MaxNodes:
		return 0, d.Errorf(id.At, "there are more nodes than the limit of %d", model.MaxNodes)
	}
	d.index[id.Value] = v
	attr.Push(&d.In.Nodes, model.NewNode(id.Value))
	d.declared = append(d.declared, -1)
	return v, nil
}

// Node declares a node with its attributes. An id is declared only once.
func (d *Draft) Node(id Field, fields []Field) error {
	v, err := d.Mention(id)
	if err != nil {
		return err
	}
	if first := d.declared[v]; first >= 0 {
		if first == inEarlierFile {
			return d.Errorf(id.At, "duplicate id %s: a node of an earlier table has it too", input.Quote(id.Value))
		}
		return d.Duplicate(id, first)
	}
	d.declared[v] = id.At
	d.edit.touchNode(v)
	return d.Describe(v, id.At, fields)
}

// inEarlierFile stands for the offset of a declaration in a source that NextFile has replaced.
const inEarlierFile = math.MaxInt32

// NextFile goes on with another source, whose nodes and links join those so far.
func (d *Draft) NextFile(source string) {
	d.Source = input.Source(source)
	for v, at := range d.declared {
		if at >= 0 {
			d.declared[v] = inEarlierFile
		}
	}
}

// Duplicate is the error for an id that the node at an earlier offset has too.
func (d *Draft) Duplicate(id Field, first int) error {
	return d.Errorf(id.At, "duplicate id %s: the node on line %d has it too", input.Quote(id.Value), d.Line(first))
}

// NoteUndeclared reports the nodes that only links have named, in a file that declares others.
func (d *Draft) NoteUndeclared() {
	var ids []string
	for v, at := range d.declared {
		if at < 0 {
			ids = append(ids, d.In.Nodes[v].ID)
		}
	}
	if len(ids) > 0 && len(ids) < len(d.In.Nodes) {
		d.Notef("The edges name %s that the list of nodes lacks, such as %s.", words.Count(len(ids), "node"), input.Quote(ids[0]))
	}
}

// Describe sets attributes of node v, whose declaration is at the given offset.
func (d *Draft) Describe(v, at int, fields []Field) error {
	n := &d.In.Nodes[v]
	subject := func() string { return "node " + input.Quote(n.ID) }
	var spot spot
	labelled := false
	err := d.apply(owners[attr.Node], subject, fields, func(name attr.Name, f *Field) error {
		switch name {
		case attr.X, attr.Y, attr.Pos, attr.Longitude, attr.Latitude:
			return spot.set(d, name, f)
		case attr.Title:
			if !labelled && f.Value != n.ID {
				n.Label = f.Value
			}
			return nil
		case attr.Label:
			labelled = f.Value != ""
		}
		return d.setField(attr.NodeOf(d.In, v), name, f)
	})
	if err != nil {
		return err
	}
	paired := d.place(v, spot)
	if !paired {
		if d.Strict {
			return d.Errorf(at, "%s has only one of its two coordinates", subject())
		}
		d.Notef("Where a node has only one of its two coordinates, that one was ignored.")
	}
	return d.checkForce(subject, at, n.Cost, n.Force)
}
