// Package jsonfile reads and writes Wellspring's own JSON, and reads that of other programs:
// the node-link JSON of NetworkX and D3, and the JSON of Cytoscape, vis.js and Graphology.
package jsonfile

import (
	"slices"
	"strconv"
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/share"
)

// version is the newest version of Wellspring's JSON.
const version = 1

// setAside is the key of the candidates that are kept while "candidates" is "any".
const setAside = "unused_candidates"

// Looks reports whether text starts as JSON does.
func Looks(text string) bool {
	text = strings.TrimSpace(text)
	for strings.HasPrefix(text, "//") { // Read says that JSON has no comments
		_, text, _ = strings.Cut(text, "\n")
		text = strings.TrimSpace(text)
	}
	return strings.HasPrefix(text, "{") || strings.HasPrefix(text, "[")
}

// Read parses any of these. In Wellspring's own JSON an unknown key is an error; in the others it is
// ignored and reported.
func Read(text string, copies *draft.Copies) (share.State, []string, error) {
	return read(text, 0, false, copies)
}

// read reads from an offset to the end of a text.
func read(text string, start int, inSlide bool, copies *draft.Copies) (doc share.State, notes []string, err error) {
	r := reader{scan: scanner{Source: input.Source(text), at: start}, d: draft.New(text).With(copies), top: map[string]member{}, inSlide: inSlide}
	for _, step := range []func() error{r.survey, r.checkVersion, r.settings, r.lists, r.elements} {
		if err := step(); err != nil {
			return share.State{}, nil, err
		}
	}
	doc.Step = share.LastStep
	doc.Instance, notes, err = r.d.Finish()
	if err == nil {
		err = r.document(&doc)
	}
	return doc, notes, err
}

type reader struct {
	scan    scanner
	d       *draft.Draft
	top     map[string]member // the outermost object, by key in lower case
	order   []string
	fields  []draft.Field     // reused for each object
	named   bool              // a node has come with an id
	aliases map[string]string // other names for ids; nil until the first link
	byPlace bool              // links name their nodes by their place in the list
	inSlide bool
	arrows  string // the default of vis.js for an edge's arrows
}

// member is a key of the outermost object, and the offset of its value.
type member struct {
	draft.Field
	start int
}

// survey checks the syntax of the whole text and finds the outermost keys, so that they may stand in
// any order. It also decides whether the JSON is Wellspring's own.
func (r *reader) survey() error {
	s := &r.scan
	if s.peek() == '[' {
		return r.surveyList()
	}
	if s.peek() == '/' {
		return s.Errorf(s.at, "JSON allows no comments; remove this one")
	}
	err := s.object(func(key string, at int) (err error) {
		m, lower := member{draft.Field{Key: key, At: at}, s.at}, strings.ToLower(key)
		if first, seen := r.top[lower]; seen {
			return r.d.Repeated("the instance", first.Field, m.Field)
		}
		if err := s.CheckFields(len(r.order), at); err != nil {
			return err
		}
		m.Value, err = s.value()
		if s.Source[m.start:s.at] != "null" {
			r.top[lower], r.order = m, append(r.order, lower)
		}
		return err
	})
	if err != nil {
		return err
	}
	if other := r.otherFormat(); other != "" {
		return input.NotReadError(other)
	}
	r.d.Strict = r.own()
	r.d.Foreign, r.d.Closed = !r.d.Strict, r.d.Strict || r.has("nodes")
	return r.checkEnd()
}

// surveyList is survey for a text that is a list, which only Cytoscape's elements may be.
func (r *reader) surveyList() error {
	s := &r.scan
	start := s.at
	s.at++
	first, _ := s.value() // any fault shows again below
	switch {
	case inside(first, "numberVerification")+inside(first, "CXVersion") != "":
		return input.NotReadError("Cytoscape's CX")
	case inside(first, "data", "id")+inside(first, "data", "source") == "":
		return s.Errorf(start, `this JSON is a list; an instance is an object with "nodes" and "edges"`)
	}
	s.at, r.top["elements"], r.d.Foreign = start, member{start: start}, true
	if err := s.skip(); err != nil {
		return err
	}
	return r.checkEnd()
}

func (r *reader) checkEnd() error {
	if s := &r.scan; s.peek() != 0 {
		return s.Errorf(s.at, "more text follows the instance; a file holds only one")
	}
	return nil
}

func (r *reader) has(keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { _, found := r.top[key]; return found })
}

func (r *reader) checkVersion() error {
	m, given := r.top["version"]
	if !given || !r.d.Strict {
		return nil
	}
	switch v, _ := strconv.ParseFloat(m.Value, 64); {
	case v > version:
		return r.d.Errorf(m.At, "the file is of version %g, newer than version %d, which this Wellspring reads; update Wellspring", v, version)
	case v != version:
		return r.d.Errorf(m.At, "the version is %s; use %d", input.Quote(m.Value), version)
	}
	return nil
}

// listKinds gives the keys that hold links.
var listKinds = map[string]attr.Kind{
	"edges": attr.Edge, "links": attr.Edge, "candidates": attr.Candidate, setAside: attr.Candidate, "demands": attr.Demand,
}

func (r *reader) isList(key string) bool {
	kind, listed := listKinds[key]
	return key == "nodes" || listed && (kind == attr.Edge || r.d.Strict && key != "candidates" || r.d.Source[r.top[key].start] == '[')
}

func (r *reader) settings() error {
	for _, key := range r.order {
		m := r.top[key]
		r.scan.at = m.start
		nested := r.scan.peek() == '[' || r.scan.peek() == '{'
		var err error
		switch {
		case r.isList(key) || key == "version" || key == "multigraph" || r.d.Strict && slices.Contains(documentKeys, key):
		case (key == "graph" || wrapper(key) && !r.d.Strict) && r.scan.peek() == '{':
			err = r.scan.object(func(key string, at int) error {
				null := r.scan.peek() == 'n'
				text, err := r.scan.value()
				if err != nil || null {
					return err
				}
				return r.d.Set(draft.Field{Key: key, Value: text, At: at})
			})
		case key == "elements" && !r.d.Strict:
		case key == "options" && !r.d.Strict:
			r.options(m.Value)
		case nested && !r.d.Strict:
			err = r.d.Stray(m.Key, m.At, "nodes", "edges", "links")
		case nested && attr.Lookup(key) != attr.Unknown:
			err = r.nested(m.Field)
		default:
			err = r.d.Set(m.Field)
		}
		if err != nil {
			return err
		}
	}
	if !r.has("nodes", "edges", "links", "elements") {
		return r.d.Errorf(0, `this JSON has no "nodes"; an instance is an object with "nodes" and "edges"`)
	}
	return nil
}

func (r *reader) lists() error {
	if err := r.each("nodes", r.node); err != nil {
		return err
	}
	for _, key := range r.order {
		if kind, listed := listKinds[key]; listed && r.isList(key) {
			if err := r.each(key, func() error { return r.link(kind) }); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *reader) each(key string, item func() error) error {
	m, given := r.top[key]
	if !given {
		return nil
	}
	r.scan.at = m.start
	if r.scan.peek() != '[' {
		return r.d.Errorf(m.start, "%s must be a list in [ ]", input.Quote(m.Key))
	}
	return r.scan.array(item)
}
