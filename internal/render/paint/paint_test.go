package paint

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/internal/render/geom"
)

func TestPathData(t *testing.T) {
	var o Outline
	o.polygon(geom.Pt(-0.04, 2047.96), geom.Pt(-12.35, 3))
	o.Circle(geom.Pt(10, 20), 2)
	o.Circle(geom.Pt(30, 20), 2)
	const arcs = "a2 2 0 0 1 4 0 2 2 0 0 1 -4 0z"
	assert.Equal(t, "M0 2048L-12.4 3ZM8 20"+arcs+"M28 20"+arcs, string(o.AppendSVG(nil)))

	var parts []string
	for _, part := range (&Batch{Outline: o}).Parts(2) {
		parts = append(parts, string(part.AppendSVG(nil)))
	}
	assert.Equal(t, []string{"M0 2048L-12.4 3ZM8 20" + arcs, "M28 20" + arcs}, parts)
}

func TestWrap(t *testing.T) {
	width := TextWidth("one two", 10)
	assert.Equal(t, []string{"one two", "three"}, Wrap("one\ttwo\x00three", 10, width, 2))
	assert.Equal(t, []string{"one two…"}, Wrap("one two three", 10, width, 1))
	assert.Empty(t, Wrap(" ", 10, width, 1))
}
