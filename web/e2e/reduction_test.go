//go:build !js

package e2e_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/codec/share"
	"wellspring/internal/tools/browser"
	"wellspring/web/internal/demo"
)

const (
	ruling     = "#reduction-verdict"
	gadgetText = "#gadget"
	bugDemo    = "A gadget with a bug"
)

func demoLink(tb testing.TB, title string) string {
	tb.Helper()
	for _, d := range demo.All() {
		if d.Title == title {
			return "#" + share.Encode(d.State)
		}
	}
	tb.Fatalf("no demo is called %q", title)
	return ""
}

func expectRuling(p *browser.Page, verdict, optima string) {
	p.WaitText(ruling+"."+verdict+":not(.stale)", "optimum "+optima)
	waitIdle(p)
}

// retype selects some of the gadget's text, and types over it.
func retype(tb testing.TB, p *browser.Page, old, typed string) {
	tb.Helper()
	require.Contains(tb, p.Text(gadgetText), old)
	p.Run(`{ const field = document.querySelector("#gadget"), old = ` + browser.Quote(old) + `, at = field.value.lastIndexOf(old);
		field.focus(); field.setSelectionRange(at, at + old.length) }`)
	for i, line := range strings.Split(typed, "\n") {
		if i > 0 {
			p.Press("Enter")
		}
		p.Type(line)
	}
}

func imagePixels(p *browser.Page) string {
	waitIdle(p)
	return browser.Eval[string](p, `document.querySelector("#image").toDataURL()`)
}

func TestMendingThePrintedGadgetTurnsTheCheckGreen(t *testing.T) {
	site := browser.Serve(t)
	p := site.Open("")
	p.WaitFor(resultCost)
	openDemo(p, bugDemo)
	expectRuling(p, "fails", "2 → 5")
	assert.Contains(t, p.Address(), demoLink(t, bugDemo))
	assert.Equal(t, []string{"1 of 2"}, p.Texts("#demands .short"))
	p.WaitText(".strands.image", "the cut of size 1")

	p.ClickText("#reduction-parts button", "Gadget")
	retype(t, p, "c(v), d = d(v)", "c(w)")
	p.WaitText("#gadget-fault", `line 14, column 24: "w" is not a known name`)
	assert.Equal(t, "w", p.Text(".backdrop mark"))
	assert.True(t, browser.Eval[bool](p, `(f => f.scrollHeight <= f.clientHeight)(document.querySelector("#gadget"))`), "the field is as tall as its lines")
	inspect(t, p, "reduce-fault")
	retype(t, p, "c(w)", "c(v)")
	retype(t, p, "cost = inf", "cost = inf, d = d(v)")
	retype(t, p, "edge v.in -> v.out", "edge v.in -> v.out\n  edge v.out -> v.in  count = k")
	expectRuling(p, "holds", "2 → 2")
	inspect(t, p, "reduce-mended")
	mended := p.Text(gadgetText)

	p.WaitText(".saved", "Saved")
	link := shareLink(p)
	p.Reload()
	for _, p := range []*browser.Page{p, site.Open(link)} {
		expectRuling(p, "holds", "2 → 2")
		p.ClickText("#reduction-parts button", "Gadget")
		assert.Equal(t, mended, p.Text(gadgetText))
	}
}

func TestSearchOpensACounterexampleAndKeepsTheDrawing(t *testing.T) {
	p := browser.Serve(t).Open(demoLink(t, "The gadget, mended"))
	expectRuling(p, "holds", "2 → 2")
	// Stop is pressed from inside the page, since the search may end before a click from outside arrives.
	p.Run(`new MutationObserver((_, observer) => {
		if (document.querySelector("#claim progress")?.value > 0) {
			observer.disconnect();
			document.querySelector("#search").click();
		}
	}).observe(document.body, { subtree: true, childList: true, attributes: true })`)
	p.ClickText("#search", "Find a counterexample")
	p.WaitText("#search-result", "That is no proof.")
	assert.Contains(t, p.Text("#search-result"), "Stopped after")
	waitIdle(p)

	p.Choose("#step-1", "kappa-printed")
	p.ClickText("#search", "Find a counterexample")
	p.WaitExact("#name", "Counterexample")
	p.WaitFor(ruling + ".fails")
	assert.LessOrEqual(t, len(shown(t, p).Nodes), 3)
	inspect(t, p, "reduce-counterexample")

	p.ClickText("#way-back button", "Back to “The gadget, mended”")
	expectRuling(p, "fails", "2 → 5")
}

