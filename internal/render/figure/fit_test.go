package figure

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/render/geom"
	"wellspring/internal/solver/trace"
)

func TestNothingThatFloatsCoversAFittedDrawing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		in := model.New()
		for range 1 + random.IntN(30) {
			in.Nodes = append(in.Nodes, model.Node{X: random.Float64() * 700, Y: random.Float64() * 500})
		}
		for range random.IntN(3) {
			in.Notes = append(in.Notes, model.Note{Text: "a few words\nand more", X: random.Float64()*900 - 100, Y: random.Float64()*700 - 100})
		}
		if random.IntN(3) == 0 {
			in.Problem, in.AllPairs = model.Augmentation, 2
		}
		width, height := 360+random.Float64()*900, 330+random.Float64()*500
		covers := []geom.Box{{Max: geom.Pt(width, 78)}, {Min: geom.Pt(10, height-48), Max: geom.Pt(112, height-10)}}
		f := Figure{}
		f.Update(Input{Instance: in, Frame: &trace.Frame{Gains: make([]trace.Gain, 1)}, Camera: Fit(in, &trace.Frame{}, width, height, covers...)})
		require.True(t, Shows(f.Camera, in, covers...))
		require.False(t, f.RootShown && covers[0].Overlaps(f.RootDisc.At.Box().Grown(f.RootDisc.R)), "the root is clear of the tools")
		if Framed(in) {
			require.GreaterOrEqual(t, f.Extent.Min.Y-2*NodeRadius, covers[0].Max.Y-1e-9, "and so is the caption of the frame")
		}
	}
}
