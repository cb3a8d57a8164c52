//go:build !js

package e2e_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/tools/browser"
)

// withWork opens the triangle and saves it as the person's own drawing.
func withWork(t *testing.T, site *browser.Site, options ...browser.Option) *browser.Page {
	t.Helper()
	p := site.Open(linkTo(t, "", triangle...), options...)
	rename(p, "Mine")
	return p
}

func rename(p *browser.Page, name string) {
	p.Fill("#name", name)
	p.Press("Enter")
	p.WaitText("#saved", "Saved")
}

func expectWork(p *browser.Page) {
	p.WaitExact("#name", "Mine")
	expectAnswer(p, "3", "optimal")
}

func storedNames(p *browser.Page) []string {
	menu(p, "My drawings")
	p.WaitFor("#drawings")
	defer p.Press("Escape")
	return p.Texts("#drawings strong")
}

func TestBadLinksAndFilesLeaveTheDrawing(t *testing.T) {
	p := withWork(t, browser.Serve(t))
	link := linkTo(t, "", "x -- y -- z", "x d=1")
	cut := p.NewTab(link[:len(link)-9])
	cut.WaitText("#notices", "cut short")
	expectWork(cut)
	inspect(t, cut, "link-cut-short")

	cut.PickFile("broken.json", []byte("{\"nodes\": [{\"id\": \"a\"},\n {\"id\": \"a\"}]}"), func() { menu(cut, "Open a file") })
	cut.WaitText("#notices", "line 2")
	expectWork(cut)

	cut.Go(link)
	expectAnswer(cut, "1", "optimal")
	assert.Equal(t, []string{"Mine"}, storedNames(cut))
}

func TestReloadInMidDrag(t *testing.T) {
	p := browser.Serve(t).Open("")
	corners := blank(p)
	p.DoubleClickAt(corners[0])
	p.DoubleClickAt(corners[1])
	p.MouseDown(corners[0])
	p.MoveTo(corners[0].Add(20, 20))
	p.MoveTo(corners[3])
	p.Reload()
	p.MouseUp()
	expectAnswer(p, "2", "optimal")
	in := shown(t, p)
	require.Len(t, in.Nodes, 2)
	assert.Greater(t, in.Nodes[0].Y, in.Nodes[1].Y, "the node is where the drag had come to")
}

func TestAButtonThatMovesInMidClickIsClicked(t *testing.T) {
	p := browser.Serve(t).Open(linkTo(t, "", triangle...))
	expectAnswer(p, "3", "optimal")
	const third = ".tabs button:nth-child(3)"

	at := p.Box(third).At(0.5, 0.5)
	p.Drag(at, at.Add(0, 80))
	p.Frames(2)
	assert.Empty(t, p.Texts("#code"), "a pointer that leaves takes its press back")

	p.MouseDown(at)
	p.Run(`document.querySelector(".tabs").style.marginTop = "80px"`)
	p.Frames(2)
	p.MouseUp()
	p.WaitFor("#code")
}

func TestAWorkerThatDiesIsRestarted(t *testing.T) {
	p := withWork(t, browser.Serve(t), browser.Before(`globalThis.workers = [];
		globalThis.Worker = class extends Worker { constructor(...args) { super(...args); workers.push(this); } };`))
	expectWork(p)

	p.Run(`workers[0].terminate()`) // without a word, as when memory runs out
	p.ClickText("#problem button", "Directed")
	p.WaitText("#notices", "restarted")
	expectAnswer(p, "5", "optimal")

	p.ClickText("#notices button", "Dismiss")
	p.Run(`workers[1].dispatchEvent(new ErrorEvent("error"))`)
	p.WaitText("#notices", "restarted")
	p.Press("Ctrl+z")
	expectWork(p)
	assert.Equal(t, 3, browser.Eval[int](p, `workers.length`))
}

func TestAViewThatSomethingElseChangedIsRebuilt(t *testing.T) {
	p := withWork(t, browser.Serve(t), browser.Allowing("panic"))
	expectWork(p)
	p.Run(`document.querySelector(".answer").replaceChildren()`)
	p.Press("n")
	expectAnswer(p, "4", "optimal")
}

func TestOfflineAndANewRelease(t *testing.T) {
	site := browser.Serve(t)
	p := withWork(t, site)
	p.WaitStored()
	p.SetOffline(true)
	p.Reload()
	expectWork(p)
	p.ClickText("#problem button", "Directed")
	expectAnswer(p, "5", "optimal")

	p.SetOffline(false)
	old := p.Release()
	site.NewRelease()
	p.CheckForRelease()
	p.ClickText("#notices button", "Reload")
	p.Wait(`document.querySelector("[data-release]")?.dataset.release !== ` + browser.Quote(old))
	expectAnswer(p, "5", "optimal")
	assert.NotEqual(t, old, p.Release())
}

func TestALinkInAnOpenTabShowsNoOtherAnswerAndBackReturns(t *testing.T) {
	p := withWork(t, browser.Serve(t))
	visit := `(location.hash = "` + linkTo(t, "", "x cost=7 d=1") + `", document.querySelector("[data-testid]") === null)`
	assert.True(t, browser.Eval[bool](p, visit))
	expectAnswer(p, "7", "optimal")
	p.Run("history.back()")
	expectWork(p)
	p.Run("history.forward()")
	expectAnswer(p, "7", "optimal")
}
