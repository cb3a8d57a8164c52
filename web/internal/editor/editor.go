// Package editor owns the drawing. The Editor holds its history and the
// selection, and makes the edits; its Canvas turns pointers and keys into them.
package editor

import (
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
)

// Player shows a step of the solver's run over the drawing.
type Player interface {
	Frame() *trace.Frame
	AtLastStep() bool
}

// Explorer takes the clicks on the drawing while the Explore tab is shown.
type Explorer interface {
	ByHand() bool
	Poke(scene.Target)
}

// Reader takes the pointer on the drawing while a proof is shown. Regions go by their keys, and 0 is none.
type Reader interface {
	Point(key int)
	Pick(key int)
}

// Listeners are told of edits.
type Listeners struct {
	Edited func()
	// ProblemChanged follows an edit that may change the answer. It is told whether indexes have changed their meaning.
	ProblemChanged func(renumbered bool)
}

// Editor is the drawing with its history and its selection.
type Editor struct {
	Canvas    Canvas
	Selection Selection
	Renaming  bool // the selected node's name, or note's text, is being typed on the canvas

	history        *edit.History
	posed, problem *model.Instance
	followed       *model.Instance // of a board: the drawing that it was last given

	shell    *shell.Shell
	player   Player
	explorer Explorer
	reader   Reader
	tell     Listeners
}

// Init starts with an empty drawing. The layers are drawn over it in their order.
func (e *Editor) Init(sh *shell.Shell, player Player, explorer Explorer, reader Reader, tell Listeners, layers ...Layer) {
	*e = Editor{Canvas: Canvas{ID: CanvasID, editor: e, shell: sh, layers: layers}, shell: sh, player: player, explorer: explorer, reader: reader, tell: tell}
	e.followed = model.New()
	e.history = edit.NewHistory(e.followed)
	e.pose()
}

// Open goes over to the drawing of another history, with the camera and the selection of a view.
func (e *Editor) Open(history *edit.History, view share.View) {
	e.history, e.Canvas.Tool = history, SelectTool
	e.pose()
	e.forgetThings()
	e.Canvas.Frame(e.posed, view.Camera)
	var selected []scene.Target
	for _, m := range view.Selected {
		if t := thing.Marked(e.posed, m); t.Kind != scene.Nothing {
			selected = append(selected, t)
		}
	}
	e.Selection.become(selected...)
}

// forgetThings lets go of everything that names a thing by its index.
func (e *Editor) forgetThings() {
	e.Selection, e.Renaming, e.Canvas.marks = Selection{}, false, marks{}
}

// History is the ways back and forth from the drawing. Only the editor may change it.
func (e *Editor) History() *edit.History { return e.history }

// Drawing is the instance on the canvas.
func (e *Editor) Drawing() *model.Instance { return e.history.Now() }

// Posed is the drawing when it last changed in more than its name, its notes and its positions.
func (e *Editor) Posed() *model.Instance { return e.posed }

// Problem is Posed with any demand on all pairs written out in pairs. An answer holds for as long as this pointer stays the same.
func (e *Editor) Problem() *model.Instance { return e.problem }

func (e *Editor) pose() { e.posed, e.problem = e.Drawing(), e.Drawing().InPairs() }

// Title is the drawing's name.
func (e *Editor) Title() string { return thing.Title(e.Drawing().Name) }

// Things is what there is to point at.
func (e *Editor) Things() thing.Catalog {
	return thing.Catalog{Instance: e.Drawing(), Pairs: e.problem.Demands, Frame: e.player.Frame(), Offers: e.explorer.ByHand()}
}

// Apply makes next the drawing, if it is valid. Edits in a row with the same merge key are one step of history.
func (e *Editor) Apply(next *model.Instance, merge string) error {
	if err := next.Validate(); err != nil {
		return err
	}
	before := e.Drawing()
	e.history.Record(next, merge)
	e.changedFrom(before)
	return nil
}

// Commit applies an edit as a step of its own, or says why it cannot. It reports whether it did.
func (e *Editor) Commit(next *model.Instance) bool {
	e.shell.Draft = shell.Draft{}
	err := e.Apply(next, "")
	if err != nil {
		e.shell.Notices.Warn("That change was not made.", err.Error())
	}
	return err == nil
}

// Change commits an edit of the instance's own fields, such as its problem.
func (e *Editor) Change(f func(*model.Instance)) { e.Commit(edit.With(e.Drawing(), f)) }

// changedFrom brings the editor in line with a new drawing, and tells the listeners.
func (e *Editor) changedFrom(before *model.Instance) {
	e.shell.Changed()
	e.tell.Edited()
	if len(e.Drawing().Notes) < len(before.Notes) {
		e.forgetThings()
	}
	if edit.SameProblem(e.posed, e.Drawing()) {
		return
	}
	e.pose()
	renumbered := !edit.Extends(e.posed, before)
	if renumbered {
		e.forgetThings()
	}
	if !slices.Contains(e.Canvas.Tools(), e.Canvas.Tool) {
		e.Canvas.Tool = SelectTool
	}
	e.Selection.keep(inDrawing)
	e.tell.ProblemChanged(renumbered)
}

