package e2e_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/internal/tools/browser"
)

func openNetwork(tb testing.TB, name string, options ...browser.Option) *browser.Page {
	tb.Helper()
	file := sharedFile(tb, "networks/zoo/"+name)
	p := browser.Serve(tb).Open("", options...)
	p.DropFiles(map[string]string{name: string(file)}, p.Box(drawing).At(0.5, 0.5))
	p.WaitText("#notices", "Opened "+name)
	return p
}

func TestARealNetworkBecomesAPlan(t *testing.T) {
	t.Parallel()
	p := openNetwork(t, "Geant2012.graphml")
	tab(p, "Plan")
	p.WaitText(".work", "bridges")
	p.SaveScreenshot("plan-ask")
	p.ClickText("#plan-parts button", "Weak points")
	p.Click("#weak tbody button")
	p.WaitText(".work", "cuts off")
	p.SaveScreenshot("plan-weak")

	p.ClickText("#plan-parts button", "Ask")
	p.ClickText("#ask button", "Make the plan")
	p.WaitText("#curve", "3 failures")
	waitIdle(p)
	p.SaveScreenshot("plan-curve")
	plan := shown(t, p)
	assert.Equal(t, 2, plan.AllPairs)
	assert.Empty(t, plan.Demands)

	p.ClickText("#curve button", "2 failures")
	p.WaitText("#curve button[aria-pressed=true]", "2 failures")
	p.ClickText("#plan-parts button", "Answer")
	p.Click("#ledger tbody button")
	waitIdle(p)
	p.SaveScreenshot("plan-table")
	_, file := p.Download(func() { p.ClickText("#ledger button", "CSV") })
	assert.Len(t, strings.Split(strings.TrimSpace(string(file)), "\n"), 1+len(p.Texts("#ledger tbody tr")))
	p.ClickText("#ledger button", "Demands")
	p.WaitText("#ledger", "3 of 3")
	p.SaveScreenshot("plan-demands")

	menu(p, "Find a node")
	p.Type("is")
	p.SaveScreenshot("plan-find")
	p.Press("Enter")
	tab(p, "Edit")
	p.WaitText("#tab-edit", "Node")
	menu(p, "Export")
	p.Choose("#showing", "the network as built")
	p.SaveScreenshot("plan-export")
	name, file := p.Download(func() { p.ClickText("#export button", "GraphML") })
	assert.Contains(t, name, "built.graphml")
	assert.Contains(t, string(file), "chosen")
}

func TestKdlSurvivesANodeFailureAfterThreeClicks(t *testing.T) {
	t.Parallel()
	p := openNetwork(t, "Kdl.graphml")
	tab(p, "Plan")
	p.ClickText("#ask button", "of links and nodes")
	p.ClickText("#ask button", "Make the plan")
	expectAnswer(p, "1398", "optimal")
	p.WaitText("#notices", "guess")
	p.SaveScreenshot("plan-kdl")
}
