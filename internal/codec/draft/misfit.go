package draft

import (
	"fmt"
	"slices"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
)

// misfit is an attribute of another program that has the name of one of ours, and a value that ours
// cannot take. It means something else there, as a negative demand does in a flow problem, so it is left
// out everywhere, also where its value would fit.
type misfit struct {
	kind  attr.Kind
	name  attr.Name
	cause error // the first value that did not fit, with its place
}

// excuse records a misfit and returns nil. Where the fault must refuse the file, it returns the fault.
// Candidates and demands are Wellspring's own, and a direction or a kind cannot be left out without
// changing the graph.
func (d *Draft) excuse(o owner, name attr.Name, f *Field, fault func() error) error {
	_, coordinate := systemOf[name]
	kind := attr.Node
	if o.noun == attr.Edge.String() {
		kind = attr.Edge
	}
	field := kind.Field(name)
	if !d.Foreign || f.Own || o.noun != kind.String() || field == nil && !coordinate {
		return fault()
	}
	if !slices.ContainsFunc(d.misfits, func(m misfit) bool { return m.kind == kind && m.name == name }) {
		d.misfits = append(d.misfits, misfit{kind, name, fault()})
	}
	return nil
}

// finishMisfits leaves the misfits out, and returns a sentence on each. A file that names its problem
// was written for Wellspring, so there a misfit is an error.
func (d *Draft) finishMisfits() (notes []string, err error) {
	for _, m := range d.misfits {
		if d.Given(attr.Problem) {
			return nil, m.cause
		}
		if sys, coordinate := systemOf[m.name]; coordinate {
			d.places[sys] = nil
		} else {
			m.kind.Field(m.name).ResetAll(d.In, m.kind)
		}
		noun := m.kind.String()
		d.used[noun] = slices.DeleteFunc(d.used[noun], func(key string) bool { return attr.Lookup(key) == m.name })
		notes = append(notes, fmt.Sprintf("Left out %s on all %ss, since it does not fit: %v.", input.Quote(m.name.InFull()), noun, m.cause))
	}
	return notes, nil
}
