package app

import (
	"slices"
	"strconv"
	"strings"

	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/input"
)

// ZoomStep is the factor of one press of a zoom button or key.
const ZoomStep = 1.25

// Key takes a key, and reports whether it had a use for it.
func (a *App) Key(k input.Key) bool {
	name := strings.ToLower(k.Name)
	switch {
	case name == " " && (k.Focus == input.OnPage && a.Dialog == NoDialog || a.pointing.spaceHeld):
		a.space(k.Released)
		return true
	case k.Released || a.Dialog != NoDialog || k.Alt:
		return false
	case k.Focus == input.OnText && name == "escape":
		a.FocusDrawing()
		return true
	case k.Focus == input.OnText && (!k.Command || name != "s" && name != "o"):
		return false
	}
	action := a.shortcut(name, k)
	if action != nil {
		action()
	}
	return action != nil
}

func (a *App) shortcut(name string, k input.Key) func() {
	if k.Command {
		return a.commandKey(name, k.Shift)
	}
	if k.On == ImageID {
		return a.imageKey(name)
	}
	if k.Focus == input.OnPage {
		if action := a.canvasKey(name, k.Shift); action != nil {
			return action
		}
	}
	if action := a.viewKey(name); action != nil || a.Env.Embedded {
		return action
	}
	return a.editKey(name)
}

func (a *App) commandKey(name string, shift bool) func() {
	if a.Env.Embedded {
		return nil
	}
	if name == "z" && shift {
		return a.Redo
	}
	return map[string]func(){
		"z": a.Undo, "y": a.Redo, "a": a.SelectAll, "d": a.Duplicate, "s": a.SaveFile, "o": a.OpenFile,
	}[name]
}

// canvasKey has the keys that buttons, sliders and lists keep for themselves.
func (a *App) canvasKey(name string, shift bool) func() {
	_, steps := a.Position()
	return map[string]func(){
		"arrowleft": func() { a.nudge(-1, 0, shift) }, "arrowright": func() { a.nudge(1, 0, shift) },
		"arrowup": func() { a.nudge(0, -1, shift) }, "arrowdown": func() { a.nudge(0, 1, shift) },
		"home": func() { a.Seek(0) }, "end": func() { a.Seek(steps) },
		"enter": func() { a.enter(shift) },
	}[name]
}

func (a *App) viewKey(name string) func() {
	zoomIn := func() { a.Zoom(ZoomStep) }
	return map[string]func(){
		"+": zoomIn, "=": zoomIn, "-": func() { a.Zoom(1 / ZoomStep) }, "f": a.Fit,
		",": func() { a.StepBy(-1) }, ".": func() { a.StepBy(1) },
		"j": func() { a.walk(1) }, "k": func() { a.walk(-1) },
		"escape": a.escape,
	}[name]
}

func (a *App) editKey(name string) func() {
	if digit, err := strconv.Atoi(name); err == nil && digit >= 1 && digit <= len(a.Tools()) {
		return func() { a.SetTool(a.Tools()[digit-1]) }
	}
	return map[string]func(){
		"n": a.AddNode, "s": a.OfferStar, "r": a.Rename, "f2": a.Rename,
		"e":      func() { a.ConnectSelection(scene.Edge) },
		"c":      func() { a.ConnectSelection(scene.Candidate) },
		"d":      func() { a.ConnectSelection(scene.Demand) },
		"delete": a.Delete, "backspace": a.Delete,
		"i": a.focusInspector, "g": a.ToggleSnap, "l": a.Arrange,
		"?": func() { a.ShowDialog(HelpDialog) },
	}[name]
}

func (a *App) space(released bool) {
	p := &a.pointing
	switch {
	case released && p.spaceHeld && !p.spaceUsed:
		a.TogglePlay()
	case !released && !p.spaceHeld:
		p.spaceUsed = false
	}
	p.spaceHeld = !released
}

// LetGo forgets the keys that are held, whose release the page will not hear of.
func (a *App) LetGo() { a.pointing.spaceHeld = false }

func (a *App) escape() {
	switch {
	case a.pointing.gesture != nil:
		a.abandonGesture()
	case !a.Selection.Empty():
		a.Selection.clear()
		a.pointing.from = scene.Target{}
	default:
		a.SetTool(SelectTool)
		a.pointing.cursor, a.Notices = scene.Target{}, nil
	}
}

// nudge moves the selected nodes, or else the view.
func (a *App) nudge(dx, dy float64, fine bool) {
	const pan = 60
	places := a.places()
	if len(places) == 0 || a.Env.Embedded {
		a.Stage.look(a.Stage.Camera.Pan(-dx*pan, -dy*pan))
		return
	}
	step := float64(scene.GridStep)
	if fine {
		step = 1
	}
	a.move(places, edit.Point{X: dx * step, Y: dy * step}, "nudge")
}

// walk moves the cursor through the nodes and then the links, with any that the answer adds.
func (a *App) walk(by int) {
	in := a.Drawing()
	all := edit.All(in, edit.Kinds(in)...)
	if frame := a.Player.frame; frame != nil {
		for i, b := range frame.Held {
			if b.Node == problem.None && b.Candidate == problem.None {
				all = append(all, scene.Target{Kind: scene.Added, Index: i})
			}
		}
	}
	if len(all) == 0 {
		return
	}
	at := slices.Index(all, a.pointing.cursor)
	if at < 0 {
		at = slices.Index(all, a.Selection.Only())
	}
	t := onward(all, at, by)
	a.pointing.cursor, a.Announced = t, a.describe(t)
	a.reveal(t)
	a.FocusDrawing()
}

// onward returns the thing after or before the one at an index, or at either end if that is -1.
func onward(all []scene.Target, at, by int) scene.Target {
	if at < 0 && by < 0 {
		at = 0
	}
	return all[(at+by+len(all))%len(all)]
}

// enter does at the cursor what a click does.
func (a *App) enter(shift bool) {
	t := a.pointing.cursor
	if !a.exists(t) {
		return
	}
	if a.Lens() != NoLens && !shift {
		a.Poke(t)
		return
	}
	a.tapToSelect(t, shift)
	a.Announced = a.describe(t)
}

// InspectorID is the id of the part of the panel that edits the selection.
const InspectorID = "inspector"

func (a *App) focusInspector() {
	a.ShowTab(EditTab)
	a.host.Focus(InspectorID)
}
