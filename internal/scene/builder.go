package scene

import "wellspring/core/model"

type layer uint8

const (
	smallDrawing  = 60
	rootRise      = 80
	rootMinHeight = 260
)

func hasRoot(in *model.Instance) bool {
	return in.Problem == model.SourceLocation && len(in.Nodes) <= 24
}

// Builder draws scenes. The zero value is ready to use.
type Builder struct{}

func screen(in Input, v int) point {
	x, y := in.Camera.ToScreen(in.Instance.Nodes[v].X, in.Instance.Nodes[v].Y)
	return point{x, y}
}

// Build draws the input. The scene is valid until the next call.
func (b *Builder) Build(in Input) *Scene {
	p := Theme(in.Dark)
	edges, nodes := &Batch{Style: Style{Stroke: p.edge, Width: 1.5}}, &Batch{Style: Style{Fill: p.Panel, Stroke: p.Ink, Width: 1.5}}
	for _, e := range in.Instance.Edges {
		edges.polyline(screen(in, e.From), screen(in, e.To))
	}
	for v := range in.Instance.Nodes {
		nodes.circle(screen(in, v), NodeRadius*in.Camera.scale())
	}
	return &Scene{Width: in.Camera.Width, Height: in.Camera.Height, Paper: p.Paper, Batches: []*Batch{edges, nodes}}
}

// Hit returns what is within slop of a point of the screen.
func (b *Builder) Hit(in Input, x, y, slop float64) Target {
	for v := range in.Instance.Nodes {
		if screen(in, v).sub(point{x, y}).length() <= NodeRadius*in.Camera.scale()+slop {
			return Target{Node, v}
		}
	}
	return Target{}
}

// Anchor returns where a target is on the screen.
func (b *Builder) Anchor(in Input, t Target) (x, y float64) {
	if t.Kind == Node {
		p := screen(in, t.Index)
		return p.x, p.y
	}
	return in.Camera.Width / 2, in.Camera.Height / 2
}
