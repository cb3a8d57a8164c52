// Package stage is what the page's canvases have in common: a camera that pointers, wheels and keys pan and zoom.
package stage

import (
	"math"
	"slices"

	"wellspring/internal/codec/share"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/input"
)

// ZoomStep is the factor of one press of a zoom button or key.
const ZoomStep = 1.25

// Stage is a canvas with its camera.
type Stage struct {
	Camera  scene.Camera
	Builder scene.Builder
	Fitted  bool                             // the camera follows the canvas's size until someone moves it
	Moved   func(before, after scene.Camera) // may be nil; told when a person moves the camera
	Panning bool                             // the pointer that is down moves the camera

	framed  *share.Camera // what it follows while it is Fitted; nil for all of the instance
	covers  []geom.Box
	size    geom.Point         // the canvas's size when it last changed much
	fingers map[int]geom.Point // the pointers that are down
}

func (s *Stage) look(c scene.Camera) {
	before := s.Camera
	s.Camera, s.Fitted = c, false
	if s.Moved != nil {
		s.Moved(before, c)
	}
}

// Accompany moves the camera as another has moved, over a drawing that is this one shrunk by a factor.
func (s *Stage) Accompany(before, after scene.Camera, stretch float64) {
	c := &s.Camera
	c.X, c.Y, c.Zoom = c.X+(after.X-before.X)*stretch, c.Y+(after.Y-before.Y)*stretch, c.Scale()*after.Scale()/before.Scale()
	s.Fitted = false
}

// Zoom zooms about the middle of the canvas.
func (s *Stage) Zoom(factor float64) {
	s.look(s.Camera.ZoomAt(s.Camera.Width/2, s.Camera.Height/2, factor))
}

// Step pans in the direction of an arrow key.
func (s *Stage) Step(dx, dy float64) { s.look(s.Camera.Pan(-60*dx, -60*dy)) }

// BeginPan turns a press that has moved into a pan.
func (s *Stage) BeginPan(press, now input.Pointer) {
	s.Panning = true
	s.look(s.Camera.Pan(now.X-press.X, now.Y-press.Y))
}

// World is the point of the drawing under a pointer.
func (s *Stage) World(p input.Pointer) geom.Point { return geom.Pt(s.Camera.ToWorld(p.X, p.Y)) }

// Hit returns the thing under a pointer, which may miss it by a few pixels.
func (s *Stage) Hit(in scene.Input, p input.Pointer) scene.Target {
	if p.Touch {
		return s.Builder.Hit(in, p.X, p.Y, 14)
	}
	return s.Builder.Hit(in, p.X, p.Y, 5)
}

// Next returns the thing after or before the keyboard's cursor, or at either end if that is on none.
func Next(all []scene.Target, cursor scene.Target, by int) scene.Target {
	at := slices.Index(all, cursor)
	if at < 0 && by < 0 {
		at = 0
	}
	return all[(at+by+len(all))%len(all)]
}

// Reveal pans to a point of the screen that is out of view.
func (s *Stage) Reveal(x, y float64) {
	const margin = 24
	if c := s.Camera; x < margin || y < margin || x > c.Width-margin || y > c.Height-margin {
		s.look(c.Pan(c.Width/2-x, c.Height/2-y))
	}
}

// Approach reveals a point of the screen. From far away, it also zooms in on it.
func (s *Stage) Approach(x, y float64) {
	const legible = 0.6
	if c := s.Camera; c.Zoom < legible/2 {
		s.look(c.Pan(c.Width/2-x, c.Height/2-y).ZoomAt(c.Width/2, c.Height/2, legible/c.Zoom))
	} else {
		s.Reveal(x, y)
	}
}

// Navigate follows every pointer, and reports whether the event went to the
// camera: that of one pointer once Panning is set, and those of a pinch.
func (s *Stage) Navigate(p input.Pointer) bool {
	at := geom.Pt(p.X, p.Y)
	last, down := s.fingers[p.ID]
	switch {
	case p.Phase == input.Down:
		if s.fingers == nil || !p.Touch {
			s.fingers, s.Panning = map[int]geom.Point{}, false
		}
		s.fingers[p.ID] = at
		s.Panning = s.Panning || len(s.fingers) > 1
	case p.Phase == input.Up || p.Phase == input.Cancel:
		delete(s.fingers, p.ID)
		was := s.Panning
		s.Panning = was && len(s.fingers) > 0
		return was
	case p.Phase == input.Move && down:
		s.fingers[p.ID] = at
		if s.Panning {
			s.drag(p.ID, last, at)
		}
	}
	return s.Panning
}

// drag moves the camera so that a finger, and any second one, stay on their points of the drawing.
func (s *Stage) drag(id int, from, to geom.Point) {
	for other, pivot := range s.fingers {
		if before := from.Sub(pivot).Length(); other != id && before > 0 {
			moved := s.Camera.Pan((to.X-from.X)/2, (to.Y-from.Y)/2)
			s.look(moved.ZoomAt((to.X+pivot.X)/2, (to.Y+pivot.Y)/2, to.Sub(pivot).Length()/before))
			return
		}
	}
	s.look(s.Camera.Pan(to.X-from.X, to.Y-from.Y))
}

// Scroll pans, or with Ctrl or ⌘ zooms; a trackpad's pinch arrives as the latter.
func (s *Stage) Scroll(w input.Wheel) {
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
