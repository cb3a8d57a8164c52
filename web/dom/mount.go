//go:build js && wasm

package dom

import (
	"slices"
	"strings"
	"syscall/js"

	g "maragu.dev/gomponents"

	"wellspring/web/internal/vdom"
)

// mount keeps an element's contents equal to a view.
type mount struct {
	root    js.Value
	tree    *vdom.Node
	indexOf js.Value
}

func newMount(root js.Value) *mount {
	return &mount{root: root, tree: &vdom.Node{}, indexOf: js.Global().Get("Array").Get("prototype").Get("indexOf")}
}

// reset empties the element, for when something else has changed its contents.
func (m *mount) reset() {
	m.root.Call("replaceChildren")
	m.tree = &vdom.Node{}
}

// show patches the document, and reports whether a canvas came or went.
func (m *mount) show(view g.Node) (canvases bool) {
	next, err := vdom.Build(view)
	if err != nil {
		panic(err)
	}
	var dialogs []js.Value
	for _, patch := range vdom.Diff(m.tree, next) {
		element := m.apply(patch)
		if patch.Op == vdom.Insert && patch.Node.Tag == "dialog" {
			dialogs = append(dialogs, element)
		}
		if patch.Op == vdom.Insert || patch.Op == vdom.Remove {
			canvases = canvases || strings.Contains(patch.Node.HTML, "<canvas")
		}
	}
	m.tree = next
	for _, dialog := range dialogs {
		dialog.Call("showModal")
	}
	return canvases
}

func (m *mount) at(path []int) js.Value {
	element := m.root
	for _, i := range path {
		element = element.Get("childNodes").Index(i)
	}
	return element
}

func (m *mount) apply(patch vdom.Patch) js.Value {
	if patch.Op == vdom.Insert {
		return m.insert(patch.Path, patch.Node)
	}
	element := m.at(patch.Path)
	switch {
	case patch.Op == vdom.Remove:
		if patch.Node.Tag == "dialog" {
			element.Call("close") // gives the keyboard back to what had it before
		}
		element.Call("remove")
	case patch.Op == vdom.SetText:
		element.Set("textContent", patch.Value)
	case patch.Name == "value" && isField(patch.Node):
		setValue(element, patch.Value)
	case patch.Op == vdom.SetAttr:
		element.Call("setAttribute", patch.Name, patch.Value)
		if patch.Name == "max" {
			restoreValues(element, patch.Node) // a slider clamps its value to the range that it had
		}
	default:
		element.Call("removeAttribute", patch.Name)
	}
	return element
}

func (m *mount) insert(path []int, node *vdom.Node) js.Value {
	parent, index := m.at(path[:len(path)-1]), path[len(path)-1]
	span := m.root.Get("ownerDocument").Call("createRange")
	span.Call("selectNodeContents", parent)
	// A parser drops NUL from text, and with it a text of nothing else.
	fragment := span.Call("createContextualFragment", strings.ReplaceAll(node.HTML, "\x00", "\uFFFD"))
	element := fragment.Get("firstChild")
	parent.Call("insertBefore", fragment, parent.Get("childNodes").Call("item", index))
	restoreValues(element, node)
	return element
}

func isField(n *vdom.Node) bool { return n.Tag == "input" || n.Tag == "select" || n.Tag == "textarea" }

// restoreValues gives a field, or the lists and text areas inside an element, the value that the view says.
func restoreValues(element js.Value, node *vdom.Node) {
	if value, has := node.Attr("value"); has && isField(node) {
		setValue(element, value)
		return
	}
	for i, child := range node.Children {
		if strings.Contains(child.HTML, "<select") || strings.Contains(child.HTML, "<textarea") {
			restoreValues(element.Get("childNodes").Index(i), child)
		}
	}
}

// setValue leaves a field that already has the value alone, and so its caret too.
func setValue(field js.Value, value string) {
	if field.Get("value").String() != value {
		field.Set("value", value)
	}
}

// nearest finds the innermost node, from an element upwards, that is wanted.
func (m *mount) nearest(element js.Value, wanted func(*vdom.Node) bool) (*vdom.Node, js.Value) {
	var path []int
	elements := []js.Value{element}
	for !element.Equal(m.root) {
		parent := element.Get("parentNode")
		if !parent.Truthy() {
			return nil, js.Undefined()
		}
		path = append(path, m.indexOf.Call("call", parent.Get("childNodes"), element).Int())
		element, elements = parent, append(elements, parent)
	}
	slices.Reverse(path)
	slices.Reverse(elements)
	for depth, node := range slices.Backward(m.tree.Along(path)) {
		if wanted(node) {
			return node, elements[depth]
		}
	}
	return nil, js.Undefined()
}
