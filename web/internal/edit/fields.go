package edit

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/value"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
)

// Field is one value of a node or link that people can read and set. The
// inspector, the table and what a screen reader says are all made from these.
type Field struct {
	Kind    scene.Kind
	Key     string // short, for a column's heading
	Title   string // in plain words
	Help    string
	Number  bool
	Inf     bool     // whether ∞ is a value
	Choices []string // the only values that it takes, if there are few

	Get     func(in *model.Instance, i int) string
	Compare func(in *model.Instance, i, j int) int
	parse   func(in *model.Instance, text string) (set func(out *model.Instance, i int), err error)
	matters func(*model.Instance) bool // whether it bears on the problem; nil if it always does
}

// fields lists every field; those of one kind are in the order of a pasted table.
// A new field of a node or link needs nothing in the page but its entry here.
var fields = []*Field{
	nodeID(),
	NodeLabel,
	cost(scene.Node, "the price of choosing it",
		func(in *model.Instance, i int) *float64 { return &in.Nodes[i].Cost }).when(problem.UsesNodeCosts),
	limit("q", "Capacity q", "how many paths may pass through",
		func(in *model.Instance, i int) *int { return &in.Nodes[i].Q }).when(perNode),
	limit("p", "Supply p", "how many paths it can start",
		func(in *model.Instance, i int) *int { return &in.Nodes[i].P }).when(func(in *model.Instance) bool { return locating(in) && perNode(in) }),
	count(scene.Node, "d", "Demand d", "how many paths it needs",
		func(in *model.Instance, i int) *int { return &in.Nodes[i].D }).when(locating),
	choice(scene.Node, "force", "As a source", forces,
		func(in *model.Instance, i int) *model.Force { return &in.Nodes[i].Force }).when(locating),

	end(scene.Edge, "from"), end(scene.Edge, "to"),
	copies(scene.Edge, "each carries one path",
		func(in *model.Instance, i int) *int { return &in.Edges[i].Count }),

	end(scene.Candidate, "from"), end(scene.Candidate, "to"),
	copies(scene.Candidate, "how many are on offer",
		func(in *model.Instance, i int) *int { return &in.Candidates[i].Count }),
	cost(scene.Candidate, "the price of one copy",
		func(in *model.Instance, i int) *float64 { return &in.Candidates[i].Cost }).when(func(in *model.Instance) bool { return !problem.PaysForNodes(in) }),
	choice(scene.Candidate, "force", "Buying", forces,
		func(in *model.Instance, i int) *model.Force { return &in.Candidates[i].Force }).when(problem.UsesCandidates),

	end(scene.Demand, "from"), end(scene.Demand, "to"),
	count(scene.Demand, "r", "Demand r", "how many paths must join its ends",
		func(in *model.Instance, i int) *int { return &in.Demands[i].R }),
}

// NodeLabel is the name that a node shows in place of its id.
var NodeLabel = name("label", "Name", func(in *model.Instance, i int) *string { return &in.Nodes[i].Label })

var forces = []named[model.Force]{{model.Free, "Free"}, {model.ForceIn, "Force in"}, {model.ForceOut, "Force out"}}

// Forced reports whether anything in the instance's problem is forced in or out.
func Forced(in *model.Instance) bool {
	if problem.AnyEdge(in) {
		return false
	}
	for b := range problem.Stock(in) {
		if problem.Force(in, b.Item) != model.Free {
			return true
		}
	}
	return false
}

// Unforce frees everything in the instance's problem.
func Unforce(in *model.Instance) *model.Instance {
	for _, f := range Choices(in) {
		if f.Key == "force" {
			in, _ = f.Set(in, Indexes(in, f.Kind), f.Choices[0]) // which is a value that it takes
		}
	}
	return in
}

func locating(in *model.Instance) bool { return in.Problem == model.SourceLocation }

func perNode(in *model.Instance) bool { return in.Connectivity == model.PQ }

func (f *Field) when(matters func(*model.Instance) bool) *Field {
	f.matters = matters
	return f
}

