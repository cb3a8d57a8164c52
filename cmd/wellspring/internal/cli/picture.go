package cli

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"math"
	"slices"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/inpicture"
	"wellspring/internal/codec/share"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/layout"
	"wellspring/internal/render/picture"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/explain"
	"wellspring/internal/solver/trace"
)

// The formats that are pictures of an answer, not instances.
const (
	svg         format.Format = "svg"
	tikz        format.Format = "tikz"
	animatedSVG format.Format = "animated-svg"
)

// emitPicture solves the state's instance and draws its step, or the whole run.
func (env Env) emitPicture(ctx context.Context, state share.State, options engine.Options, to format.Format, pictureOnly bool) error {
	in := state.Instance.Clone() // the document keeps its own coordinates
	options.Algorithm, options.Trace = cmp.Or(state.Algorithm, engine.Auto), true
	result, err := env.solve(ctx, in, options)
	if err != nil {
		return err
	}
	if !state.Drawn || slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return !n.Placed }) {
		if err := layout.Place(ctx, in); err != nil {
			return err
		}
	}
	width, height := pictureSize(in)
	view := scene.Input{Instance: in, Camera: scene.Fit(in, &trace.Frame{}, width, height), Time: 1, ReadOnly: true}
	var out bytes.Buffer
	switch to {
	case animatedSVG:
		err = env.drawRun(ctx, &out, view, result.Run)
	case tikz:
		err = drawStep(ctx, &out, view, result.Run, state.Step, picture.TikZ)
	default:
		err = drawStep(ctx, &out, view, result.Run, state.Step, picture.SVG)
	}
	if err != nil {
		return err
	}
	if to != tikz && !pictureOnly {
		return env.emit(string(inpicture.Put(out.Bytes(), share.Encode(state))))
	}
	for _, loss := range anyfile.Beyond(state, false) {
		env.say("%s", loss)
	}
	return env.emit(out.String())
}

func drawStep(ctx context.Context, w io.Writer, view scene.Input, run *trace.Run, step int, write func(io.Writer, ...*scene.Scene) error) error {
	if step == share.LastStep || step >= len(run.Steps) {
		step = len(run.Steps) - 1
	}
	frame, err := explain.New(view.Instance).Step(ctx, run, step)
	if err != nil {
		return err
	}
	view.Frame = &frame
	return write(w, new(scene.Builder).Build(view))
}

func (env Env) drawRun(ctx context.Context, w io.Writer, view scene.Input, run *trace.Run) error {
	lost, err := picture.Animation(ctx, w, view, run, explain.New(view.Instance).Step)
	for _, loss := range lost {
		env.say("%s", loss)
	}
	return err
}

// pictureSize is the size in pixels that shows a placed instance at about full
// size, or as near to that as a picture of a sensible size allows.
func pictureSize(in *model.Instance) (width, height float64) {
	const margin, least, most = 240, 480, 2400
	if len(in.Nodes) == 0 {
		return least, least
	}
	box := geom.Bounds()
	for _, n := range in.Nodes {
		box = box.With(geom.Pt(n.X, n.Y))
	}
	size := box.Size()
	zoom := min(1, (most-margin)/max(size.X, size.Y))
	side := func(extent float64) float64 { return max(least, math.Round(extent*zoom+margin)) }
	return side(size.X), side(size.Y)
}
