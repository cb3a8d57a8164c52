package attr

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"wellspring/core/model"
	"wellspring/internal/codec/value"
	"wellspring/internal/problem/words"
)

// Fields defines the fields of nodes, edges, candidates and demands, in the
// order in which they are written. The readers and writers of all text formats
// walk this table, so a new field needs an entry here and a place in package pack.
var Fields = []*Field{
	{Name: Label, synonyms: []string{"maintext"}, Type: Text, binding: &bound[string]{
		parse: parseText[string], format: formatText[string],
		node: func(n *model.Node) *string { return &n.Label },
	}},
	{Name: Count, synonyms: []string{"copies", "multiplicity"}, Type: Whole, binding: &bound[int]{
		initial: 1, parse: value.ParseCopies, format: strconv.Itoa,
		edge:      func(e *model.Edge) *int { return &e.Count },
		candidate: func(c *model.Candidate) *int { return &c.Count },
	}},
	{Name: Cost, synonyms: []string{"costc"}, borrowed: byKind{Node: Costs}, Type: Real, binding: &bound[float64]{
		initial: 1, parse: value.ParseCost, format: formatCost,
		written:   func(e Element, cost float64) bool { return cost != 1 || e.Kind == Candidate },
		node:      func(n *model.Node) *float64 { return &n.Cost },
		candidate: func(c *model.Candidate) *float64 { return &c.Cost },
	}},
	{Name: "q", word: "capacity", synonyms: []string{"capacityq"}, Type: Whole, binding: &bound[int]{
		initial: model.Inf, parse: value.ParseLimit, format: strconv.Itoa,
		node: func(n *model.Node) *int { return &n.Q },
	}},
	{Name: "p", word: "supply", synonyms: []string{"supplyp"}, Type: Whole, binding: &bound[int]{
		initial: model.Inf, parse: value.ParseLimit, format: strconv.Itoa,
		node: func(n *model.Node) *int { return &n.P },
	}},
	{Name: "d", word: "demand", synonyms: []string{"demandd"}, Type: Whole, binding: &bound[int]{
		parse: value.ParseCount, format: strconv.Itoa,
		node: func(n *model.Node) *int { return &n.D },
	}},
	{Name: R, synonyms: []string{"requirement", "demandr", "pathsr"}, borrowed: byKind{Demand: "d"}, Type: Whole, binding: &bound[int]{
		initial: 1, parse: value.ParseCount, format: strconv.Itoa,
		written: func(Element, int) bool { return true },
		demand:  func(d *model.Demand) *int { return &d.R },
	}},
	{Name: "force", Type: Choice, Choices: []string{string(model.ForceIn), string(model.ForceOut)}, binding: &bound[model.Force]{
		parse: parseText[model.Force], format: formatText[model.Force],
		node:      func(n *model.Node) *model.Force { return &n.Force },
		candidate: func(c *model.Candidate) *model.Force { return &c.Force },
	}},
	{Name: X, synonyms: []string{"positionx"}, Type: Coordinate, binding: &bound[float64]{
		parse: value.ParseCoordinate, format: words.Exact, written: placed,
		node: func(n *model.Node) *float64 { return &n.X },
	}},
	{Name: Y, synonyms: []string{"positiony"}, Type: Coordinate, binding: &bound[float64]{
		parse: value.ParseCoordinate, format: words.Exact, written: placed,
		node: func(n *model.Node) *float64 { return &n.Y },
	}},
	{Name: Longitude, synonyms: []string{"lng", "long", "longitude"}, Type: Coordinate, Rare: true, binding: &bound[float64]{
		parse: value.ParseCoordinate, format: words.Exact, written: located,
		node: func(n *model.Node) *float64 { return &n.Lon },
	}},
	{Name: Latitude, synonyms: []string{"latitude"}, Type: Coordinate, Rare: true, binding: &bound[float64]{
		parse: value.ParseCoordinate, format: words.Exact, written: located,
		node: func(n *model.Node) *float64 { return &n.Lat },
	}},
	{Name: "in_group", Type: Choice, Choices: []string{"yes", "no", "true", "false"}, Rare: true, binding: &bound[bool]{
		parse: func(text string) (bool, error) { return text == "yes" || text == "true", nil }, format: func(bool) string { return "yes" },
		node: func(n *model.Node) *bool { return &n.InGroup },
	}},
}

func parseText[V ~string](text string) (V, error) { return V(text), nil }
func formatText[V ~string](v V) string            { return string(v) }
func placed(e Element, _ float64) bool            { return e.In.Nodes[e.Index].Placed }
func located(e Element, _ float64) bool           { return e.In.Nodes[e.Index].Located }

