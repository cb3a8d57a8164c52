package scene

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/assets/examples"
	"wellspring/core/model"
	"wellspring/internal/solver/trace"
)

var aCamera = Camera{X: 100, Y: -50, Zoom: 2, Width: 800, Height: 600}

func TestScreenAndWorld(t *testing.T) {
	x, y := aCamera.ToScreen(110, -45)
	assert.Equal(t, point{420, 310}, point{x, y})
	x, y = aCamera.ToWorld(420, 310)
	assert.Equal(t, point{110, -45}, point{x, y})
	x, y = aCamera.Pan(30, -8).ToScreen(110, -45)
	assert.Equal(t, point{450, 302}, point{x, y})
}

func TestZoomKeepsItsPointAndItsLimits(t *testing.T) {
	wx, wy := aCamera.ToWorld(70, 500)
	for factor, zoom := range map[float64]float64{1.5: 3, 1e9: maxZoom, 1e-9: minZoom, 0: 2, -1: 2, math.NaN(): 2, math.Inf(1): maxZoom} {
		c := aCamera.ZoomAt(70, 500, factor)
		assert.Equal(t, zoom, c.Zoom, factor)
		assert.InDelta(t, 0, c.project(wx, wy).sub(point{70, 500}).length(), 1e-6, factor)
	}
}

func TestZoomingInFromAWideFitIsGradual(t *testing.T) {
	c := Fit(drawn(t, "a at -1000000000,0\nb at 1000000000,0").Instance, nil, 800, 600)
	assert.InEpsilon(t, 2*c.Zoom, c.ZoomAt(0, 0, 2).Zoom, 1e-9)
}

func TestFitShowsEveryShape(t *testing.T) {
	for _, e := range examples.All() {
		in := e.Instance()
		frames := framesOf(t, in, e.Algorithm)
		for _, size := range []point{{940, 600}, {390, 430}, {330, 190}} {
			var b Builder
			b.Build(Input{Instance: in, Frame: frames[len(frames)-1], Camera: Fit(in, &trace.Frame{}, size.x, size.y), Time: 1})
			for v, s := range b.spots {
				assert.True(t, b.view.grown(-s.r).holds(s.at), "%s at %v: node %d", e.Name, size, v)
			}
			for i := range b.links {
				assert.True(t, b.view.holds(b.route(&b.links[i], 0).at(0.5)), "%s at %v: link %d", e.Name, size, i)
			}
			assert.True(t, !b.root.shown || b.view.grown(-b.root.r).holds(b.root.at), "%s at %v: the root", e.Name, size)
		}
	}
}

func TestFitOfNothingAndOfOnePoint(t *testing.T) {
	assert.Equal(t, Camera{Zoom: 1, Width: 80, Height: 60}, Fit(model.New(), nil, 80, 60))
	assert.Equal(t, Camera{X: 7, Y: 9, Zoom: maxFitZoom, Width: 800, Height: 600}, Fit(drawn(t, "a at 7,9").Instance, nil, 800, 600))
}
