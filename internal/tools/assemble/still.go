package assemble

import (
	"bytes"
	"context"

	"wellspring/assets/examples"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/picture"
	"wellspring/internal/render/scene"
	"wellspring/internal/site"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/explain"
)

// stills draws the pictures that stand in for the canvas while the program
// loads. They show the first example at its start, as a first visit does, on a wide
// and a narrow canvas and in both themes. assets/00-boot.css chooses among them.
func stills(ctx context.Context) (site.Files, error) {
	example := examples.All()[0]
	in := example.Instance()
	result, err := engine.Solve(ctx, in, engine.Options{Algorithm: example.Algorithm, Trace: true})
	if err != nil {
		return nil, err
	}
	frame, err := explain.New(in).Step(ctx, result.Run, 0)
	if err != nil {
		return nil, err
	}
	// camera frames the example as the page does, which leaves room for the toolbar at the top.
	camera := func(width, height float64) scene.Camera {
		return scene.Fit(in, &frame, width, height, geom.Box{Max: geom.Pt(width, 78)})
	}
	// The wide canvas is the smallest on which the example is at its largest, so
	// the picture never has to grow. The narrow one is a phone's.
	wide, narrow := camera(1020, 690), camera(390, 460)
	files := site.Files{}
	for name, view := range map[string]scene.Input{
		"still-wide-light.svg":   {Camera: wide},
		"still-wide-dark.svg":    {Camera: wide, Dark: true},
		"still-narrow-light.svg": {Camera: narrow},
		"still-narrow-dark.svg":  {Camera: narrow, Dark: true},
	} {
		view.Instance, view.Frame, view.Time, view.ReadOnly, view.Rootless = in, &frame, 1, true, true
		var svg bytes.Buffer
		if err := picture.SVG(&svg, new(scene.Builder).Build(view)); err != nil {
			return nil, err
		}
		files[name] = svg.Bytes()
	}
	return files, nil
}
