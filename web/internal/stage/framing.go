package stage

import (
	"math"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
)

// Window is a canvas as the browser has laid it out.
type Window struct {
	Width, Height float64
	Covers        []geom.Box // what floats over it
}

// Frame points the camera as a link says or, with nil, shows all of an instance, clear of what floats over it.
func (s *Stage) Frame(in *model.Instance, as *share.Camera) {
	width, height := s.Camera.Width, s.Camera.Height
	s.Camera, s.framed, s.Fitted = scene.Fit(in, &trace.Frame{}, width, height, s.covers...), as, true
	if as == nil || width == 0 {
		return
	}
	scale := min(width/as.Width, height/as.Height)
	theirs := scene.Camera{X: as.X, Y: as.Y, Zoom: as.Zoom, Width: as.Width, Height: as.Height}
	ours := scene.Camera{X: as.X, Y: as.Y, Zoom: as.Zoom * scale, Width: width, Height: height}
	// Whoever saw the whole drawing meant the whole drawing, and a smaller window has no room for their margins.
	if !scene.Shows(theirs, in) || scale > 0.8 && scene.Shows(ours, in, s.covers...) {
		s.Camera = ours
	}
}

// Framing is the camera as a link holds it: nil while it shows all of the instance by itself.
func (s *Stage) Framing() *share.Camera {
	c := s.Camera
	if s.Fitted || c.Width == 0 {
		return s.framed
	}
	short := func(x float64) float64 { return math.Round(x*1e4) / 1e4 }
	return &share.Camera{X: math.Round(c.X), Y: math.Round(c.Y), Zoom: max(short(c.Scale()), 1e-4), Width: math.Ceil(c.Width), Height: math.Ceil(c.Height)}
}

// SetWindow takes a new layout, and frames the instance on the canvas again if that is called for. A
// small change, as when a sentence below takes another line, moves nothing unless it hides a node.
func (s *Stage) SetWindow(in *model.Instance, w Window) {
	small := w.Width == s.size.X && math.Abs(w.Height-s.size.Y) < w.Height/8
	before, shown := s.Camera, scene.Shows(s.Camera, in, s.covers...)
	s.Camera.Width, s.Camera.Height, s.covers = w.Width, w.Height, w.Covers
	if small {
		s.Camera = s.Camera.Pan(0, (before.Height-w.Height)/2)
	} else {
		s.size = geom.Pt(w.Width, w.Height)
	}
	shorter := s.Camera // the lower edge is the one that moves, so keep clear of it
	shorter.Height, shorter.Y = w.Height-2*scene.NodeRadius, s.Camera.Y-scene.NodeRadius/s.Camera.Scale()
	switch hidden := !scene.Shows(shorter, in, s.covers...); {
	case s.Fitted && (hidden || !small):
		s.Frame(in, s.framed)
	case !small && hidden && shown:
		s.Frame(in, nil)
	}
}
