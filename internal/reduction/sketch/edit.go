package sketch

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"wellspring/internal/reduction/gadget"
)

// Edit collects changes to a sketch's text.
type Edit struct {
	*Sketch
	replaced map[int]string // by index of a line; "" drops it
	added    [Parts][]string
}

// Edit starts with no changes.
func (s *Sketch) Edit() *Edit { return &Edit{Sketch: s, replaced: map[int]string{}} }

func (s *Sketch) mapLine(item Item) string { return "map " + s.Owner(ForNode) + " <=> " + item.Head() }

// Add adds a line for an item to a part.
func (e *Edit) Add(part Part, item Item) { e.added[part] = append(e.added[part], item.String()) }

// Put rewrites the line of an item that was read, and its map line.
func (e *Edit) Put(item Item) {
	e.replaced[item.line] = item.String()
	switch {
	case item.Chosen && item.mapped == borrowed:
		e.added[ForNode] = append(e.added[ForNode], e.mapLine(item))
	case item.Chosen:
		e.replaced[item.mapped] = strings.TrimSpace(e.mapLine(item) + "  " + e.lines[item.mapped].comment)
	case item.mapped != borrowed:
		e.replaced[item.mapped] = ""
	}
}

// Remove drops an item of a part, and with a node the links that name it. A borrowed node stays.
func (e *Edit) Remove(part Part, item Item) {
	if item.Borrowed() {
		return
	}
	e.replaced[item.line], e.replaced[item.mapped] = "", ""
	if item.Kind == gadget.Node {
		e.linksAt(part, item.Name, "", func(link Item) { e.Remove(part, link) })
	}
}

// Rename gives a node of a part another name, in the links too.
func (e *Edit) Rename(part Part, node Item, name string) {
	e.linksAt(part, node.Name, name, e.Put)
	node.Name = name
	e.Put(node)
}

// linksAt visits the links of any part that name a node of one, as they are under another name for that node.
func (e *Edit) linksAt(part Part, old, name string, visit func(Item)) {
	for in, links := range e.Links {
		names := map[string]string{}
		switch from, to := e.Ends(); {
		case part == ForNode && Part(in) == ForEdge:
			for _, end := range []string{from, to} {
				names[end+strings.TrimPrefix(old, e.Owner(part))] = end + strings.TrimPrefix(name, e.Owner(part))
			}
		case part == Once || part == Part(in):
			names[old] = name
		}
		for _, link := range links {
			from, moved := names[link.From]
			to, also := names[link.To]
			if moved || also {
				link.From, link.To = cmp.Or(from, link.From), cmp.Or(to, link.To)
				visit(link)
			}
		}
	}
}

// Mirrored is a link of an edge's part as it runs from the other end, for an undirected edge.
func (s *Sketch) Mirrored(link Item) Item {
	from, to := s.Ends()
	swap := func(name string) string {
		owner, _, _ := strings.Cut(name, ".")
		return cmp.Or(map[string]string{from: to, to: from}[owner], owner) + name[len(owner):]
	}
	return Item{Kind: link.Kind, From: swap(link.From), To: swap(link.To), If: "undirected", values: link.values}
}

// FreeName is a name for a new node of a part that is not one of some others either.
func (s *Sketch) FreeName(part Part, others []string) string {
	for i := 0; ; i++ {
		name := fmt.Sprintf("%s.%c", s.Owner(part), 'a'+i)
		if part == Once || i >= 26 {
			name = strings.TrimPrefix(s.Owner(part)+".s", ".") + strings.TrimPrefix(fmt.Sprint(i), "0")
		}
		if s.Find(part, name) < 0 && !slices.Contains(others, name) {
			return name
		}
	}
}

// heading returns the index of the first line outside the loops that begins with one of some words and has no condition, or -1.
func (s *Sketch) heading(words ...string) int {
	return slices.IndexFunc(s.lines, func(l line) bool {
		return l.margin() == s.topMargin() && slices.Contains(words, l.word(0)) && l.condition(1) == len(l.words)
	})
}

// Heading is the first such line, without any message or comment, or "".
func (s *Sketch) Heading(words ...string) string {
	i := s.heading(words...)
	if i < 0 {
		return ""
	}
	l := s.lines[i]
	return l.text(0, l.outside(0, len(l.words), func(i int) bool { return l.words[i].Quoted }))
}

// SetHeading puts a line in the place of that one, or with "" drops it.
func (e *Edit) SetHeading(line string, words ...string) {
	if i := e.heading(words...); i >= 0 {
		e.replaced[i] = line
	} else if line != "" {
		e.added[Once] = append(e.added[Once], line)
	}
}

func (s *Sketch) topMargin() string {
	return s.lines[max(0, slices.IndexFunc(s.lines, line.says))].margin()
}

// Text is the text with the changes made.
func (e *Edit) Text() string {
	// Each line comes with those that are added after it, so the indexes stay as they are.
	out, top := make([][]string, len(e.lines)+2), e.topMargin()
	for i, l := range e.lines {
		if text, changed := e.replaced[i]; !changed {
			out[i+1] = []string{l.raw}
		} else if text != "" {
			out[i+1] = []string{l.margin() + text}
		}
	}
	end := len(e.lines) + 1
	for part, l := range e.loops {
		added, margin := e.added[part], top+"  "
		saying := slices.DeleteFunc(between(l.head+1, l.last), func(i int) bool { return !e.lines[i].says() })
		if len(saying) > 0 {
			margin = e.lines[saying[0]].margin()
		}
		switch {
		case l.head < 0 && len(added) > 0:
			out[end] = slices.Concat(out[end], []string{"", top + [...]string{"for each node v", "for each edge e: u -> v"}[part]}, indented(margin, added))
		case len(added) > 0:
			out[l.last+1] = append(out[l.last+1], indented(margin, added)...)
		case len(saying) > 0 && !slices.ContainsFunc(saying, func(i int) bool { return out[i+1] != nil }):
			out[l.head+1] = nil // a loop cannot be empty
		}
	}
	// What is added once follows the last line before the first loop.
	before := slices.IndexFunc(append(slices.Clip(e.lines), readLine("for")), func(l line) bool { return l.word(0) == "for" })
	for before > 0 && !e.lines[before-1].says() {
		before--
	}
	if own := e.Nodes[Once]; len(own) > 0 { // or the last such node, so that the nodes keep their order
		before = max(before, own[len(own)-1].Line())
	}
	out[before] = append(out[before], indented(top, e.added[Once])...)
	return strings.Join(slices.Concat(out...), "\n") + "\n"
}

func between(first, last int) (all []int) {
	for i := first; i <= last; i++ {
		all = append(all, i)
	}
	return all
}

func indented(margin string, lines []string) (out []string) {
	for _, l := range lines {
		out = append(out, margin+l)
	}
	return out
}
