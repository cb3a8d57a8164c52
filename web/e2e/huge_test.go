//go:build !js

package e2e_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/tools/browser"
)

// hugeStates swell one part each of a drawing with two nodes. All have short links.
func hugeStates() map[string]func(*share.State) {
	long := strings.Repeat("x", 20<<20)
	return map[string]func(*share.State){
		"label":     func(s *share.State) { s.Instance.Nodes[0].Label = long },
		"id":        func(s *share.State) { s.Instance.Nodes[0].ID = long },
		"name":      func(s *share.State) { s.Instance.Name = long },
		"algorithm": func(s *share.State) { s.Algorithm = long },
		"gadget":    func(s *share.State) { s.Reductions = []share.Reduction{{Name: "mine", Gadget: long}} },
		"edges": func(s *share.State) {
			s.Instance.Edges = slices.Repeat([]model.Edge{{To: 1, Count: 1}}, model.MaxEdges)
		},
		"loops": func(s *share.State) { s.Instance.Edges = slices.Repeat([]model.Edge{{Count: 1}}, model.MaxEdges) },
		"candidates": func(s *share.State) {
			s.Instance.Problem = model.Augmentation
			s.Instance.Candidates = slices.Repeat([]model.Candidate{{To: 1, Count: 1, Cost: 1}}, model.MaxEdges)
		},
		"demands": func(s *share.State) {
			s.Instance.Problem = model.Augmentation
			s.Instance.Demands = slices.Repeat([]model.Demand{{To: 1, R: 1}}, model.MaxEdges)
		},
	}
}

func hugeLink(swell func(*share.State)) string {
	state := share.State{Instance: model.New(), Drawn: true, Step: -1}
	for i, id := range []string{"a", "b"} {
		n := model.NewNode(id)
		n.X, n.Placed, n.D = 200*float64(i), true, 1
		state.Instance.Nodes = append(state.Instance.Nodes, n)
	}
	swell(&state)
	return "#" + share.Encode(state)
}

func TestALinkThatSwellsWaitsToBeAskedFor(t *testing.T) {
	p := withWork(t, browser.Serve(t))
	for _, name := range []string{"edges", "label"} {
		p = p.NewTab(hugeLink(hugeStates()[name]))
		p.WaitText("#notices", "too large")
		expectWork(p)
	}
	inspect(t, p, "link-too-large")
	p.ClickText("#notices button", "Open it anyway")
	expectAnswer(p, "2", "optimal")
	assert.Less(t, len(p.Text("#app")), 10_000)
}

// BenchmarkLongestTask gives the longest time for which opening such a link all the same keeps the page from answering.
func BenchmarkLongestTask(b *testing.B) {
	for name, swell := range hugeStates() {
		b.Run(name, func(b *testing.B) {
			link, p := hugeLink(swell), browser.Serve(b).Open("")
			waitIdle(p)
			p.Run(`globalThis.longest = 0;
				new PerformanceObserver((tasks) => { longest = Math.max(longest, ...tasks.getEntries().map((task) => task.duration)); }).observe({ type: "longtask" })`)
			for b.Loop() {
				p.Go(link)
				p.ClickText("#notices button", "Open it anyway")
				p.Frames(2)
				waitIdle(p)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(browser.Eval[float64](p, "longest"), "ms-longest-task")
		})
	}
}
