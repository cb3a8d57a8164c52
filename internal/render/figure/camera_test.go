package figure

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
	"wellspring/internal/render/geom"
)

var aCamera = Camera{X: 100, Y: -50, Zoom: 2, Width: 800, Height: 600}

func TestScreenAndWorld(t *testing.T) {
	x, y := aCamera.ToScreen(110, -45)
	assert.Equal(t, geom.Pt(420, 310), geom.Pt(x, y))
	x, y = aCamera.ToWorld(420, 310)
	assert.Equal(t, geom.Pt(110, -45), geom.Pt(x, y))
	x, y = aCamera.Pan(30, -8).ToScreen(110, -45)
	assert.Equal(t, geom.Pt(450, 302), geom.Pt(x, y))
}

func TestZoomKeepsItsPointAndItsLimits(t *testing.T) {
	wx, wy := aCamera.ToWorld(70, 500)
	for factor, zoom := range map[float64]float64{1.5: 3, 1e9: maxZoom, 1e-9: minZoom, 0: 2, -1: 2, math.NaN(): 2, math.Inf(1): maxZoom} {
		c := aCamera.ZoomAt(70, 500, factor)
		assert.Equal(t, zoom, c.Zoom, factor)
		assert.InDelta(t, 0, c.Project(wx, wy).Sub(geom.Pt(70, 500)).Length(), 1e-6, factor)
	}
}

func TestZoomingInFromAWideFitIsGradual(t *testing.T) {
	c := Fit(&model.Instance{Nodes: []model.Node{{X: -1e9}, {X: 1e9}}}, nil, 800, 600)
	assert.InEpsilon(t, 2*c.Zoom, c.ZoomAt(0, 0, 2).Zoom, 1e-9)
}

func TestFitOfNothingAndOfOnePoint(t *testing.T) {
	assert.Equal(t, Camera{Zoom: 1, Width: 80, Height: 60}, Fit(model.New(), nil, 80, 60))
	assert.Equal(t, Camera{X: 7, Y: 9, Zoom: maxFitZoom, Width: 800, Height: 600}, Fit(&model.Instance{Nodes: []model.Node{{X: 7, Y: 9}}}, nil, 800, 600))
}
