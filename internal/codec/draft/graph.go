package draft

import (
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
)

// Set applies an attribute of the whole graph.
func (d *Draft) Set(f Field) error {
	const subject = "the instance"
	return d.apply(graphOwner, func() string { return subject }, []Field{f}, func(name attr.Name, f *Field) error {
		if d.Strict && d.settings[name] != nil {
			return errRepeatedSetting
		}
		err := d.setGraph(name, f)
		if err == nil {
			d.settings[name] = f
		}
		return err
	})
}

// Given reports whether the file has set an attribute of the graph.
func (d *Draft) Given(name attr.Name) bool { return d.settings[name] != nil }

func (d *Draft) setGraph(name attr.Name, f *Field) (err error) {
	in := d.In
	switch name {
	case attr.Title:
		in.Name = f.Value
	case attr.Label:
		if d.settings[attr.Title] == nil {
			in.Name = f.Value
		}
	case attr.Directed:
		in.Directed, err = truth(f.Value)
	case attr.Problem:
		return choice(d, &in.Problem, f, model.SourceLocation, model.Augmentation)
	case attr.Connectivity:
		return choice(d, &in.Connectivity, f, model.Connectivities()...)
	case attr.Costs:
		return choice(d, &in.Costs, f, model.EdgeCosts, model.NodeCosts)
	case attr.Centre:
		in.Centre = f.Value
	case attr.AllPairs:
		in.AllPairs, err = value.ParseCount(f.Value)
	case attr.Candidates:
		var word string
		err = choice(d, &word, f, "any")
		in.AnyEdge = err == nil
	default:
		if strings.EqualFold(f.Key, "crs") && strings.Contains(f.Value, "4326") && !d.Strict { // as OSMnx writes
			d.Degrees = true
			return nil
		}
		return errForeign
	}
	return err
}

// finishSettings checks the centre, and infers the problem where the file names none.
func (d *Draft) finishSettings() error {
	in := d.In
	if d.edit != nil {
		return nil
	}
	if _, known := d.index[in.Centre]; !known && in.Centre != "" {
		f := d.settings[attr.Centre]
		if d.Strict {
			return d.Errorf(f.At, "the centre %s is not a node", input.Quote(in.Centre))
		}
		d.Notef("The centre %s is not a node, and was ignored.", input.Quote(in.Centre))
		in.Centre = ""
	}
	ownJSON := d.Strict && d.Closed // whose default is source location
	if !ownJSON && !d.Given(attr.Problem) && (len(in.Candidates)+len(in.Demands)+in.AllPairs > 0 || in.AnyEdge) {
		in.Problem = model.Augmentation
	}
	return nil
}
