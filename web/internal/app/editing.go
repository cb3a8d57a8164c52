package app

import (
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
)

// apply makes next the drawing, if it is valid. Edits in a row with the same merge key are one step of history.
func (a *App) apply(next *model.Instance, merge string) error {
	if err := next.Validate(); err != nil {
		return err
	}
	before := a.Drawing()
	a.history.Record(next, merge)
	a.drawingChanged(before)
	return nil
}

// commit applies an edit as a step of its own, or says why it cannot.
func (a *App) commit(next *model.Instance) bool {
	a.Draft = Draft{}
	err := a.apply(next, "")
	if err != nil {
		a.warn("That change was not made.", err.Error())
	}
	return err == nil
}

// change commits an edit of the drawing's own fields.
func (a *App) change(f func(*model.Instance)) { a.commit(edit.With(a.Drawing(), f)) }

// drawingChanged brings the rest of the state in line with the drawing.
func (a *App) drawingChanged(before *model.Instance) {
	a.Changed()
	a.Library.touch(a)
	now := a.Drawing()
	if edit.SameProblem(a.problem, now) {
		return
	}
	a.problem = now
	a.Player.Step, a.Player.Playing, a.Player.animate = end, false, false
	if !edit.Extends(now, before) {
		a.Player.frame = nil
		a.Selection.clear()
		a.pointing.forget()
		a.Renaming = false
	}
	if !slices.Contains(a.Tools(), a.Tool) {
		a.Tool = SelectTool
	}
	a.Selection.keep(func(t scene.Target) bool { return t.Kind != scene.Added })
	a.Explore.reset(now)
}

// CanUndo reports whether there is an edit to undo.
func (a *App) CanUndo() bool { return a.history.CanUndo() }

// CanRedo reports whether there is an edit to redo.
func (a *App) CanRedo() bool { return a.history.CanRedo() }

// Undo takes back the last edit.
func (a *App) Undo() { a.travel(a.history.Undo) }

// Redo makes it again.
func (a *App) Redo() { a.travel(a.history.Redo) }

func (a *App) travel(move func()) {
	before := a.Drawing()
	a.Draft, a.pointing.gesture = Draft{}, nil
	if move(); a.Drawing() != before {
		a.drawingChanged(before)
	}
}

// rework has the worker change the drawing. The result is dropped if the drawing has changed meanwhile.
func (a *App) rework(doing string, call job.Call[struct{}, job.Drawing], then func(job.Drawing)) {
	before := a.Drawing()
	work(a, doing, call, a.jobs.Pack(before), struct{}{}, func(d job.Drawing) {
		if a.Drawing() != before {
			a.tell(doing + " was given up, because the drawing changed meanwhile.")
		} else if a.commit(d.Instance.Value) {
			then(d)
		}
	})
}

// Arrange lays the drawing out automatically.
func (a *App) Arrange() {
	a.CloseDialog()
	a.rework("Laying out", job.Arrange, func(job.Drawing) { a.Fit() })
}

// SetProblem chooses between source location and augmentation.
func (a *App) SetProblem(p model.Problem) {
	a.change(func(in *model.Instance) { in.Problem = p })
}

// SetDirected makes the edges one-way or two-way.
func (a *App) SetDirected(directed bool) {
	a.change(func(in *model.Instance) { in.Directed = directed })
}

// SetConnectivity chooses which paths count as independent.
func (a *App) SetConnectivity(c model.Connectivity) {
	a.change(func(in *model.Instance) { in.Connectivity = c })
}

// SetOffer says what an augmentation may buy, and how it pays.
func (a *App) SetOffer(anyEdge bool, costs model.Costs) {
	a.change(func(in *model.Instance) { in.AnyEdge, in.Costs = anyEdge, costs })
}

// Force forces the selection in or out, or frees it.
func (a *App) Force(way model.Force) { a.commit(edit.Force(a.Drawing(), a.Selection.Order, way)) }

// Unforce frees everything.
func (a *App) Unforce() { a.commit(edit.Unforce(a.Drawing())) }