func TestTheImageByKeyboard(t *testing.T) {
	p := browser.Serve(t).Open(demoLink(t, bugDemo), browser.ReducedMotion)
	expectRuling(p, "fails", "2 → 5")
	unlit := [2]string{pixels(p), imagePixels(p)}
	p.Press("j")
	p.WaitText("#announced", "In the image: node a.in, node a.out and edge a.in → a.out.")
	assert.NotEqual(t, unlit[1], imagePixels(p))
	p.Press("Escape")
	for tabs := 0; browser.Eval[string](p, "document.activeElement.id") != "image"; tabs++ {
		require.Less(t, tabs, 10)
		p.Press("Tab")
	}
	p.Press("j", "j")
	p.WaitExact("#announced", "node a.out. In the original: node a.")
	assert.NotEqual(t, unlit[0], pixels(p))
	p.Press("Enter", "Delete", "Escape")
	assert.Equal(t, unlit[0], pixels(p), "nothing is deleted, and nothing stays lit")
	assert.Equal(t, unlit[1], imagePixels(p))
}

func TestTheReductionViewIsAccessible(t *testing.T) {
	for name, option := range map[string]browser.Option{"light": browser.Viewport(1280, 800, 1), "dark": browser.Dark, "phone": browser.Phone} {
		t.Run(name, func(t *testing.T) {
			p := browser.Serve(t).Open(demoLink(t, bugDemo), option, browser.ReducedMotion)
			p.WaitFor("#image-verdict.fails")
			left, right := p.Box(drawing), p.Box("#image")
			assert.Equal(t, name == "phone", right.Y >= left.Y+left.Height, "stacked")
			views := 0
			look := func() {
				views++
				inspect(t, p, "reduce-"+name+"-"+strconv.Itoa(views))
			}
			look()
			p.Click("#image-verdict")
			p.ClickText(".strands.original button", "a → v")
			look()
			p.ClickText("#reduction-parts button", "Gadget")
			p.Click("#language summary")
			look()
			p.Choose("#step-1", "set-cover")
			p.WaitText(ruling, "Does not apply")
			look()
			p.ClickText(".image-head button", "Close the reduction")
			p.WaitFor("#unsuited")
			look()
		})
	}
}

func TestAGadgetIsDrawnAndTracedToItsLines(t *testing.T) {
	for name, option := range map[string]browser.Option{"wide": browser.Viewport(1366, 800, 1), "phone": browser.Phone} {
		p := browser.Serve(t).Open("", option, browser.ReducedMotion)
		openDemo(p, "A gadget with a bug")
		tab(p, "Reduce")
		p.WaitText("#cause", "edge v.in -> v.out")
		inspect(t, p, "cause-"+name)
		p.ClickText("#reduction-parts button", "Draw")
		p.WaitFor("#for-node")
		inspect(t, p, "sketch-"+name)
		p.Run(`document.querySelector("#for-node").focus()`)
		p.Press("j", "Enter")
		p.Fill("#part-d", "d(v)")
		p.Run(`document.querySelector("#for-node").focus()`)
		p.Press("j", "Enter")
		p.Fill("#part-d", "0")
		p.WaitText("#reduction-verdict", "The claim")
		inspect(t, p, "sketch-node-"+name)
		p.ClickText("#reduction-parts button", "Gadget")
		assert.Contains(t, p.Text("#gadget"), "node v.in  cost = inf, d = d(v)")
		p.Run(`document.querySelector('[data-line="15"]').scrollIntoView({block: "center"})`)
		p.MoveTo(p.Box(`[data-line="15"]`).At(0.5, 0.3))
		p.WaitFor(`.lit[data-line="15"]`)
		inspect(t, p, "line-"+name)
		p.Close()
	}
}

func TestTheGreedyIsMadeWorse(t *testing.T) {
	p := browser.Serve(t).Open(linkTo(t, "greedy", "a d=1 at 0,0", "b d=1 at 150,0", "c d=1 at 300,0", "d d=1 at 450,0", "a -> b -> c -> d"))
	expectAnswer(p, "1", "optimal")
	tab(p, "Run")
	p.ClickText("#worsen button", "For greedy")
	p.Wait(`parseFloat(document.querySelector("#climb")?.textContent.split(" ")[1]) > 1.2`)
	p.ClickText("#worsen button", "Stop")
	p.WaitText("#worsen", "a ratio of")
	p.Run(`document.querySelector("#worsen").scrollIntoView()`)
	inspect(t, p, "worsen")
	p.ClickText("#worsen button", "Open it")
	p.WaitExact("#name", "A bad case for the greedy algorithm")
	p.WaitExact(resultStatus, "feasible")
}
