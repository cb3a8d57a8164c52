package view

import (
	"fmt"
	"math"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem/words"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/worst"
	"wellspring/web/internal/job"
	"wellspring/web/internal/solving"
	"wellspring/web/internal/worsen"
)

// worsening offers the search for a worst case, and shows how it goes. It waits for the comparison above it to stop growing.
func worsening(sv *solving.Solver, c *worsen.Climb) g.Node {
	in, compared := sv.Comparison.About, sv.Comparison.Value
	if compared == nil || sv.Comparison.Busy() || in.MaxDemand() == 0 || len(in.Nodes) < 2 {
		return nil
	}
	var starts g.Group
	start := func(name, title string) { starts = append(starts, button(title, func() { c.Start(name) })) }
	for _, o := range compared.Outcomes {
		if o.WhyNot == "" && (o.Name == engine.Greedy || o.Name == engine.Biset) {
			start(o.Name, "For "+strings.ToLower(o.Title))
		}
	}
	if compared.NoFractional == "" {
		start(worst.Fractional, "For τ*")
	}
	switch {
	case len(starts) == 0:
		return nil
	case len(in.Nodes) > worst.MaxNodes:
		return section("worsen", "Make it worse", note(fmt.Sprintf("The search for a worst case takes drawings of up to %d nodes.", worst.MaxNodes)))
	case c.Busy():
		starts = g.Group{button("Stop", c.Stop)}
	}
	return section("worsen", "Make it worse",
		g.If(c.Algorithm == "", note("Search from this drawing for edges and values that give a greater ratio.")),
		g.Iff(len(c.Steps) > 0, func() g.Node { return climb(c.Steps) }), fault(c.Err),
		g.Iff(c.End != nil, func() g.Node {
			return g.Group{h.P(h.Role("status"), g.Text(c.End.Text)), actions(button("Open it", c.Open, h.Class("primary")))}
		}),
		actions(starts),
	)
}

// climb is a chart of the ratio against the logarithm of the tries, under the line of the guarantee.
func climb(steps []job.Worse) g.Node {
	const width, height, margin = 300.0, 84.0, 16.0
	last := steps[len(steps)-1]
	top, text := 1+(last.Ratio-1)*1.3, fmt.Sprintf("ratio %.3f after %d tries", last.Ratio, last.Tries)
	if last.Guarantee != nil {
		top = *last.Guarantee
	}
	y := func(ratio float64) float64 {
		return height - 2 - (height-margin-4)*min(1, max(0, ratio-1)/max(top-1, 0.01))
	}
	path := fmt.Appendf(nil, "M0 %.0f", y(1))
	for _, s := range steps {
		path = fmt.Appendf(path, "H%.0fV%.1f", width*0.97*math.Log1p(float64(s.Tries))/math.Log1p(float64(last.Tries)), y(s.Ratio))
	}
	return g.Group{
		h.SVG(h.Class("chart"), g.Attr("viewBox", fmt.Sprintf("0 0 %.0f %.0f", width, height)), h.Aria("hidden", "true"),
			g.El("path", h.Class("axis"), g.Attr("d", fmt.Sprintf("M0 %.0fH%.0f", y(1), width))),
			g.Iff(last.Guarantee != nil, func() g.Node {
				return g.Group{
					g.El("path", h.Class("bound"), g.Attr("d", fmt.Sprintf("M0 %.0fH%.0f", y(top), width))),
					g.El("text", g.Attr("y", "12"), g.Text("the paper’s bound here: "+words.Ratio(top))),
				}
			}),
			g.El("path", h.Class("line"), g.Attr("d", string(path)+fmt.Sprintf("H%.0f", width))),
		),
		h.P(h.ID("climb"), h.Class("note"), g.Text(text)),
	}
}
