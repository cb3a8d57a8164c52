package cli

import (
	"context"
	"math"
	"strings"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/engine"
	"wellspring/internal/explain"
	"wellspring/internal/layout"
	"wellspring/internal/picture"
	"wellspring/internal/scene"
)

// The formats that are pictures of an answer, not instances.
const (
	svg  format.Format = "svg"
	tikz format.Format = "tikz"
)

// emitPicture solves the instance and draws the last step of the run.
func (env Env) emitPicture(ctx context.Context, in *model.Instance, options engine.Options, to format.Format) error {
	options.Trace = true
	result, err := env.solve(ctx, in, options)
	if err != nil {
		return err
	}
	if err := layout.Place(ctx, in); err != nil {
		return err
	}
	frame, err := explain.New(in).Step(ctx, result.Run, len(result.Run.Steps)-1)
	if err != nil {
		return err
	}
	width, height := paperFor(in)
	drawing := new(scene.Builder).Build(scene.Input{
		Instance: in, Frame: &frame, Camera: scene.Fit(in, &frame, width, height), Time: 1, ReadOnly: true,
	})
	write := picture.SVG
	if to == tikz {
		write = picture.TikZ
	}
	var out strings.Builder
	if err := write(&out, drawing); err != nil {
		return err
	}
	return env.emit(out.String())
}

// paperFor is the size in pixels that shows a placed instance at about full
// size, or as near to that as a picture of a sensible size allows.
func paperFor(in *model.Instance) (width, height float64) {
	const margin, least, most = 240, 480, 2400
	if len(in.Nodes) == 0 {
		return least, least
	}
	left, top := in.Nodes[0].X, in.Nodes[0].Y
	right, bottom := left, top
	for _, n := range in.Nodes {
		left, right, top, bottom = min(left, n.X), max(right, n.X), min(top, n.Y), max(bottom, n.Y)
	}
	zoom := min(1, (most-margin)/max(right-left, bottom-top))
	side := func(extent float64) float64 { return max(least, math.Round(extent*zoom+margin)) }
	return side(right - left), side(bottom - top)
}
