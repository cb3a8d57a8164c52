package vdom

import (
	"io"
	"strings"

	g "maragu.dev/gomponents"

	"wellspring/web/internal/input"
)

// Handlers are what an element does on events. An event goes to the nearest
// element, from its target upwards, that handles it.
type Handlers struct {
	Click   func()
	Input   func(value string) // each change of a field, slider or list
	Enter   func()             // the Enter key, in a field
	Blur    func()             // the keyboard leaves the element
	Dismiss func()             // a dialog is closed by Escape or a click outside
	Pointer func(input.Pointer)
	Wheel   func(input.Wheel)
	Line    func(number int) // a pointer is over the element inside whose data-line is this number; 0 if none
}

// OnClick sets Handlers.Click.
func OnClick(f func()) g.Node { return binder(func(h *Handlers) { h.Click = f }) }

// OnInput sets Handlers.Input.
func OnInput(f func(value string)) g.Node { return binder(func(h *Handlers) { h.Input = f }) }

// OnEnter sets Handlers.Enter.
func OnEnter(f func()) g.Node { return binder(func(h *Handlers) { h.Enter = f }) }

// OnBlur sets Handlers.Blur.
func OnBlur(f func()) g.Node { return binder(func(h *Handlers) { h.Blur = f }) }

// OnDismiss sets Handlers.Dismiss.
func OnDismiss(f func()) g.Node { return binder(func(h *Handlers) { h.Dismiss = f }) }

// OnPointer sets Handlers.Pointer. The element keeps a pointer that went down on it.
func OnPointer(f func(input.Pointer)) g.Node { return binder(func(h *Handlers) { h.Pointer = f }) }

// OnWheel sets Handlers.Wheel.
func OnWheel(f func(input.Wheel)) g.Node { return binder(func(h *Handlers) { h.Wheel = f }) }

// OnLine sets Handlers.Line.
func OnLine(f func(number int)) g.Node { return binder(func(h *Handlers) { h.Line = f }) }

// binder is an attribute that writes no markup: it notes where in the markup it stands.
type binder func(*Handlers)

func (binder) Type() g.NodeType { return g.AttributeType }

func (b binder) Render(w io.Writer) error {
	if r, ok := w.(*recorder); ok {
		r.bindings = append(r.bindings, binding{at: r.Len(), bind: b})
	}
	return nil
}

type binding struct {
	at   int
	bind binder
}

type recorder struct {
	strings.Builder
	bindings []binding
}
