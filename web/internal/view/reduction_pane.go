package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem/words"
	"wellspring/internal/reduction/chain"
	"wellspring/web/internal/reduce"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/vdom"
)

func imagePane(r *reduce.Reducer, sh *shell.Shell, fit func()) g.Node {
	if len(r.Steps) == 0 {
		return nil
	}
	class, label := "stage", "The image of the drawing."
	if r.Image != nil {
		image := r.On(chain.Right)
		label = "The image of the drawing, with " + words.Count(len(image.Nodes), "node") + " and " + words.Count(len(image.Edges), "edge") +
			". J and K go through them and name their counterparts, and Enter selects."
	}
	if r.Fault != nil {
		class += " faulty"
	}
	return h.Div(h.ID("image-pane"), h.Class(class),
		h.Div(h.Class("floating"), imageHead(r, sh)),
		h.Canvas(h.ID(reduce.ImageID), h.TabIndex("0"), h.Role("application"), h.Aria("label", label), vdom.OnPointer(r.Pane.Pointer), vdom.OnWheel(r.Pane.Wheel)),
		g.Iff(r.Fault != nil && r.Image == nil, func() g.Node { return noImage(r, sh) }),
		zoomControls(r.Pane.Zoom, fit),
	)
}

func imageHead(r *reduce.Reducer, sh *shell.Shell) g.Node {
	class, word := verdictOf(r)
	verdict := button(word, r.ShowCheck, h.ID("image-verdict"), h.Class("badge "+class), h.Title("Show the check"))
	if sh.Viewing() {
		verdict = h.Span(h.ID("image-verdict"), h.Class("badge "+class), g.Text(word))
	}
	return h.Div(h.Class("image-head island"),
		h.Strong(g.Text("Image")), verdict,
		g.If(!sh.Env.ReducedMotion, iconButton("play", "Replay the construction", r.Pane.Construct, disabledIf(r.Image == nil))),
		g.If(!sh.Viewing(), iconButton("close", "Close the reduction", r.Close)),
	)
}

// noImage says why there is none, and offers a way on.
func noImage(r *reduce.Reducer, sh *shell.Shell) g.Node {
	var way g.Node
	switch {
	case sh.Viewing():
	case !r.Fault.Refused:
		way = button("Show the gadget", func() { r.ShowGadget(r.Fault.Step) })
	case r.Fault.Step == 0 && r.Example() != nil:
		way = namedButton("gallery", "Try it on an example", r.OpenExample)
	}
	return h.Div(h.Class("welcome"), h.P(g.Text(r.Fault.Text)), actions(way))
}
