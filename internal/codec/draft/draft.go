// Package draft builds an instance from what a reader finds in a file. A
// reader knows only its syntax; what the attributes mean, the limits, the
// checks and the report are here, and so are the same in every format.
package draft

import (
	"fmt"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/problem/words"
)

// Field is an attribute as it stands in the file.
type Field struct {
	Key, Value string
	At         int       // its offset in the source
	Fallback   bool      // it is a default, which any other field for the same attribute overrides
	As         attr.Name // the attribute that it gives, if that is not the one that its key names
	Own        bool      // it can only be meant for Wellspring, so a value that does not fit is an error even in a foreign file
}

// Draft is an instance under construction. A reader calls Set, Node and Link for what it finds, and
// then Finish.
type Draft struct {
	input.Source
	In *model.Instance

	Strict  bool // the format is Wellspring's own: an unknown attribute is an error
	Foreign bool // the file is another program's: an attribute whose values do not fit ours is reported and left out
	Keyless bool // the format knows its values by their place, so the report has no keys to list as used
	Closed  bool // a link may only join nodes that have been declared
	YUp     bool // the attribute y grows upwards
	Degrees bool // the attributes x and y are longitude and latitude

	Within string // the file that notes are about, if there are several

	index    map[string]int
	declared []int // by node: the offset of its declaration, or -1
	places   places
	ways     [attr.LinkKinds][]way // the direction of each link, by kind and index
	settings map[attr.Name]*Field  // the graph's attributes, where given
	edit     *edit                 // nil unless an instance is being edited
	spent    int                   // the bytes counted by Spend

	copies  *Copies
	misfits []misfit
	notes   []string
	used    map[string][]string // by owner, such as "node": the keys that were read
	ignored map[string][]string
}

// New starts an empty instance that is read from source.
func New(source string) *Draft {
	return &Draft{
		Source: input.Source(source), In: model.New(), index: map[string]int{}, settings: map[attr.Name]*Field{},
		used: map[string][]string{}, ignored: map[string][]string{},
	}
}

// Notef adds a sentence to the report, once.
func (d *Draft) Notef(format string, args ...any) {
	const mostNotes = 20
	note := fmt.Sprintf(format, args...)
	if d.Within != "" {
		note = "In " + d.Within + ": " + note
	}
	if len(d.notes) < mostNotes && !slices.Contains(d.notes, note) {
		d.notes = append(d.notes, note)
	}
}

// NoteMoreGraphs reports that other graphs follow the one that is read.
func (d *Draft) NoteMoreGraphs() { d.Notef("The file holds several graphs; only the first was read.") }

// NoteTraffic reports that the demands of a file are amounts of traffic, which are not read.
func (d *Draft) NoteTraffic() {
	d.Notef("The file's demands are amounts of traffic, not numbers of paths, and were ignored.")
}

// Ignore reports that an attribute of a "graph", "node" or "edge" was not used.
func (d *Draft) Ignore(owner, key string) { remember(d.ignored, owner, key) }

// Stray handles a part of the file that the reader has no use for. It is an error if its name looks
// like a misspelling of one of parts, and is otherwise reported as ignored.
func (d *Draft) Stray(name string, at int, parts ...string) error {
	if meant := input.Misspelt(name, parts...); meant != "" {
		return d.Errorf(at, "%s is not known; did you mean %q?", input.Quote(name), meant)
	}
	d.Ignore("graph", name)
	return nil
}

// Finish returns the validated instance and the report: what was read, then
// what was assumed, then what was ignored.
func (d *Draft) Finish() (*model.Instance, []string, error) {
	leftOut, err := d.finishMisfits()
	if err != nil {
		return nil, nil, err
	}
	d.finishPlaces()
	d.finishWays()
	if err := d.finishSettings(); err != nil {
		return nil, nil, err
	}
	if err := d.In.Validate(); err != nil {
		return nil, nil, err
	}
	notes := []string{Summary(d.In)}
	if d.edit != nil {
		notes[0] = d.edit.summary(d.In)
	} else if !d.Strict && !d.Keyless {
		notes = append(notes, keyNotes("Used", d.used, func(key string, _ owner) string { return input.Quote(key) })...)
	}
	return d.In, slices.Concat(notes, leftOut, d.notes, keyNotes("Ignored", d.ignored, withHint)), nil
}

// Summary is the first sentence of a report. It counts every copy of an edge.
func Summary(in *model.Instance) string {
	copies := 0
	for _, e := range in.Edges {
		copies += e.Count
	}
	edge := "undirected edge"
	if in.Directed {
		edge = "directed edge"
	}
	parts := []string{words.Count(len(in.Nodes), "node"), words.Count(copies, edge)}
	if len(in.Candidates) > 0 {
		parts = append(parts, words.Count(len(in.Candidates), "candidate"))
	}
	if len(in.Demands) > 0 {
		parts = append(parts, words.Count(len(in.Demands), "demand"))
	}
	if in.AllPairs > 0 {
		parts = append(parts, "a demand on all pairs")
	}
	last := len(parts) - 1
	return "Read " + strings.Join(parts[:last], ", ") + " and " + parts[last] + "."
}

// mostKeys is how many keys one sentence of the report names.
const mostKeys = 8

func remember(keys map[string][]string, owner, key string) {
	if list := keys[owner]; len(list) <= mostKeys && !slices.Contains(list, key) {
		keys[owner] = append(list, key)
	}
}

func withHint(key string, o owner) string {
	if meant := input.Misspelt(key, o.keys...); meant != "" {
		return fmt.Sprintf("%s (did you mean %q?)", input.Quote(key), meant)
	}
	return input.Quote(key)
}

// keyNotes makes one sentence of the report for each owner that has keys.
func keyNotes(verb string, keys map[string][]string, show func(string, owner) string) []string {
	var notes []string
	for _, o := range slices.Concat(owners[attr.Node:], owners[:attr.LinkKinds], []owner{graphOwner}) {
		var names []string
		for _, key := range keys[o.noun] {
			names = append(names, show(key, o))
		}
		if len(names) == 0 {
			continue
		}
		list := strings.Join(names[:min(len(names), mostKeys)], ", ")
		if len(names) > mostKeys {
			list += " and more"
		}
		where := o.noun + "s"
		if o.noun == graphOwner.noun {
			where = "the graph"
		}
		notes = append(notes, fmt.Sprintf("%s on %s: %s.", verb, where, list))
	}
	return notes
}
