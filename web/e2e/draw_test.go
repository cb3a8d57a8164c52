//go:build !js

package e2e_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/tools/browser"
)

// blank opens a new drawing, and returns four places on it: the corners of a square, clockwise.
func blank(p *browser.Page) [4]browser.Point {
	menu(p, "New drawing")
	expectAnswer(p, "0", "optimal")
	box := p.Box(drawing)
	return [4]browser.Point{box.At(0.25, 0.3), box.At(0.75, 0.3), box.At(0.75, 0.8), box.At(0.25, 0.8)}
}

// playToEnd plays the run at top speed.
func playToEnd(p *browser.Page) {
	waitIdle(p)
	p.Choose("#speed", "16")
	// A short run can be over before anyone outside the page has seen it begin.
	p.Run(`globalThis.labels = [];
		new MutationObserver(([{ target }]) => labels.push(target.ariaLabel)).observe(document.querySelector("#play"), { attributeFilter: ["aria-label"] })`)
	p.Click("#play")
	p.Wait(`labels.includes("Pause") && labels.at(-1) === "Play"`)
	p.Wait(`(s => s.value === s.max)(document.querySelector("#scrub"))`)
}

func TestDrawPlayAndShare(t *testing.T) {
	site := browser.Serve(t)
	p := site.Open("")
	corners := blank(p)
	inspect(t, p, "blank")
	for _, at := range corners {
		p.DoubleClickAt(at)
	}
	p.Click("#tool-edge")
	for i, at := range corners {
		p.Drag(at, corners[(i+1)%4])
	}
	p.Drag(corners[0], corners[1])
	expectAnswer(p, "1", "optimal")

	p.Press("1", "Ctrl+a")
	p.Fill("#node-q", "1")
	p.Fill("#node-p", "1")
	p.Fill("#node-d", "2")
	expectAnswer(p, "2", "optimal")
	p.ClickAt(corners[2])
	p.Fill("#node-d", "3")
	p.Fill("#node-cost", "4.5")
	expectAnswer(p, "6.5", "optimal")
	inspect(t, p, "drawn-why")

	p.Press("Escape", "Escape")
	p.Choose("#algorithm", "greedy")
	p.WaitText("#sentence", "6.5")
	playToEnd(p)
	p.Press("f")
	p.MoveTo(browser.Point{X: 5, Y: 5})
	p.ClickText(".bar button", "Share")
	p.WaitText("#copy-link", "Copied")
	link := p.Clipboard()
	p.Press("Escape")

	fresh := site.Open(link)
	fresh.WaitExact(resultCost, "6.5")
	waitIdle(fresh)
	fresh.Press("f")
	assert.Equal(t, p.Text(resultStatus), fresh.Text(resultStatus))
	assert.True(t, pixels(p) == pixels(fresh), "the two pictures differ") //nolint:testifylint // a diff of them says nothing
	in := shown(t, fresh)
	assert.Equal(t, model.Edge{From: 0, To: 1, Count: 2}, in.Edges[0])
	assert.Len(t, in.Edges, 4)
}

func TestHandlesRenamingAndUndo(t *testing.T) {
	p := browser.Serve(t).Open("")
	corners := blank(p)
	p.DoubleClickAt(corners[0])
	p.Drag(corners[0].Add(handle, -handle), corners[1])
	p.DoubleClickAt(corners[1])
	p.WaitFor("#rename")
	p.Type("Mill")
	inspect(t, p, "renaming")
	p.Press("Enter")
	p.WaitGone("#rename")
	p.Drag(corners[1], corners[2])

	in := shown(t, p)
	require.Len(t, in.Nodes, 2)
	assert.Equal(t, "Mill", in.Nodes[1].Label)
	assert.Len(t, in.Edges, 1)
	assert.Greater(t, in.Nodes[1].Y, in.Nodes[0].Y)

	p.Press("Ctrl+z", "Ctrl+z", "Ctrl+z")
	assert.Len(t, shown(t, p).Nodes, 1)
	p.Press("Ctrl+Shift+z")
	assert.Len(t, shown(t, p).Edges, 1)
}

// handle is how far a node's + is to the right of its centre, and above it.
const handle = 24

func TestDrawAnAugmentationAndPlayBiset(t *testing.T) {
	p := browser.Serve(t).Open("")
	corners := blank(p)
	p.ClickText("#problem button", "Add edges")
	p.Click("#tool-node")
	for _, at := range corners {
		p.ClickAt(at)
	}
	p.Click("#tool-edge")
	p.Drag(corners[1], corners[2])
	p.Drag(corners[2], corners[3])
	p.Click("#tool-demand")
	p.Drag(corners[1], corners[3])
	p.Fill("#demand-r", "2")
	expectAnswer(p, "none", "infeasible")
	inspect(t, p, "infeasible")

	p.Click("#tool-candidate")
	p.Drag(corners[0], corners[1])
	p.Fill("#candidate-cost", "3")
	p.Click("#tool-select")
	p.ClickAt(corners[0])
	p.ClickText("#inspector button", "Offer a star here")
	expectAnswer(p, "4", "optimal")

	p.Press("Escape")
	p.Choose("#algorithm", "biset")
	tab(p, "Run")
	p.WaitText("#code h2", "Biset")
	playToEnd(p)
	assert.Equal(t, "4", p.Text(resultCost))
	assert.ElementsMatch(t, []string{"a – b", "a – d"}, p.Texts("#held .chips button"))
	p.Press(",", ",", ",", ",", ",")
	inspect(t, p, "biset")
}

func TestCopyAndPasteBetweenTabs(t *testing.T) {
	from := browser.Serve(t).Open(linkTo(t, "", triangle...))
	expectAnswer(from, "3", "optimal")
	from.Press("Ctrl+a", "Ctrl+c")
	to := from.NewTab("")
	blank(to)
	to.Press("Ctrl+v")
	expectAnswer(to, "3", "optimal")

	tab(to, "Data")
	to.SetClipboard("id\tcost\r\nc\t2,5\r\n")
	to.Click("#cell-0-id")
	to.Press("Ctrl+v")
	expectAnswer(to, "2.5", "optimal")
	to.ClickText(".data button", "Text")
	to.Fill("#text-form", "a cost=7 d=1 at 0,0\na -- ")
	to.WaitText(".fault", "line 2")
	inspect(t, to, "text-form")
	to.Type("b")
	expectAnswer(to, "1", "optimal")
}
