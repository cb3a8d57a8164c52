package app

import (
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/input"
)

// Stage is a canvas with its camera, which can be panned and zoomed.
type Stage struct {
	Camera scene.Camera

	builder scene.Builder
	fitted  bool               // the camera follows the canvas's size until someone moves it
	settled edit.Point         // the canvas's size when it last changed much
	fingers map[int]edit.Point // the pointers that are down
	panning bool
}

// fit shows all of an instance, clear of the tools that float at the canvas's top.
func (s *Stage) fit(in *model.Instance, top float64) {
	width, height := s.Camera.Width, s.Camera.Height
	if height < 3*top { // half of a phone's canvas, where little floats
		top /= 3
	}
	s.Camera = scene.Fit(in, &trace.Frame{}, width, height-top).Pan(0, top/2)
	s.Camera.Width, s.Camera.Height, s.fitted = width, height, true
}

// resize takes a new size, and reports whether an instance should be fitted to it. A
// small change, as when a sentence below takes another line, moves nothing unless it hides a node.
func (s *Stage) resize(in *model.Instance, width, height float64) (refit bool) {
	before := s.Camera
	s.Camera.Width, s.Camera.Height = width, height
	if width == s.settled.X && math.Abs(height-s.settled.Y) < height/8 {
		s.Camera = s.Camera.Pan(0, (before.Height-height)/2)
		return s.fitted && !shows(s.Camera, in)
	}
	s.settled = edit.Point{X: width, Y: height}
	return s.fitted || shows(before, in) && !shows(s.Camera, in)
}

// shows reports whether every node is in a camera's view, clear of the lower edge, which is the one that moves.
func shows(c scene.Camera, in *model.Instance) bool {
	return !slices.ContainsFunc(in.Nodes, func(n model.Node) bool {
		x, y := c.ToScreen(n.X, n.Y)
		return x < 0 || y < 0 || x > c.Width || y > c.Height-scene.NodeRadius
	})
}

func (s *Stage) look(c scene.Camera) { s.Camera, s.fitted = c, false }

func (s *Stage) zoom(factor float64) {
	s.look(s.Camera.ZoomAt(s.Camera.Width/2, s.Camera.Height/2, factor))
}

// reveal pans to a point of the screen that is out of view.
func (s *Stage) reveal(x, y float64) {
	const margin = 24
	if c := s.Camera; x < margin || y < margin || x > c.Width-margin || y > c.Height-margin {
		s.look(c.Pan(c.Width/2-x, c.Height/2-y))
	}
}

func (s *Stage) world(x, y float64) edit.Point {
	x, y = s.Camera.ToWorld(x, y)
	return edit.Point{X: x, Y: y}
}

// navigate follows every pointer, and reports whether the event went to the
// camera: that of one pointer once panning is set, and those of a pinch.
func (s *Stage) navigate(p input.Pointer) bool {
	at := edit.Point{X: p.X, Y: p.Y}
	last, down := s.fingers[p.ID]
	switch {
	case p.Phase == input.Down:
		if s.fingers == nil || !p.Touch {
			s.fingers, s.panning = map[int]edit.Point{}, false
		}
		s.fingers[p.ID] = at
		s.panning = s.panning || len(s.fingers) > 1
	case p.Phase == input.Up || p.Phase == input.Cancel:
		delete(s.fingers, p.ID)
		was := s.panning
		s.panning = was && len(s.fingers) > 0
		return was
	case p.Phase == input.Move && down:
		s.fingers[p.ID] = at
		if s.panning {
			s.drag(p.ID, last, at)
		}
	}
	return s.panning
}

// drag moves the camera so that a finger, and any second one, stay on their points of the drawing.
func (s *Stage) drag(id int, from, to edit.Point) {
	for other, pivot := range s.fingers {
		if before := math.Hypot(from.X-pivot.X, from.Y-pivot.Y); other != id && before > 0 {
			moved := s.Camera.Pan((to.X-from.X)/2, (to.Y-from.Y)/2)
			s.look(moved.ZoomAt((to.X+pivot.X)/2, (to.Y+pivot.Y)/2, math.Hypot(to.X-pivot.X, to.Y-pivot.Y)/before))
			return
		}
	}
	s.look(s.Camera.Pan(to.X-from.X, to.Y-from.Y))
}

// wheel pans, or with Ctrl or ⌘ zooms; a trackpad's pinch arrives as the latter.
func (s *Stage) wheel(w input.Wheel) {
	const notch, perPixel = 24, 0.01
	switch {
	case w.Command:
		s.look(s.Camera.ZoomAt(w.X, w.Y, math.Exp(-max(-notch, min(w.DY, notch))*perPixel)))
	case w.Shift && w.DX == 0:
		s.look(s.Camera.Pan(-w.DY, 0))
	default:
		s.look(s.Camera.Pan(-w.DX, -w.DY))
	}
}
