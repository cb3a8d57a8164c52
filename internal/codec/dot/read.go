// Package dot reads and writes the language of Graphviz.
//
// The parser is its own, because gonum's keeps no places for messages and has
// no limit on nesting.
package dot

import (
	"cmp"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
)

// Looks reports whether text opens as a DOT graph does.
func Looks(text string) bool {
	p := parser{lexer: lexer{Source: input.Source(text)}}
	_, _, ok := p.opening()
	return ok && (p.token.is("{") || p.token.kind == end && p.directed)
}

// Read parses the first graph of a DOT file. Subgraphs are flattened.
func Read(text string, copies *draft.Copies) (*model.Instance, []string, error) {
	p := parser{
		lexer: lexer{Source: input.Source(text)}, d: draft.New(text).With(copies),
		subgraphs: map[string][]int{}, nodes: map[string]int{}, joined: map[edge]bool{},
	}
	p.d.YUp, p.d.Foreign = true, true
	name, strict, _ := p.opening()
	p.strict, p.d.In.Directed = strict, p.directed
	p.d.In.Name = name
	if name == "G" { // the custom for a graph without a name
		p.d.In.Name = ""
	}
	if err := p.block(scope{}); err != nil {
		return nil, nil, err
	}
	switch {
	case p.token.is("graph") || p.token.is("digraph") || p.token.is("strict"):
		p.d.NoteMoreGraphs()
	case p.err != nil || p.token.kind != end && !p.token.is(";"):
		return nil, nil, p.expected("nothing after the graph's closing }")
	}
	return p.d.Finish()
}

type parser struct {
	lexer
	d                *draft.Draft
	strict, directed bool

	members   []int            // the nodes of the open subgraphs and statements, outermost first
	subgraphs map[string][]int // the nodes of each one that has a name
	nodes     map[string]int   // by their names as they are spelled
	joined    map[edge]bool    // the edges that count once: those with a key, and all of a strict graph
	marks     []int            // by node: the last subgraph that listed it, for dropping repeats
	mark      int              // the number of subgraphs closed so far
}

type edge struct {
	from, to int
	key      string
}

// bytesPerMention is what each node or edge that a subgraph stands for counts against the limit on
// expansion.
const bytesPerMention = 4

// scope is the state that a subgraph inherits.
type scope struct {
	depth      int
	node, edge []assignment // the defaults
}

func (p *parser) opening() (name string, strict, ok bool) {
	p.next()
	strict = p.accept("strict")
	p.directed = p.accept("digraph")
	ok = p.directed || p.accept("graph")
	if ok && p.token.isID() {
		name = p.next().plain()
	}
	return name, strict, ok
}

// block consumes statements in { }.
func (p *parser) block(s scope) error {
	start := p.token.at
	if err := p.expect("{"); err != nil {
		return err
	}
	s.depth++
	if s.depth > input.MaxDepth {
		return p.Errorf(start, "%w", input.ErrTooDeep)
	}
	for !p.token.is("}") {
		if p.token.kind == end && p.err == nil {
			return p.Unclosed(start, "{")
		}
		if err := p.statement(&s); err != nil {
			return err
		}
		if s.depth == 1 {
			p.members = p.members[:0]
		}
	}
	p.next()
	return nil
}

func (p *parser) statement(s *scope) error {
	switch {
	case p.token.is(";"):
		p.next()
		return nil
	case p.token.is("node"):
		return p.defaults("node", &s.node)
	case p.token.is("edge"):
		return p.defaults("edge", &s.edge)
	case p.token.is("graph"):
		p.next()
		list, err := p.assignments()
		if err != nil {
			return err
		}
		return p.setGraph(s, list...)
	}
	ahead := p.lexer
	ahead.next()
	if p.token.isID() && ahead.token.is("=") {
		a, err := p.assignment()
		if err != nil {
			return err
		}
		return p.setGraph(s, a)
	}
	return p.chain(s)
}

// operand is one side of an edge operator: a stretch of p.members.
type operand struct{ start, end, at int }

