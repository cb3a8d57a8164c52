package app

import (
	"maps"
	"strconv"
	"strings"

	"wellspring/internal/codec/share"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/input"
	"wellspring/web/internal/player"
	"wellspring/web/internal/reduce"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/stage"
)

// keymap gives the action of each key, by its name in lower case.
type keymap map[string]func()

// Key gives a key to the feature that has a use for it, and reports whether there is one.
func (a *App) Key(k input.Key) bool {
	name, canvas, covered := strings.ToLower(k.Name), &a.Editor.Canvas, a.Shell.Dialog != shell.NoDialog
	switch {
	case name == " " && (k.Focus == input.OnPage && !covered || canvas.SpaceHeld()):
		canvas.Space(k.Released, a.unlessHidden(a.Player.TogglePlay))
		return true
	case name == "tab" && k.Released && a.Prover.Shown():
		a.Prover.Reader.Focused(k.On)
		return true
	case k.Released || covered || k.Alt:
		return false
	case k.Focus == input.OnText && name == "escape":
		canvas.Focus()
		return true
	case k.Focus == input.OnText && (!k.Command || name != "s" && name != "o"):
		return false
	}
	for _, keys := range a.keymaps(k) {
		if action := keys[name]; action != nil {
			action()
			return true
		}
	}
	return false
}

// keymaps lists those that apply where a key was pressed.
func (a *App) keymaps(k input.Key) []keymap {
	e, canvas, pane := &a.Editor, &a.Editor.Canvas, &a.Reducer.Pane
	if board := a.editorOf(k.On); board != nil && board != e {
		return a.boardKeys(board, k)
	}
	steps := keymap{",": a.unlessHidden(func() { a.Player.StepBy(-1) }), ".": a.unlessHidden(func() { a.Player.StepBy(1) })}
	switch {
	case k.Command && a.Shell.Viewing():
		return nil
	case k.Command:
		commands := keymap{"z": e.Undo, "y": e.Redo, "a": e.SelectAll, "d": e.Duplicate, "s": a.Sharer.SaveFile, "o": a.Library.OpenFile}
		if k.Shift {
			commands["z"] = e.Redo
		}
		return []keymap{commands}
	case k.On == reduce.ImageID:
		return []keymap{a.slideKeys(k), steps, viewKeys(pane, a.Fit), arrowKeys(pane.Step), {"enter": pane.Enter, "?": a.Shell.Opens(shell.HelpDialog)}}
	}
	maps := []keymap{a.slideKeys(k), steps, viewKeys(canvas, a.Fit)}
	if a.Prover.Shown() {
		maps[2]["escape"] = a.Prover.Close
	}
	if k.Focus == input.OnPage { // buttons, sliders and lists keep these keys for themselves
		_, last := a.Player.Position()
		maps = append(maps, arrowKeys(func(dx, dy float64) { canvas.Nudge(dx, dy, k.Shift) }),
			keymap{"home": a.unlessHidden(func() { a.Player.Seek(0) }), "end": a.unlessHidden(func() { a.Player.Seek(last) }), "enter": func() { canvas.Enter(k.Shift) }})
	}
	if !a.Shell.Viewing() {
		maps = append(maps, editKeys(e), keymap{
			"t": e.AddNote, "s": e.OfferStar, "i": e.FocusInspector, "g": a.Shell.ToggleSnap, "l": e.Arrange, "/": a.Shell.Find, "?": a.Shell.Opens(shell.HelpDialog),
		})
	}
	return maps
}

// unlessHidden keeps a stray key from giving away the answer to an exercise.
func (a *App) unlessHidden(play func()) func() {
	if a.Lesson.Exercising() {
		return func() {}
	}
	return play
}

// slideKeys turn the slides. A clicker sends Page Up and Page Down, or the arrows.
func (a *App) slideKeys(k input.Key) keymap {
	l := &a.Lesson
	if l.Number == 0 {
		return nil
	}
	turn := func(by int) func() { return func() { l.Turn(by) } }
	keys := keymap{"pageup": turn(-1), "pagedown": turn(1)}
	if a.Shell.Viewing() && k.On != player.ScrubID && k.On != player.SpeedID {
		maps.Copy(keys, arrowKeys(func(dx, dy float64) { l.Turn(int(dx + dy)) }))
		keys["home"], keys["end"] = turn(-len(l.Slides)), turn(len(l.Slides))
	}
	if a.Shell.Presenting && !a.Shell.Env.Embedded {
		keys["escape"] = func() { a.Shell.SetPresenting(false) }
	}
	return keys
}

// viewer is either of the canvases.
type viewer interface {
	Zoom(factor float64)
	Walk(by int)
	Escape()
}

func viewKeys(v viewer, fit func()) keymap {
	zoomIn := func() { v.Zoom(stage.ZoomStep) }
	return keymap{
		"+": zoomIn, "=": zoomIn, "-": func() { v.Zoom(1 / stage.ZoomStep) }, "f": fit,
		"j": func() { v.Walk(1) }, "k": func() { v.Walk(-1) }, "escape": v.Escape,
	}
}

func arrowKeys(move func(dx, dy float64)) keymap {
	by := func(dx, dy float64) func() { return func() { move(dx, dy) } }
	return keymap{"arrowleft": by(-1, 0), "arrowright": by(1, 0), "arrowup": by(0, -1), "arrowdown": by(0, 1)}
}

// boardKeys are those of a canvas on which a gadget is drawn.
func (a *App) boardKeys(e *editor.Editor, k input.Key) []keymap {
	if k.Command && k.Shift {
		return []keymap{{"z": a.Sketcher.Redo}}
	} else if k.Command {
		return []keymap{{"z": a.Sketcher.Undo, "y": a.Sketcher.Redo, "s": a.Sharer.SaveFile}}
	}
	c := &e.Canvas
	return []keymap{viewKeys(c, c.Fit), editKeys(e), arrowKeys(func(dx, dy float64) { c.Nudge(dx, dy, k.Shift) }), {"enter": func() { c.Enter(k.Shift) }}}
}

func editKeys(e *editor.Editor) keymap {
	connect := func(kind scene.Kind) func() { return func() { e.ConnectSelection(kind) } }
	keys := keymap{
		"n": e.AddNode, "r": e.Rename, "f2": e.Rename, "delete": e.Delete, "backspace": e.Delete,
		"e": connect(scene.Edge), "c": connect(scene.Candidate), "d": connect(scene.Demand),
	}
	for i, tool := range e.Canvas.Tools() {
		keys[strconv.Itoa(i+1)] = func() { e.Canvas.SetTool(tool) }
	}
	return keys
}

// Paste gives text from the clipboard to the feature that has a use for it, and reports
// whether there is one: a link is opened, rows go to the table, and any format is added to the drawing.
// inTable says that the keyboard is in a cell, which keeps a single value for itself.
func (a *App) Paste(text string, focus input.Focus, inTable bool) bool {
	switch trimmed := strings.TrimSpace(text); {
	case trimmed == "" || a.Shell.Viewing() || a.Shell.Dialog != shell.NoDialog:
		return false
	case focus == input.OnText && (!inTable || !strings.ContainsAny(trimmed, "\t\n")):
		return false
	case share.Looks(trimmed):
		a.Library.OpenLink(trimmed)
	case a.Shell.Tab == shell.DataTab && !a.Sheet.AsText && !strings.HasPrefix(trimmed, "{"):
		a.Sheet.PasteRows(text)
	default:
		a.Editor.Paste(text)
	}
	return true
}
