// Package vdom turns a gomponents view into a tree with its event handlers,
// and two trees into the few patches that lead from one to the other.
//
// Views must write markup that a browser parses as written (a tbody in every
// table, no block inside a p), because nodes are addressed by child index.
// The value attribute of an input, select or textarea is its live value.
package vdom

import (
	"fmt"
	"strings"

	g "maragu.dev/gomponents"
)

// Node is an element, or a text when Tag is empty.
type Node struct {
	Tag      string
	HTML     string // the node's whole markup
	Children []*Node
	On       Handlers

	attrs []attribute
}

type attribute struct{ name, escaped string }

// unescape undoes exactly the escaping that gomponents does.
var unescape = strings.NewReplacer("&#34;", `"`, "&#39;", "'", "&lt;", "<", "&gt;", ">", "&amp;", "&")

// Attr returns an attribute's value and whether it is there.
func (n *Node) Attr(name string) (string, bool) {
	for _, a := range n.attrs {
		if a.name == name {
			return unescape.Replace(a.escaped), true
		}
	}
	return "", false
}

// Text returns all the text at and below the node.
func (n *Node) Text() string {
	var text strings.Builder
	n.Walk(func(d *Node) {
		if d.Tag == "" {
			text.WriteString(unescape.Replace(d.HTML))
		}
	})
	return text.String()
}

// Walk visits the node and everything below it, in document order.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, c := range n.Children {
		c.Walk(visit)
	}
}

// Along returns the nodes from n down a path of child indexes, as far as the path exists.
func (n *Node) Along(path []int) []*Node {
	nodes := []*Node{n}
	for _, i := range path {
		if i < 0 || i >= len(n.Children) {
			break
		}
		n = n.Children[i]
		nodes = append(nodes, n)
	}
	return nodes
}

// Build renders a view. The root stands for the element that the view is mounted in.
func Build(view g.Node) (*Node, error) {
	var out recorder
	err := view.Render(&out)
	if err != nil {
		return nil, fmt.Errorf("rendering the view: %w", err)
	}
	p := parser{markup: out.String(), bindings: out.bindings}
	root := &Node{Tag: "div", HTML: p.markup}
	p.children(root)
	return root, nil
}

// parser reads the markup that gomponents writes: always well formed, with
// every <, > and " of a text or a value escaped.
type parser struct {
	markup   string
	at       int
	bindings []binding
}

func (p *parser) children(parent *Node) {
	for p.at < len(p.markup) {
		rest := p.markup[p.at:]
		switch {
		case strings.HasPrefix(rest, "</"):
			p.at += strings.IndexByte(rest, '>') + 1
			return
		case rest[0] == '<':
			parent.Children = append(parent.Children, p.element())
		default:
			text, _, _ := strings.Cut(rest, "<")
			p.at += len(text)
			parent.Children = append(parent.Children, &Node{HTML: text})
		}
	}
}

func (p *parser) element() *Node {
	start := p.at
	open, _, _ := strings.Cut(p.markup[start+1:], ">")
	p.at += len(open) + len("<>")
	tag, attrs, _ := strings.Cut(open, " ")
	n := &Node{Tag: tag, attrs: parseAttributes(attrs)}
	for len(p.bindings) > 0 && p.bindings[0].at < p.at {
		p.bindings[0].bind(&n.On)
		p.bindings = p.bindings[1:]
	}
	if !void[tag] {
		p.children(n)
	}
	n.HTML = p.markup[start:p.at]
	return n
}

var void = map[string]bool{"br": true, "col": true, "hr": true, "img": true, "input": true, "wbr": true}

func parseAttributes(s string) []attribute {
	if s == "" {
		return nil
	}
	attrs := make([]attribute, 0, strings.Count(s, `="`)+1)
	for s != "" {
		end := strings.IndexAny(s, " =")
		if end < 0 {
			return append(attrs, attribute{name: s})
		}
		a := attribute{name: s[:end]}
		s = s[end:]
		if s[0] == '=' {
			a.escaped, s, _ = strings.Cut(s[len(`="`):], `"`)
		}
		attrs = append(attrs, a)
		s = strings.TrimPrefix(s, " ")
	}
	return attrs
}
