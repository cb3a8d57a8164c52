package figure

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/render/geom"
	"wellspring/internal/solver/trace"
)

// Fit returns the camera that shows the whole instance with its labels and notes in a view of the given size,
// with no node or note under any of the boxes that cover the view. With a frame, even an empty one, it also
// leaves room for the root of a small source-location instance.
func Fit(in *model.Instance, frame *trace.Frame, width, height float64, covers ...geom.Box) Camera {
	view := Camera{Zoom: 1, Width: width, Height: height}
	if in == nil || len(in.Nodes)+len(in.Notes) == 0 {
		return view
	}
	f := fitting{in: in, cards: cardsOf(in), view: view, rooted: frame != nil && len(in.Nodes) > 0 && hasRoot(in) && height >= rootMinHeight}
	return f.clear(geom.Box{Max: geom.Pt(width, height)}, covers)
}

// Shows reports whether a camera has every node and note of an instance in view, and none under a cover.
func Shows(c Camera, in *model.Instance, covers ...geom.Box) bool {
	f := fitting{in: in, cards: cardsOf(in)}
	view := geom.Box{Max: geom.Pt(c.Width, c.Height)}
	return !f.any(c, 0, func(b geom.Box) bool { return !view.Covers(b) || slices.ContainsFunc(covers, b.Overlaps) })
}

// Framed reports whether an instance is drawn with the frame of a demand on all pairs.
func Framed(in *model.Instance) bool {
	return in.AllPairs > 0 && in.Problem == model.Augmentation && len(in.Nodes) > 0
}

type fitting struct {
	in     *model.Instance
	cards  []Card
	view   Camera
	rooted bool
}

// clear fits the drawing into a room. Where a cover then hides something, it tries the room on each side of that cover.
func (f *fitting) clear(room geom.Box, covers []geom.Box) Camera {
	const caption = 2 * NodeRadius
	camera := f.within(room)
	i := slices.IndexFunc(covers, func(cover geom.Box) bool { return cover.Overlaps(room) && f.any(camera, caption, cover.Overlaps) })
	if i < 0 {
		return camera
	}
	sides := [4]geom.Box{room, room, room, room}
	sides[0].Min.Y, sides[1].Max.Y, sides[2].Min.X, sides[3].Max.X = covers[i].Max.Y, covers[i].Min.Y, covers[i].Max.X, covers[i].Min.X
	found := false
	for _, side := range sides {
		if size := side.Size(); min(size.X, size.Y) < caption {
			continue
		}
		if other := f.clear(side, slices.Delete(slices.Clone(covers), i, i+1)); !found || other.Zoom > camera.Zoom {
			camera, found = other, true
		}
	}
	return camera
}

// any reports whether a test holds for the box of a note or of the root, or with some reach round it
// for a node or for the top of the frame of a demand on all pairs, which has the caption.
func (f *fitting) any(c Camera, reach float64, test func(geom.Box) bool) bool {
	nodes := worldBounds(f.in)
	if f.rooted && test(c.Project(nodes.Centre().X, nodes.Min.Y).Sub(geom.Pt(0, rootRise)).Box().Grown(rootRadius)) ||
		Framed(f.in) && test(geom.Bounds(c.Project(nodes.Min.X, nodes.Min.Y), c.Project(nodes.Max.X, nodes.Min.Y)).Grown(reach)) {
		return true
	}
	return slices.ContainsFunc(f.in.Nodes, func(n model.Node) bool { return test(c.Project(n.X, n.Y).Box().Grown(reach)) }) ||
		slices.ContainsFunc(f.cards, func(card Card) bool { box, _ := card.On(c); return test(box) })
}

// within fits the drawing into a part of the view.
func (f *fitting) within(room geom.Box) Camera {
	size := room.Size()
	side, end, above := min(72, size.X*0.12), min(60, size.Y*0.14), 0.0
	if len(f.in.Nodes) > FewNodes {
		side, end = side*0.65, end*0.65
	} else if slices.ContainsFunc(f.in.Edges, func(e model.Edge) bool { return e.From == e.To }) {
		side, end = side*1.3, end*1.3
	}
	if f.rooted {
		above = rootRise + rootRadius - end/2
	} else if Framed(f.in) {
		above = max(0, 2*NodeRadius-end)
	}
	c, nodes := f.view, worldBounds(f.in)
	// A note's size in the world depends on the zoom, so the two are found in turn.
	for range 1 + 7*min(len(f.cards), 1) {
		world := nodes
		for i := range f.cards {
			box, _ := f.cards[i].On(c)
			half := box.Size().Scale(0.5).Sub(geom.Pt(side-8, end-8)).Scale(1 / c.Scale())
			world = world.With(geom.Pt(f.cards[i].X-max(half.X, 0), f.cards[i].Y-max(half.Y, 0))).With(geom.Pt(f.cards[i].X+max(half.X, 0), f.cards[i].Y+max(half.Y, 0)))
		}
		c.Zoom = min(maxFitZoom, max(size.X-2*side, 1)/world.Size().X, max(size.Y-2*end-above, 1)/world.Size().Y)
		c.X, c.Y = world.Centre().X, world.Centre().Y
	}
	return c.Pan(room.Centre().X-c.Width/2, room.Centre().Y-c.Height/2+above/2)
}
