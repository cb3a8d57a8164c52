// Package sketch sees a gadget's text as three small drawings: what a node becomes, what an edge becomes, and what is
// added once. The text stays the only truth. An edit rewrites the lines that it concerns, and keeps all others as they are.
package sketch

import (
	"slices"
	"strings"

	"wellspring/internal/reduction/gadget"
)

// Part is one of the three drawings.
type Part int

// The parts.
const (
	ForNode Part = iota
	ForEdge
	Once
	Parts
)

// Sketch is what can be drawn of a text.
type Sketch struct {
	Nodes, Links [Parts][]Item
	Undrawn      []int // the numbers of the lines that build something and are not drawn

	lines []line
	loops [Once]loop
}

// loop is the first plain loop over the nodes, or over the edges.
type loop struct {
	head, last int      // indexes of lines; both are -1 if the text has no such loop
	names      []string // v; or e, u and v
}

// Read sketches a text, which need not be free of faults.
func Read(text string) *Sketch {
	s := &Sketch{loops: [Once]loop{{-1, -1, []string{"v"}}, {-1, -1, []string{"e", "u", "v"}}}}
	for raw := range strings.SplitSeq(strings.TrimRight(text, "\r\n"), "\n") {
		s.lines = append(s.lines, readLine(raw))
	}
	parts := s.findParts()
	drawn := map[int]bool{s.loops[ForNode].head: true, s.loops[ForEdge].head: true}
	for _, part := range []Part{Once, ForNode, ForEdge} { // each can name the nodes of those before it
		s.borrowNodes(part)
		for _, read := range []func(Part, int) bool{s.readNode, s.readLink, s.readMap} {
			for _, i := range parts[part] {
				drawn[i] = drawn[i] || read(part, i)
			}
		}
		s.place(part)
	}
	for i, l := range s.lines {
		if l.says() && !drawn[i] && !slices.Contains([]string{"title", "about", "from", "needs", "makes", "claims"}, l.word(0)) {
			s.Undrawn = append(s.Undrawn, i+1)
		}
	}
	return s
}

// findParts finds the two loops, and lists the lines that stand directly in each part.
func (s *Sketch) findParts() (parts [Parts][]int) {
	top, inner, in := -1, 0, Parts
	for i, l := range s.lines {
		switch {
		case !l.says():
		case top < 0 || l.indent() <= top:
			top, inner, in = l.indent(), 0, s.opens(i)
			parts[Once] = append(parts[Once], i)
		case in < Once:
			s.loops[in].last = i
			if inner == 0 || l.indent() <= inner {
				inner, parts[in] = l.indent(), append(parts[in], i)
			}
		}
	}
	return parts
}

// opens returns the part whose loop a line begins, or Parts.
func (s *Sketch) opens(i int) Part {
	switch l := s.lines[i]; {
	case s.loops[ForNode].head < 0 && l.is("for", "each", "node", ""):
		s.loops[ForNode] = loop{i, i, []string{l.word(3)}}
		return ForNode
	case s.loops[ForEdge].head < 0 && l.is("for", "each", "edge", "", ":", "", "->", ""):
		s.loops[ForEdge] = loop{i, i, []string{l.word(3), l.word(5), l.word(7)}}
		return ForEdge
	}
	return Parts
}

// Owner is the name that a part's own nodes begin with, or "" for those that are added once.
func (s *Sketch) Owner(part Part) string {
	if part == Once {
		return ""
	}
	return s.loops[part].names[0]
}

// Ends are the names of an edge's ends.
func (s *Sketch) Ends() (from, to string) {
	return s.loops[ForEdge].names[1], s.loops[ForEdge].names[2]
}

// borrowNodes gives a part the nodes of other parts that its links may join.
func (s *Sketch) borrowNodes(part Part) {
	borrow := func(name string, x, y float64) {
		s.Nodes[part] = append(s.Nodes[part], Item{Kind: gadget.Node, Name: name, X: x, Y: y, line: borrowed, mapped: borrowed})
	}
	for i := 0; i < len(s.Nodes[Once]) && part != Once; i++ {
		borrow(s.Nodes[Once][i].Name, spread(i, len(s.Nodes[Once])), -gap)
	}
	if part != ForEdge {
		return
	}
	own := slices.DeleteFunc(slices.Clone(s.Nodes[ForNode]), Item.Borrowed)
	for side, end := range s.loops[ForEdge].names[1:] {
		for i, n := range own {
			borrow(end+strings.TrimPrefix(n.Name, s.Owner(ForNode)), float64(2*side-1)*gap, 0.7*spread(i, len(own)))
		}
	}
}

// gap is the distance between nodes that have no place of their own.
const gap = 140

func spread(i, n int) float64 { return gap * (float64(i) - float64(n-1)/2) }

// place puts a part's own nodes in a row, unless a comment gives their places.
func (s *Sketch) place(part Part) {
	nodes := s.Nodes[part]
	first := slices.IndexFunc(nodes, func(n Item) bool { return !n.Borrowed() })
	for i := first; i >= 0 && i < len(nodes); i++ {
		if n := &nodes[i]; !n.placed && part == ForEdge {
			n.Y = 0.7 * spread(i-first, len(nodes)-first)
		} else if !n.placed {
			n.X = spread(i-first, len(nodes)-first)
		}
	}
}

// Find returns the index in Nodes of the node with a name, or -1.
func (s *Sketch) Find(part Part, name string) int {
	return slices.IndexFunc(s.Nodes[part], func(n Item) bool { return n.Name == name })
}

func (s *Sketch) readNode(part Part, i int) bool {
	l := s.lines[i]
	name, next := l.name(1)
	n := Item{Kind: gadget.Node, Name: name}
	owner, _, _ := strings.Cut(name, ".")
	switch copied := l.word(0) == "copy" && part == ForNode && name == owner; {
	case copied:
		for _, key := range []string{"cost", "q", "p", "d"} {
			n.Set(key, key[:1]+"("+name+")")
		}
	case l.word(0) != "node":
		return false
	}
	if name == "" || part == Once && owner != name || part != Once && owner != s.Owner(part) || s.Find(part, name) >= 0 || !n.read(l, i, next) {
		return false
	}
	s.Nodes[part] = append(s.Nodes[part], n)
	return true
}

func (s *Sketch) readLink(part Part, i int) bool {
	l := s.lines[i]
	link, next := l.link(0)
	if e := s.Owner(ForEdge); part == ForEdge && l.word(0) == "copy" && l.word(1) == e {
		link, next = Item{Kind: gadget.Edge}, 2
		link.From, link.To = s.Ends()
		link.Set("count", "count("+e+")")
	}
	if s.Find(part, link.From) < 0 || s.Find(part, link.To) < 0 || !link.read(l, i, next) {
		return false
	}
	s.Links[part] = append(s.Links[part], link)
	return true
}

// readMap takes a line that says that choosing the node means choosing one of its nodes or candidates, and the reverse.
func (s *Sketch) readMap(part Part, i int) bool {
	l := s.lines[i]
	if part != ForNode || l.word(0) != "map" || l.word(1) != s.Owner(part) || l.word(2) != "<=>" {
		return false
	}
	target, end := l.link(3)
	items := s.Links[part]
	if target.Kind != gadget.Candidate {
		items, target = s.Nodes[part], Item{Kind: gadget.Node}
		target.Name, end = l.name(3)
	}
	at := slices.IndexFunc(items, func(item Item) bool { return item.Head() == target.Head() && !item.Borrowed() && !item.Chosen })
	if at < 0 || end != len(l.words) {
		return false
	}
	items[at].Chosen, items[at].mapped = true, i
	return true
}
