// Package thing says what the things on a canvas are. A thing is a scene.Target: a node or
// link of the drawing, or an edge that only the frame over the drawing shows.
package thing

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/edit"
)

// Catalog is all the things on one canvas.
type Catalog struct {
	Instance *model.Instance
	Pairs    []model.Demand // the instance's demands, followed by those that stand for its demand on all pairs
	Frame    *trace.Frame   // nil if there is none
	Offers   bool           // the edges whose gains the frame shows can be picked
}

// Held is what the frame shows as bought.
func (c Catalog) Held() []problem.Buy {
	if c.Frame == nil {
		return nil
	}
	return c.Frame.Held
}

// Has reports whether a thing exists. One from an earlier drawing or frame may not.
func (c Catalog) Has(t scene.Target) bool {
	if t.Kind == scene.Added || t.Kind == scene.Offer {
		_, ok := c.Item(t)
		return ok
	}
	return (t.Kind == scene.Note || slices.Contains(edit.Kinds(c.Instance), t.Kind)) && t.Index >= 0 && t.Index < edit.Size(c.Instance, t.Kind)
}

// Item returns the source or edge that a thing stands for, if it stands for one.
func (c Catalog) Item(t scene.Target) (problem.Item, bool) {
	switch {
	case t.Kind == scene.Node && c.Instance.Problem == model.SourceLocation:
		return problem.NodeItem(t.Index), true
	case t.Kind == scene.Candidate && t.Index < len(c.Instance.Candidates):
		return problem.CandidateItem(c.Instance, t.Index), true
	case t.Kind == scene.Added && t.Index < len(c.Held()):
		return c.Frame.Held[t.Index].Item, true
	case t.Kind == scene.Offer && c.Offers && c.Frame != nil && t.Index < len(c.Frame.Gains):
		return c.Frame.Gains[t.Index].Item, true
	}
	return problem.Item{}, false
}

// Bought returns the item that a thing stands for, and how many copies of it are held.
func (c Catalog) Bought(t scene.Target) problem.Buy {
	if item, ok := c.Item(t); ok {
		return problem.Buy{Item: item, Count: problem.Copies(c.Held(), item)}
	}
	return problem.Buy{}
}

// Target returns the thing that stands for an item, or the zero Target.
func (c Catalog) Target(item problem.Item) scene.Target {
	switch {
	case item.Node != problem.None:
		return scene.Target{Kind: scene.Node, Index: item.Node}
	case item.Candidate != problem.None:
		return scene.Target{Kind: scene.Candidate, Index: item.Candidate}
	}
	if i := slices.IndexFunc(c.Held(), func(b problem.Buy) bool { return b.Item == item }); i >= 0 {
		return scene.Target{Kind: scene.Added, Index: i}
	}
	return scene.Target{}
}

// Demand returns the thing that has the demand with an index.
func (c Catalog) Demand(index int) scene.Target {
	if c.Instance.Problem == model.SourceLocation {
		return scene.Target{Kind: scene.Node, Index: index}
	}
	if index >= len(c.Instance.Demands) && index < len(c.Pairs) {
		return scene.Target{Kind: scene.Node, Index: c.Pairs[index].To}
	}
	return scene.Target{Kind: scene.Demand, Index: index}
}

// IsDemand reports whether a thing's index is that of its demand.
func (c Catalog) IsDemand(t scene.Target) bool {
	return t.Kind == scene.Demand || t.Kind == scene.Node && c.Instance.Problem == model.SourceLocation
}

// Name names a thing.
func (c Catalog) Name(t scene.Target) string {
	in := c.Instance
	if item, ok := c.Item(t); ok {
		return ItemName(in, item)
	}
	switch {
	case t.Index >= edit.Size(in, t.Kind):
		return "?"
	case t.Kind == scene.Node:
		return NodeName(in, t.Index)
	case t.Kind == scene.Note:
		return "“" + paint.OneLine(in.Notes[t.Index].Text, 40) + "”"
	case t.Kind == scene.Demand:
		return words.DemandName(in, t.Index)
	}
	from, to := edit.Ends(in, t)
	return LinkName(in, from, to)
}

// Describe says all that the canvas shows of a thing, for those who cannot see it.
func (c Catalog) Describe(t scene.Target, selected bool) string {
	facts := []string{KindName(t.Kind) + " " + c.Name(t)}
	for _, f := range edit.Numbers(c.Instance, t.Kind) {
		facts = append(facts, f.Title+" "+f.Get(c.Instance, t.Index))
	}
	if c.Bought(t).Count > 0 {
		facts = append(facts, "chosen")
	}
	if c.Frame != nil && c.IsDemand(t) && t.Index < len(c.Frame.Received) {
		facts = append(facts, "receives "+strconv.Itoa(c.Frame.Received[t.Index]))
	}
	if selected {
		facts = append(facts, "selected")
	}
	return strings.Join(facts, ", ")
}

// At returns an entry of a list, or 0 for an index that is problem.None or from an earlier drawing.
func At(list []int, i int) int {
	if i < 0 || i >= len(list) {
		return 0
	}
	return list[i]
}

// Title returns a drawing's name, or what stands for none.
func Title(name string) string { return cmp.Or(words.Clip(name), "Untitled") }

// FileName makes a file's name from a drawing's.
func FileName(name, extension string) string {
	parts := strings.FieldsFunc(Title(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(parts, "-"), "drawing") + "." + extension
}

// KindName is the word for a kind of thing.
func KindName(kind scene.Kind) string {
	return map[scene.Kind]string{
		scene.Node: "node", scene.Edge: "edge", scene.Candidate: "candidate", scene.Demand: "demand", scene.Added: "added edge", scene.Note: "note",
	}[kind]
}

// NodeName names a node; an index from an earlier drawing may name none.
func NodeName(in *model.Instance, v int) string {
	if v < 0 || v >= len(in.Nodes) {
		return "?"
	}
	return words.Apart(words.Node(in, v))
}

// LinkName names a link by its ends.
func LinkName(in *model.Instance, from, to int) string {
	if in.Directed {
		return NodeName(in, from) + " → " + NodeName(in, to)
	}
	return NodeName(in, from) + " – " + NodeName(in, to)
}

// ItemName names a source or an edge.
func ItemName(in *model.Instance, item problem.Item) string {
	if item.Node != problem.None {
		return NodeName(in, item.Node)
	}
	return LinkName(in, item.From, item.To)
}
