package vdom

import (
	"slices"
	"strings"
)

// Op is a kind of change to the document.
type Op int

// The changes.
const (
	Insert     Op = iota // Node comes to stand at Path
	Remove               // Node, at Path, goes
	SetText              // the text at Path becomes Value
	SetAttr              // attribute Name becomes Value
	RemoveAttr           // attribute Name goes
)

// Patch is one change. Patches apply in order; Path counts children as they
// stand after the patches before it.
type Patch struct {
	Op          Op
	Path        []int
	Node        *Node
	Name, Value string
}

// Diff returns the patches that turn old into next. An element is kept, with
// its focus and scroll position, when its tag, id and first class stay.
func Diff(old, next *Node) []Patch {
	var d differ
	d.children(old, next, nil)
	return d.patches
}

type differ struct{ patches []Patch }

func (d *differ) add(p Patch, path []int) {
	p.Path = slices.Clone(path)
	d.patches = append(d.patches, p)
}

func (d *differ) children(old, next *Node, path []int) {
	left := old.Children
	for i, child := range next.Children {
		path := append(path, i) // add clones what it keeps
		match := slices.IndexFunc(left, child.alike)
		wanted := func(n *Node) bool { return slices.ContainsFunc(next.Children[i+1:], n.alike) }
		if match < 0 || child.anonymous() && slices.ContainsFunc(left[:match], wanted) {
			d.add(Patch{Op: Insert, Node: child}, path)
			continue
		}
		for _, gone := range left[:match] {
			d.add(Patch{Op: Remove, Node: gone}, path)
		}
		d.node(left[match], child, path)
		left = left[match+1:]
	}
	for _, gone := range left {
		d.add(Patch{Op: Remove, Node: gone}, append(path, len(next.Children)))
	}
}

func (d *differ) node(old, next *Node, path []int) {
	if old.HTML == next.HTML {
		return
	}
	if next.Tag == "" {
		d.add(Patch{Op: SetText, Value: next.Text()}, path)
		return
	}
	d.children(old, next, path) // first, so that a list has its options before its value
	for _, a := range next.attrs {
		if !slices.Contains(old.attrs, a) {
			d.add(Patch{Op: SetAttr, Node: next, Name: a.name, Value: unescape.Replace(a.escaped)}, path)
		}
	}
	for _, a := range old.attrs {
		if _, kept := next.Attr(a.name); !kept {
			d.add(Patch{Op: RemoveAttr, Node: next, Name: a.name}, path)
		}
	}
}

func (n *Node) alike(other *Node) bool {
	return n.Tag == other.Tag && n.identity() == other.identity()
}

// anonymous nodes have no id, so are not worth removing their siblings for.
func (n *Node) anonymous() bool {
	_, named := n.Attr("id")
	return !named
}

func (n *Node) identity() string {
	class := ""
	for _, a := range n.attrs {
		switch a.name {
		case "id":
			return a.escaped
		case "class":
			class, _, _ = strings.Cut(a.escaped, " ")
		}
	}
	return class
}
