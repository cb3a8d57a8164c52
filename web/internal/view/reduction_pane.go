package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem/words"
	"wellspring/internal/reduction"
	"wellspring/web/internal/app"
	"wellspring/web/internal/vdom"
)

func imagePane(a *app.App) g.Node {
	r := &a.Reduction
	if len(r.Steps) == 0 {
		return nil
	}
	class, label := "stage", "The image of the drawing."
	if r.Image != nil {
		image := a.On(reduction.Right)
		label = "The image of the drawing, with " + words.Count(len(image.Nodes), "node") + " and " + words.Count(len(image.Edges), "edge") +
			". J and K go through them and name their counterparts, and Enter selects."
	}
	if r.Fault != nil {
		class += " faulty"
	}
	return h.Div(h.ID("image-pane"), h.Class(class),
		h.Div(h.Class("floating"), imageHead(a)),
		h.Canvas(h.ID(app.ImageID), h.TabIndex("0"), h.Role("application"), h.Aria("label", label), vdom.OnPointer(a.ImagePointer), vdom.OnWheel(a.ImageWheel)),
		g.Iff(r.Fault != nil && r.Image == nil, func() g.Node { return noImage(a) }),
		g.If(r.Image != nil, zoomControls(a.ZoomImage, a.FitImage)),
	)
}

func imageHead(a *app.App) g.Node {
	r := &a.Reduction
	class, word := verdictOf(r)
	verdict := button(word, a.ShowCheck, h.ID("image-verdict"), h.Class("badge "+class), h.Title("Show the check"))
	if a.Env.Embedded {
		verdict = h.Span(h.ID("image-verdict"), h.Class("badge "+class), g.Text(word))
	}
	return h.Div(h.Class("image-head island"),
		h.Strong(g.Text("Image")), verdict,
		g.If(!a.Env.ReducedMotion, iconButton("play", "Replay the construction", a.Construct, disabledIf(r.Image == nil))),
		g.If(!a.Env.Embedded, iconButton("close", "Close the reduction", a.CloseReduction)),
	)
}

// noImage says why there is none, and offers a way on.
func noImage(a *app.App) g.Node {
	r := &a.Reduction
	var way g.Node
	switch {
	case a.Env.Embedded:
	case !r.Fault.Refused:
		way = button("Show the gadget", func() { a.ShowGadget(r.Fault.Step) })
	case r.Fault.Step == 0 && r.Example() != nil:
		way = namedButton("gallery", "Try it on an example", a.OpenExample)
	}
	return h.Div(h.Class("welcome"), h.P(g.Text(r.Fault.Text)), actions(way))
}