// OfferStar offers an edge from the selected node to every other.
func (a *App) OfferStar() {
	if t := a.Selection.Only(); t.Kind == scene.Node && a.Drawing().Problem == model.Augmentation {
		a.commit(edit.OfferStar(a.Drawing(), t.Index))
	}
}

// Reverse turns the selected links round.
func (a *App) Reverse() {
	selected := a.Selection
	if a.commit(edit.Reverse(a.Drawing(), selected.Order)) {
		a.Selection = selected
		a.Selection.keep(a.exists)
	}
}

// Delete removes the selection.
func (a *App) Delete() {
	a.Selection.keep(func(t scene.Target) bool { return t.Kind != scene.Added })
	if n := len(a.Selection.Order); n > 0 && a.commit(edit.Delete(a.Drawing(), a.Selection.set)) {
		a.Announced = "Deleted " + words.Count(n, "item") + "."
	}
}

// ConnectSelection joins the selected nodes, each to the next in the order selected; one node gets a loop.
func (a *App) ConnectSelection(kind scene.Kind) {
	in, nodes := a.Drawing(), a.Selection.Indexes(scene.Node)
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
	if a.commit(in) {
		a.Announced = "Added " + a.describe(link)
	}
}

// AddNode adds a node at a free place near the selection, or else near the middle of the view.
func (a *App) AddNode() {
	const gap = 6 * scene.GridStep
	in := a.Drawing()
	centre := edit.Point{X: a.Stage.Camera.X, Y: a.Stage.Camera.Y}
	if t := a.Selection.Only(); t.Kind == scene.Node {
		centre = edit.Point{X: in.Nodes[t.Index].X, Y: in.Nodes[t.Index].Y}
	}
	at := centre
	crowds := func(n model.Node) bool { return math.Hypot(n.X-at.X, n.Y-at.Y) < 0.75*gap }
	for try := 0; try < 600 && slices.ContainsFunc(in.Nodes, crowds); try++ {
		radius, angle := gap*float64(1+try/6), float64(try)*math.Pi/3
		at = edit.Point{X: centre.X + radius*math.Cos(angle), Y: centre.Y + radius*math.Sin(angle)}
	}
	if a.addNodeAt(at) {
		a.pointing.cursor = a.Selection.Only()
		a.reveal(a.pointing.cursor)
	}
}

func (a *App) addNodeAt(at edit.Point) bool {
	if !a.commit(edit.AddNode(a.Drawing(), a.snapped(at))) {
		return false
	}
	a.Selection.become(scene.Target{Kind: scene.Node, Index: len(a.Drawing().Nodes) - 1})
	a.inspect()
	a.Announced = "Added " + a.describe(a.Selection.Only())
	return true
}

// snapped rounds a point to the grid, or without snapping to whole units, which keep links short.
func (a *App) snapped(p edit.Point) edit.Point {
	step := 1.0
	if a.Settings.Snap {
		step = scene.GridStep
	}
	return edit.Point{X: math.Round(p.X/step) * step, Y: math.Round(p.Y/step) * step}
}

// places returns where the selected nodes are.
func (a *App) places() map[int]edit.Point {
	places := map[int]edit.Point{}
	for _, v := range a.Selection.Indexes(scene.Node) {
		n := a.Drawing().Nodes[v]
		places[v] = edit.Point{X: n.X, Y: n.Y}
	}
	return places
}

// move shifts nodes from some places. It changes no answer, so it redraws only the canvas.
func (a *App) move(from map[int]edit.Point, by edit.Point, merge string) {
	within := func(x float64) float64 { return max(-model.MaxCoordinate, min(x, model.MaxCoordinate)) }
	to := make(map[int]edit.Point, len(from))
	for v, p := range from {
		to[v] = edit.Point{X: within(p.X + by.X), Y: within(p.Y + by.Y)}
	}
	a.history.Record(edit.Move(a.Drawing(), to), merge)
	a.Library.touch(a)
	a.Stage.fitted = false
	a.repaint()
}
