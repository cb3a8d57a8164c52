package draw

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/label"
	"wellspring/internal/render/paint"
)

func TestTheRootsEdgesBreakForCaptions(t *testing.T) {
	var f figure.Figure
	var labels label.Labeller
	in := model.New()
	in.Nodes = []model.Node{model.NewNode("Depot")}
	labels.Update(&f, nil, f.Update(figure.Input{Instance: in, Camera: figure.Fit(in, nil, 800, 600)}))
	labels.Begin(new(paint.Sheet))
	labels.Captions()
	caption, pen := labels.Boxes()[0], new(paint.Outline)
	root := Root{Context: &Context{Figure: &f, Space: &labels.Space}}
	root.drawUnderCaptions(geom.Segment(geom.Pt(0, caption.Centre().Y), geom.Pt(800, caption.Centre().Y)), linePen{line: pen}, &labels)
	require.Equal(t, []paint.Op{paint.Move, paint.Line, paint.Move, paint.Line}, pen.Ops)
	assert.InDeltaSlice(t, []float64{0, caption.Min.X, caption.Max.X, 800}, []float64{pen.Args[0], pen.Args[2], pen.Args[4], pen.Args[6]}, 3)
}
