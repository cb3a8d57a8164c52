package jsonfile

import (
	"encoding/json"
	"errors"
	"maps"
	"math"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/share"
)

// documentKeys are the keys of Wellspring's JSON that hold more than the problem.
var documentKeys = []string{"drawn", "notes", "reductions", "slides"}

// members says how to read each key of an object, with the scanner at its value.
type members map[string]func() error

// record reads an object that has no other keys than the given ones.
func (r *reader) record(noun string, known members) error {
	s := &r.scan
	if s.peek() != '{' {
		return s.Expected(s.at, "an object in { } for each "+noun)
	}
	seen := map[string]bool{}
	return s.object(func(key string, at int) error {
		switch {
		case known[key] == nil:
			return s.Errorf(at, "a %s has no key %s; %s", noun, input.Quote(key), input.Advice(key, slices.Sorted(maps.Keys(known))))
		case seen[key]:
			return s.Errorf(at, "this %s has %q twice", noun, key)
		case s.peek() == 'n':
			return s.skip()
		}
		seen[key] = true
		return known[key]()
	})
}

// decoded reads a value into a place. What it should be is for the message.
func decoded[T any](r *reader, into *T, what string) func() error {
	return func() error {
		start := r.scan.at
		_ = r.scan.skip() // the syntax has been checked
		decoder := json.NewDecoder(strings.NewReader(string(r.scan.Source[start:r.scan.at])))
		decoder.DisallowUnknownFields()
		if err := decoder.Decode(into); err != nil {
			if key, unknown := strings.CutPrefix(err.Error(), "json: unknown field "); unknown {
				return r.scan.Errorf(start, "%s has no key %s", what, key)
			}
			return r.scan.Expected(start, what)
		}
		return nil
	}
}

// text reads a string, or a number as it is written, since ids may be numbers.
func (r *reader) text(into *string) func() error {
	return func() (err error) {
		if first := r.scan.peek(); first == '[' || first == '{' {
			return r.scan.Expected(r.scan.at, "text in double quotes")
		}
		*into, err = r.scan.value()
		return err
	}
}

func (r *reader) ids(into *[]string) func() error {
	return func() error {
		return r.scan.array(func() error {
			*into = append(*into, "")
			return r.text(&(*into)[len(*into)-1])()
		})
	}
}

// document reads what the file holds beside its instance, which is finished.
func (r *reader) document(doc *share.State) error {
	if !r.d.Strict {
		return nil
	}
	if m, given := r.top["drawn"]; given {
		r.scan.at = m.start
		if err := decoded(r, &doc.Drawn, "true or false")(); err != nil {
			return err
		}
	}
	var nodes map[string]int
	if r.has("notes") {
		nodes = doc.Instance.Index()
	}
	return errors.Join(
		r.each("notes", func() error { return r.note(doc.Instance, nodes) }),
		r.each("reductions", func() error { return r.reduction(doc) }),
		r.each("slides", func() error { return r.slide(doc) }),
	)
}

func (r *reader) note(in *model.Instance, nodes map[string]int) error {
	var n model.Note
	r.scan.peek()
	at := r.scan.at
	err := r.record("note", members{
		"text": r.text(&n.Text), "x": decoded(r, &n.X, "a number"), "y": decoded(r, &n.Y, "a number"),
		"node": r.text(&n.Node), "inner": r.ids(&n.Inner), "boundary": r.ids(&n.Boundary),
	})
	switch {
	case err != nil:
		return err
	case len(in.Notes) == model.MaxNotes:
		return r.scan.Errorf(at, "there are more notes than the limit of %d", model.MaxNotes)
	case max(math.Abs(n.X), math.Abs(n.Y)) > model.MaxCoordinate:
		return r.scan.Errorf(at, "this note lies past the limit of %g", model.MaxCoordinate)
	}
	for i, id := range slices.Concat([]string{n.Node}, n.Inner, n.Boundary) {
		if _, known := nodes[id]; !known && (i > 0 || id != "") {
			return r.scan.Errorf(at, "this note names %s, which is not a node", input.Quote(id))
		}
	}
	in.Notes = append(in.Notes, n)
	return nil
}

func (r *reader) reduction(into *share.State) error {
	var step share.Reduction
	r.scan.peek()
	at := r.scan.at
	switch err := r.record("reduction", members{"name": r.text(&step.Name), "gadget": r.text(&step.Gadget)}); {
	case err != nil:
		return err
	case step.Name == "":
		return r.scan.Errorf(at, `this reduction has no "name"`)
	case len(into.Reductions) == share.MaxReductions:
		return r.scan.Errorf(at, "there are more reductions than the limit of %d", share.MaxReductions)
	}
	into.Reductions = append(into.Reductions, step)
	return nil
}

func (r *reader) slide(doc *share.State) error {
	var step *uint32
	slide := share.Slide{State: share.State{Step: share.LastStep}}
	r.scan.peek()
	at := r.scan.at
	err := r.record("slide", members{
		"title": r.text(&slide.Title), "text": r.text(&slide.Text), "exercise": decoded(r, &slide.Exercise, "true or false"),
		"algorithm": r.text(&slide.Algorithm), "step": decoded(r, &step, "a whole number from 0"), "view": decoded(r, &slide.View, "a view"),
		"reductions": func() error { return r.scan.array(func() error { return r.reduction(&slide.State) }) },
		"instance":   func() error { return r.slideInstance(&slide) },
	})
	if err != nil {
		return err
	}
	if err := slide.View.Check(); err != nil {
		return r.scan.Errorf(at, "in this slide's view, %w", err)
	}
	if len(doc.Slides) == share.MaxSlides {
		return r.scan.Errorf(at, "there are more slides than the limit of %d", share.MaxSlides)
	}
	if step != nil {
		slide.Step = int(*step)
	}
	doc.Slides = append(doc.Slides, slide)
	return nil
}

func (r *reader) slideInstance(slide *share.Slide) error {
	start := r.scan.at
	if r.inSlide {
		return r.scan.Errorf(start, "a slide's instance has no slides of its own")
	}
	_ = r.scan.skip() // the syntax has been checked
	// The text before it stays, so that a fault is named by its place in the file.
	inner, _, err := read(string(r.scan.Source[:r.scan.at]), start, true, nil)
	switch {
	case err != nil:
		return err
	case len(inner.Slides)+len(inner.Reductions) > 0:
		return r.scan.Errorf(start, "a slide's instance has no slides or reductions of its own")
	case slices.ContainsFunc(inner.Instance.Nodes, func(n model.Node) bool { return !n.Placed }):
		return r.scan.Errorf(start, `every node of a slide's instance needs "x" and "y"`)
	}
	slide.Instance = inner.Instance
	return nil
}