func formatCost(cost float64) string {
	if math.IsInf(cost, 1) {
		return infinity
	}
	return words.Exact(cost)
}

// ValueType is what a format needs to know about a value in order to spell it.
type ValueType uint8

// The types of value.
const (
	Text       ValueType = iota // any text
	Choice                      // one of a few fixed words
	Whole                       // a whole number
	Real                        // a number that may have decimals
	Coordinate                  // a real number that is half of a position
)

// Numeric reports whether the values of the type are numbers.
func (t ValueType) Numeric() bool { return t >= Whole }

// Field is a value that each node, or each link of some kinds, has.
type Field struct {
	Name    Name
	Type    ValueType
	Choices []string // the words that a Choice may be
	Rare    bool     // a table has its column only if some element has a value

	word     string   // the name in full, which is read too and which messages suggest
	synonyms []string // other names that are read, as Fold gives them
	borrowed byKind   // the name of another attribute, which on that kind of element is read as this field
	binding
}

type byKind [Node + 1]Name

func (f *Field) spellings() []string {
	return append([]string{Fold(string(f.Name)), cmp.Or(f.word, Fold(string(f.Name)))}, f.synonyms...)
}

// ResetAll gives the field its initial value on all nodes, or on all links of a kind.
func (f *Field) ResetAll(in *model.Instance, kind Kind) {
	for i := range [...]int{Edge: len(in.Edges), Candidate: len(in.Candidates), Demand: len(in.Demands), Node: len(in.Nodes)}[kind] {
		f.reset(Element{in, kind, i})
	}
}

// InFull is the name as a word, such as "demand" for d.
func (n Name) InFull() string {
	if f := Node.Field(n); f != nil && f.word != "" {
		return f.word
	}
	return string(n)
}

// binding ties a field to the model's structs, whatever its Go type.
type binding interface {
	// Of reports whether the elements of a kind have the field.
	Of(Kind) bool
	// Set parses text into the field of an element.
	Set(e Element, text string) error

	get(Element) (text string, written bool)
	reset(Element)
}

// bound is the binding of a field of type V.
type bound[V comparable] struct {
	initial V // the value where a file gives none
	parse   func(string) (V, error)
	format  func(V) string
	written func(Element, V) bool // nil: a value is written unless it is the initial one

	// These find the field in each kind of element, and are nil for a kind that lacks it.
	node      func(*model.Node) *V
	edge      func(*model.Edge) *V
	candidate func(*model.Candidate) *V
	demand    func(*model.Demand) *V
}

func (b *bound[V]) Of(kind Kind) bool {
	return [...]bool{Edge: b.edge != nil, Candidate: b.candidate != nil, Demand: b.demand != nil, Node: b.node != nil}[kind]
}

func (b *bound[V]) in(e Element) *V {
	switch e.Kind {
	case Edge:
		return b.edge(&e.In.Edges[e.Index])
	case Candidate:
		return b.candidate(&e.In.Candidates[e.Index])
	case Demand:
		return b.demand(&e.In.Demands[e.Index])
	default:
		return b.node(&e.In.Nodes[e.Index])
	}
}

func (b *bound[V]) Set(e Element, text string) (err error) {
	*b.in(e), err = b.parse(text)
	return err
}

func (b *bound[V]) get(e Element) (text string, written bool) {
	v := *b.in(e)
	if b.written == nil && v == b.initial || b.written != nil && !b.written(e, v) {
		return "", false
	}
	return b.format(v), true
}

func (b *bound[V]) reset(e Element) { *b.in(e) = b.initial }

// fieldsOf holds the part of Fields that each kind has.
var fieldsOf = func() (lists [Node + 1][]*Field) {
	for kind := range Node + 1 {
		lists[kind] = slices.DeleteFunc(slices.Clone(Fields), func(f *Field) bool { return !f.Of(kind) })
	}
	return lists
}()

// Field returns the field that a name stands for on elements of this kind, or nil.
func (k Kind) Field(name Name) *Field {
	for _, f := range fieldsOf[k] {
		if name == f.Name || name == f.borrowed[k] && name != Unknown {
			return f
		}
	}
	return nil
}

// Keys lists the keys of an element of this kind, for a message to suggest.
func (k Kind) Keys() []string {
	keys, inFull := []string{string(From), string(To)}, []string(nil)
	if k == Node {
		keys = []string{string(ID)}
	}
	for _, f := range fieldsOf[k] {
		keys = append(keys, string(f.Name))
		if f.word != "" {
			inFull = append(inFull, f.word)
		}
	}
	return append(keys, inFull...)
}