func (f *Field) bearsOn(in *model.Instance) bool { return f.matters == nil || f.matters(in) }

func fieldsWhere(wanted func(*Field) bool) []*Field {
	return slices.DeleteFunc(slices.Clone(fields), func(f *Field) bool { return !wanted(f) })
}

// FieldOf returns the field of a kind of thing with a key, which must exist.
func FieldOf(kind scene.Kind, key string) *Field {
	return fieldsWhere(func(f *Field) bool { return f.Kind == kind && f.Key == key })[0]
}

// Columns lists the fields of a kind that are typed.
func Columns(kind scene.Kind) []*Field {
	return fieldsWhere(func(f *Field) bool { return f.Kind == kind && f.Choices == nil })
}

// Numbers lists the numbers of a kind that bear on the instance's problem.
func Numbers(in *model.Instance, kind scene.Kind) []*Field {
	return fieldsWhere(func(f *Field) bool { return f.Kind == kind && f.Number && f.bearsOn(in) })
}

// Choices lists the fields with a few values to choose from that bear on the instance's problem.
func Choices(in *model.Instance) []*Field {
	return fieldsWhere(func(f *Field) bool { return f.Choices != nil && f.bearsOn(in) })
}

// Reach lists the things of the field's kind that are selected, or that are links with a selected end.
func (f *Field) Reach(in *model.Instance, selected func(scene.Target) bool) []int {
	return slices.DeleteFunc(Indexes(in, f.Kind), func(i int) bool {
		t := scene.Target{Kind: f.Kind, Index: i}
		from, to := ends(in, t)
		return !selected(t) && (from == nil || !selected(scene.Target{Kind: scene.Node, Index: *from}) && !selected(scene.Target{Kind: scene.Node, Index: *to}))
	})
}

// Set gives the things at some indexes the value that text spells.
func (f *Field) Set(in *model.Instance, indexes []int, text string) (*model.Instance, error) {
	set, err := f.parse(in, text)
	if err != nil {
		return nil, err
	}
	out := *in
	switch f.Kind {
	case scene.Node:
		out.Nodes = slices.Clone(in.Nodes)
	case scene.Edge:
		out.Edges = slices.Clone(in.Edges)
	case scene.Candidate:
		out.Candidates = slices.Clone(in.Candidates)
	default:
		out.Demands = slices.Clone(in.Demands)
	}
	for _, i := range indexes {
		set(&out, i)
	}
	return &out, nil
}

// Common returns the value that the things at some indexes share, or false if they differ.
func (f *Field) Common(in *model.Instance, indexes []int) (string, bool) {
	for _, i := range indexes[1:] {
		if f.Compare(in, indexes[0], i) != 0 {
			return "", false
		}
	}
	return f.Get(in, indexes[0]), true
}

// Beside returns the number that is one more or less than a shown value, and whether the field can take it.
func (f *Field) Beside(in *model.Instance, shown string, by int) (string, bool) {
	x, err := value.ParseCost(shown)
	if err != nil || math.IsInf(x, 1) {
		return f.Toggled(in, shown), err == nil && by < 0
	}
	_, decimals, _ := strings.Cut(shown, ".")
	next := strconv.FormatFloat(x+float64(by), 'f', len(decimals), 64)
	_, err = f.parse(in, next)
	return next, err == nil
}

// Toggled returns ∞, or for ∞ a finite value to go on from.
func (f *Field) Toggled(in *model.Instance, shown string) string {
	switch infinite := words.Limit(model.Inf); {
	case shown != infinite:
		return infinite
	case f.Key != "cost": // it counts paths
		return strconv.Itoa(max(1, in.MaxDemand()))
	default:
		return "1"
	}
}

// bind completes a field whose value lives at a place in the instance.
func bind[T cmp.Ordered](f Field, at func(*model.Instance, int) *T, show func(T) string, read func(string) (T, error)) *Field {
	f.Get = func(in *model.Instance, i int) string { return show(*at(in, i)) }
	f.Compare = func(in *model.Instance, i, j int) int { return cmp.Compare(*at(in, i), *at(in, j)) }
	f.parse = func(_ *model.Instance, text string) (func(*model.Instance, int), error) {
		v, err := read(text)
		return func(out *model.Instance, i int) { *at(out, i) = v }, err
	}
	return &f
}

