package linefile

import (
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/value"
)

// LooksPajek reports whether a text opens with *Network or *Vertices.
func LooksPajek(text string) bool {
	return syntax{comment: "%#/"}.peek(text).is(0, "*network", "*vertices")
}

// ReadPajek reads the first network of a Pajek file or project.
func ReadPajek(text string) (*model.Instance, []string, error) {
	p := pajek{scanner: syntax{}.scan(text)}
	p.Foreign = true
	record := func() {} // above the first heading there are only comments
	for p.next() {
		switch first := p.Source[p.word(0).At]; {
		case first == '%':
		case first != '*':
			record()
		case p.is(0, "*network") && p.sized:
			p.NoteMoreGraphs()
			p.end = len(p.Source)
		default:
			p.endMatrix()
			record = p.section()
		}
	}
	p.endMatrix()
	if !p.sized {
		p.expected(0, "*Vertices")
	}
	return p.finish()
}

type pajek struct {
	*scanner
	sized     bool // *Vertices has come
	aside     bool // the lines belong to a partition or a vector, which has a *Vertices of its own
	firstMode int  // in a two-mode network, the number of nodes on the first side
	inMatrix  bool
	entries   int // of the matrix, so far
}

// section reads a heading, and returns the reader of the lines below it.
func (p *pajek) section() (record func()) {
	directed := strings.HasPrefix(p.key(0), "*arcs")
	switch heading := p.key(0); {
	case p.is(0, "*partition", "*vector", "*permutation", "*cluster", "*hierarchy"):
		p.aside = true
		p.Ignore("graph", p.word(0).Value)
	case heading == "*network":
		p.aside = false
		p.In.Name = strings.Trim(string(p.Source[p.word(1).At:p.end-1]), " \t\"")
	case p.aside:
	case heading == "*vertices" && !p.sized:
		p.sized = true
		if nodes := p.addNodes(1, ""); value.Numeric(p.key(2)) {
			p.firstMode = p.whole(2, "the size of the first mode", 0, nodes)
		}
		return p.vertex
	case heading == "*edges" || heading == "*arcs":
		return func() { p.link(directed) }
	case heading == "*edgeslist" || heading == "*arcslist":
		return func() { p.list(directed) }
	case heading == "*matrix":
		p.inMatrix, p.entries = true, 0
		return p.matrixRow
	default:
		p.unknown()
	}
	return func() {}
}

// vertex reads: number [label [x y]], and then how the node is drawn.
func (p *pajek) vertex() {
	var fields []draft.Field
	if p.word(1).Value != p.word(0).Value {
		fields = append(fields, p.field(1, attr.Label))
	}
	if value.Numeric(p.key(2)) && value.Numeric(p.key(3)) {
		fields = append(fields, p.field(2, attr.X), p.field(3, attr.Y))
	}
	p.describe(p.node(0), fields...)
}

// link reads: [relation:] from to [weight].
func (p *pajek) link(directed bool) {
	if strings.HasSuffix(p.key(0), ":") {
		p.words = p.words[1:]
	}
	p.joinOneWay(directed, attr.Edge, p.node(0), p.node(1))
	if len(p.words) > 2 {
		p.Ignore("edge", "weight")
	}
}

// list reads a node and its neighbours.
func (p *pajek) list(directed bool) {
	for i := 1; i < len(p.words); i++ {
		p.words[i].Value = strings.TrimPrefix(p.words[i].Value, "-") // the sign is that of the weight
		p.joinOneWay(directed, attr.Edge, p.node(0), p.node(i))
	}
}

// shape gives the size of the matrix. That of a two-mode network has a row for each node of the first
// side, and a column for each of the second.
func (p *pajek) shape() (rows, columns int) {
	if p.firstMode > 0 {
		return p.firstMode, len(p.In.Nodes) - p.firstMode
	}
	return len(p.In.Nodes), len(p.In.Nodes)
}

func (p *pajek) matrixRow() {
	rows, columns := p.shape()
	for i := range p.words {
		if p.entries == rows*columns {
			p.expected(i, "nothing after the matrix's last entry")
			return
		}
		if !p.zero(i) {
			p.joinOneWay(p.firstMode == 0, attr.Edge, p.entries/columns, p.firstMode+p.entries%columns)
		}
		p.entries++
	}
}

func (p *pajek) endMatrix() {
	if rows, columns := p.shape(); p.inMatrix && p.entries < rows*columns {
		p.expected(0, "the rest of the matrix")
	}
	p.inMatrix = false
}