// chain consumes a node, a subgraph, or several with edge operators between.
func (p *parser) chain(s *scope) error {
	var operands []operand
	subgraph := p.token.is("{") || p.token.is("subgraph")
	for more := true; more; {
		o := operand{start: len(p.members), at: p.token.at}
		if err := p.operand(s); err != nil {
			return err
		}
		o.end = len(p.members)
		operands = append(operands, o)
		if len(operands) > model.MaxEdges+1 {
			return p.d.TooMany(attr.Edge, o.at)
		}
		if p.token.is("->") && !p.directed || p.token.is("--") && p.directed {
			return p.Errorf(p.token.at, "a graph has edges -- and a digraph has edges ->; this file mixes the two")
		}
		more = p.accept("--") || p.accept("->")
	}
	list, err := p.assignments()
	if err != nil || subgraph && len(operands) == 1 {
		return err
	}
	if len(operands) > 1 {
		key := ""
		if i := slices.IndexFunc(list, func(a assignment) bool { return a.key == "key" }); i >= 0 && !p.strict {
			key = list[i].value.text
		}
		return p.join(operands, key, override(s.edge, p.known("edge", list)))
	}
	list = p.known("node", list)
	for _, v := range p.members[operands[0].start:] {
		if err := p.describe(v, operands[0].at, list); err != nil {
			return err
		}
	}
	return nil
}

// operand consumes a subgraph or a list of nodes, and appends them to p.members.
func (p *parser) operand(s *scope) error {
	if p.token.is("{") || p.token.is("subgraph") {
		return p.subgraph(s)
	}
	for more := true; more; {
		if !p.token.isID() {
			return p.expected("a node")
		}
		id := p.next()
		for p.token.is(":") { // a port
			p.next()
			if !p.token.isID() {
				return p.expected("a port")
			}
			p.next()
		}
		v, err := p.node(id, s)
		if err != nil {
			return err
		}
		p.members = append(p.members, v)
		more = p.accept(",")
	}
	return nil
}

// node finds the node with a name, or adds it. Names that are spelled differently are different nodes,
// even where they show alike, as R&D and R&amp;D do.
func (p *parser) node(name token, s *scope) (int, error) {
	if v, known := p.nodes[name.text]; known {
		return v, nil
	}
	id := name.plain()
	if id == "" || p.d.Has(id) {
		id = cmp.Or(name.text, `""`)
	}
	for p.d.Has(id) {
		id += "′"
	}
	v, err := p.d.Mention(draft.Field{Value: id, At: name.at})
	if err != nil {
		return 0, err
	}
	p.nodes[name.text], p.marks = v, append(p.marks, 0)
	return v, p.describe(v, name.at, s.node)
}

func (p *parser) subgraph(s *scope) error {
	name, at := "", p.token.at
	keyword := p.accept("subgraph")
	if keyword && p.token.isID() {
		name = p.next().plain()
	}
	start := len(p.members)
	p.members = append(p.members, p.subgraphs[name]...)
	if err := p.block(*s); err != nil {
		return err
	}
	p.mark++
	all := len(p.members) - start
	p.members = p.members[:start+len(slices.DeleteFunc(p.members[start:], func(v int) bool {
		repeat := p.marks[v] == p.mark
		p.marks[v] = p.mark
		return repeat
	}))]
	if name != "" {
		p.subgraphs[name] = slices.Clone(p.members[start:])
	}
	return p.d.Spend(bytesPerMention*all, at)
}

// join adds an edge from each node of an operand to each node of the next.
func (p *parser) join(operands []operand, key string, list []assignment) error {
	fields := fieldsOf(list, "")
	for i, to := range operands[1:] {
		from := operands[i]
		edges := int64(from.end-from.start) * int64(to.end-to.start)
		if edges > 1 && edges+int64(len(p.d.In.Edges)) > model.MaxEdges {
			return p.Errorf(from.at, "this statement expands to %d edges, which makes more than the limit of %d", edges, model.MaxEdges)
		}
		for _, u := range p.members[from.start:from.end] {
			for _, v := range p.members[to.start:to.end] {
				err := p.d.Spend(bytesPerMention, from.at)
				if err == nil {
					err = p.addEdge(edge{u, v, key}, from.at, fields)
				}
				if err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// addEdge adds an edge, unless it counts once and the graph has it already.
func (p *parser) addEdge(e edge, at int, fields []draft.Field) error {
	if p.strict || e.key != "" {
		same := e
		if !p.directed && e.from > e.to {
			same.from, same.to = e.to, e.from
		}
		switch {
		case !p.joined[same]:
			p.joined[same] = true
		case p.strict:
			p.d.Notef("The graph is strict, so repeated edges count once.")
			return nil
		default:
			p.d.Notef("Edges with the same ends and the same key count once.")
			return nil
		}
	}
	return p.d.Join(attr.Edge, e.from, e.to, at, fields)
}