func count(kind scene.Kind, key, title, help string, at func(*model.Instance, int) *int) *Field {
	return bind(Field{Kind: kind, Key: key, Title: title, Help: help, Number: true}, at, strconv.Itoa, value.ParseCount)
}

func copies(kind scene.Kind, help string, at func(*model.Instance, int) *int) *Field {
	return bind(Field{Kind: kind, Key: "count", Title: "Copies", Help: help, Number: true}, at, strconv.Itoa, value.ParseCopies)
}

func limit(key, title, help string, at func(*model.Instance, int) *int) *Field {
	return bind(Field{Kind: scene.Node, Key: key, Title: title, Help: help, Number: true, Inf: true}, at, words.Limit, value.ParseLimit)
}

func cost(kind scene.Kind, help string, at func(*model.Instance, int) *float64) *Field {
	return bind(Field{Kind: kind, Key: "cost", Title: "Cost c", Help: help, Number: true, Inf: true}, at, words.Cost, value.ParseCost)
}

// named is a value with the words that stand for it.
type named[T cmp.Ordered] struct {
	value T
	text  string
}

func choice[T cmp.Ordered](kind scene.Kind, key, title string, options []named[T], at func(*model.Instance, int) *T) *Field {
	f, texts, values := Field{Kind: kind, Key: key, Title: title}, map[T]string{}, map[string]T{}
	for _, o := range options {
		f.Choices, texts[o.value], values[o.text] = append(f.Choices, o.text), o.text, o.value
	}
	return bind(f, at, func(v T) string { return texts[v] }, func(text string) (T, error) { return values[text], nil })
}

func name(key, title string, at func(*model.Instance, int) *string) *Field {
	f := bind(Field{Kind: scene.Node, Key: key, Title: title}, at, func(s string) string { return s }, func(s string) (string, error) { return s, nil })
	f.Compare = func(in *model.Instance, i, j int) int { return compareNames(*at(in, i), *at(in, j)) }
	return f
}

// compareNames orders names as people do: whatever their case, and n2 before n10.
func compareNames(a, b string) int {
	stem := func(s string) string { return strings.ToLower(strings.TrimRight(s, "0123456789")) }
	return cmp.Or(strings.Compare(stem(a), stem(b)), len(a)-len(b), strings.Compare(a, b))
}

func nodeID() *Field {
	f := name("id", "Id", func(in *model.Instance, i int) *string { return &in.Nodes[i].ID })
	f.parse = func(_ *model.Instance, text string) (func(*model.Instance, int), error) {
		id := strings.TrimSpace(text)
		return func(out *model.Instance, i int) {
			if out.Centre == out.Nodes[i].ID {
				out.Centre = id
			}
			out.Notes = CarryNotes(out, func(v int) string {
				if v == i {
					return id
				}
				return out.Nodes[v].ID
			})
			out.Nodes[i].ID = id
		}, nil
	}
	return f
}

// end is the field of one end of a kind of link, typed as a node's id.
func end(kind scene.Kind, key string) *Field {
	at := func(in *model.Instance, i int) *int {
		from, to := ends(in, scene.Target{Kind: kind, Index: i})
		if key == "from" {
			return from
		}
		return to
	}
	f := Field{Kind: kind, Key: key, Title: key}
	f.Get = func(in *model.Instance, i int) string { return in.Nodes[*at(in, i)].ID }
	f.Compare = func(in *model.Instance, i, j int) int { return compareNames(f.Get(in, i), f.Get(in, j)) }
	f.parse = func(in *model.Instance, text string) (func(*model.Instance, int), error) {
		v, known := in.Index()[strings.TrimSpace(text)]
		if !known {
			return nil, errors.New("no node has the id " + strconv.Quote(text))
		}
		return func(out *model.Instance, i int) { *at(out, i) = v }, nil
	}
	return &f
}