// inDrawing reports whether a selected thing is the drawing's own, and not an edge that the answer adds.
func inDrawing(t scene.Target) bool { return t.Kind != scene.Added }

// Undo takes back the last edit.
func (e *Editor) Undo() { e.travel(e.history.Undo) }

// Redo makes it again.
func (e *Editor) Redo() { e.travel(e.history.Redo) }

// travel makes a move in the history, which ends any typing and any gesture.
func (e *Editor) travel(move func()) {
	before := e.Drawing()
	e.shell.Draft, e.Canvas.gesture = shell.Draft{}, nil
	move()
	if e.Drawing() != before {
		e.changedFrom(before)
	}
}

// OfferStar offers an edge from the selected node to every other.
func (e *Editor) OfferStar() {
	if t := e.Selected(); t.Kind == scene.Node && e.Drawing().Problem == model.Augmentation {
		e.Commit(edit.OfferStar(e.Drawing(), t.Index))
	}
}

// Reverse turns the selected links round. They stay selected.
func (e *Editor) Reverse() {
	selected := e.Selection
	e.Commit(edit.Reverse(e.Drawing(), selected.Order))
	e.Selection = selected
	e.Selection.keep(e.Things().Has)
}

// Delete removes the selection.
func (e *Editor) Delete() {
	e.Selection.keep(inDrawing)
	if n := len(e.Selection.Order); n > 0 {
		e.Commit(edit.Delete(e.Drawing(), e.Selection.set)) // what is left of a valid drawing is valid
		e.shell.Announced = "Deleted " + words.Count(n, "item") + "."
	}
}

// ConnectSelection joins the selected nodes, each to the next in the order selected; one node gets a loop.
func (e *Editor) ConnectSelection(kind scene.Kind) {
	in, nodes := e.Drawing(), e.Selection.Indexes(scene.Node)
	if len(nodes) == 1 && kind == scene.Edge {
		nodes = append(nodes, nodes[0])
	}
	if len(nodes) < 2 || !slices.Contains(edit.Kinds(in), kind) {
		return
	}
	var link scene.Target
	for i, v := range nodes[1:] {
		in, link = edit.Connect(in, kind, nodes[i], v)
	}
	done := e.Commit(in)
	if done {
		e.shell.Announced = "Added " + e.describe(link)
	}
}

// AddNode adds a node at a free place near the selection, or else near the middle of the view.
func (e *Editor) AddNode() {
	const gap = 6 * scene.GridStep
	in, c := e.Drawing(), &e.Canvas
	centre := geom.Pt(c.Camera.X, c.Camera.Y)
	if t := e.Selected(); t.Kind == scene.Node {
		centre = edit.Place(in, t.Index)
	}
	at := centre
	crowds := func(n model.Node) bool { return math.Hypot(n.X-at.X, n.Y-at.Y) < 0.75*gap }
	for try := 0; try < 600 && slices.ContainsFunc(in.Nodes, crowds); try++ {
		at = centre.Step(geom.Direction(float64(try)*math.Pi/3), gap*float64(1+try/6)) // six places on each of a series of circles
	}
	e.addNodeAt(at)
	if e.Drawing() != in {
		c.cursor = e.Selected()
		c.reveal(c.cursor)
	}
}

func (e *Editor) addNodeAt(at geom.Point) {
	done := e.Commit(edit.AddNode(e.Drawing(), e.snapped(at)))
	if done {
		e.inspect(scene.Target{Kind: scene.Node, Index: len(e.Drawing().Nodes) - 1})
		e.shell.Announced = "Added " + e.describe(e.Selected())
	}
}

func (e *Editor) describe(t scene.Target) string { return e.Things().Describe(t, e.Selection.Has(t)) }

// snapped rounds a point to the grid, or without snapping to whole units, which keep links short.
func (e *Editor) snapped(p geom.Point) geom.Point {
	step := 1.0
	if e.shell.Settings.Snap {
		step = scene.GridStep
	}
	return geom.Pt(math.Round(p.X/step)*step, math.Round(p.Y/step)*step)
}

// move shifts some nodes and notes from where they are in an earlier drawing. It changes no answer, so it redraws only the canvas.
func (e *Editor) move(from *model.Instance, things []scene.Target, by geom.Point, merge string) {
	e.history.Record(edit.Move(e.Drawing(), from, things, by), merge)
	e.tell.Edited()
	e.Canvas.Fitted = false
	e.shell.Repaint()
}
