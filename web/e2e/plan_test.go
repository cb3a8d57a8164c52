//go:build !js

package e2e_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/format"
	"wellspring/core/model"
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
	assert.Empty(t, p.Findings())
	plan := shown(t, p)
	assert.Equal(t, 2, plan.AllPairs)
	assert.Empty(t, plan.Demands)

	p.ClickText("#curve button", "2 failures")
	p.WaitText("#curve button[aria-pressed=true]", "2 failures")
	expectAnswer(p, "11427", "optimal")
	p.ClickText("#plan-parts button", "Answer")
	p.Click("#ledger tbody button")
	waitIdle(p)
	p.SaveScreenshot("plan-table")
	assert.Empty(t, p.Findings())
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
	p := openNetwork(t, "Kdl.graphml")
	tab(p, "Plan")
	p.ClickText("#ask button", "of links and nodes")
	p.ClickText("#ask button", "Make the plan")
	expectAnswer(p, "1421", "optimal")
	p.WaitText("#notices", "guess")
	p.SaveScreenshot("plan-kdl")
}

// sideBySide is some copies of a network round the globe, each joined to the one before by two links.
func sideBySide(tb testing.TB, file []byte, copies int) string {
	one, _, err := format.Read(file)
	require.NoError(tb, err)
	all := model.New()
	for c := range copies {
		first := len(all.Nodes)
		for _, n := range one.Nodes {
			n.ID, n.Lon, n.X = fmt.Sprint(c, "-", n.ID), n.Lon+30*float64(c), n.X+30*float64(c)
			all.Nodes = append(all.Nodes, n)
		}
		for _, e := range one.Edges {
			all.Edges = append(all.Edges, model.Edge{From: first + e.From, To: first + e.To, Count: e.Count})
		}
		for v := first; v < first+2 && c > 0; v++ {
			all.Edges = append(all.Edges, model.Edge{From: v - len(one.Nodes), To: v, Count: 1})
		}
	}
	var out strings.Builder
	_, err = format.Write(&out, all, format.JSON)
	require.NoError(tb, err)
	return out.String()
}

// planScript gives the milliseconds until the optimum has been painted, and if that is wanted until its checked proof has.
const planScript = `(async (checked) => {
	const began = performance.now(), text = (selector) => document.querySelector(selector)?.textContent;
	const until = async (shown) => {
		while (!shown()) await new Promise(requestAnimationFrame);
		await new Promise((painted) => setTimeout(painted));
		return performance.now() - began;
	};
	document.querySelector("#ask .primary").click();
	return [await until(() => text("[data-testid=result-cost]") > 0 && text("[data-testid=result-status]") === "optimal"),
		await until(() => !checked || text("#proven").startsWith("Proven"))];
})`

// BenchmarkPlan times the first plan in a fresh page, from the click.
func BenchmarkPlan(b *testing.B) {
	for _, copies := range []int{1, 10} {
		for _, failing := range []string{"of links", "of links and nodes"} {
			b.Run(fmt.Sprintf("Kdl×%d %s", copies, failing), func(b *testing.B) {
				file, site := sideBySide(b, sharedFile(b, "networks/zoo/Kdl.graphml"), copies), browser.Serve(b)
				var optimal, checked []float64
				for b.Loop() {
					p := site.Open("")
					p.DropFiles(map[string]string{"kdl.json": file}, p.Box(drawing).At(0.5, 0.5))
					p.WaitText("#notices", "Opened")
					tab(p, "Plan")
					p.ClickText("#ask button", failing)
					waitIdle(p)
					result := browser.Eval[[2]float64](p, fmt.Sprintf("%s(%t)", planScript, copies == 1))
					optimal, checked = append(optimal, result[0]), append(checked, result[1])
					p.Close()
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(slices.Min(optimal), "ms-least")
				b.ReportMetric(slices.Max(optimal), "ms-most")
				if copies == 1 {
					b.ReportMetric(slices.Min(checked), "ms-least-checked")
					b.ReportMetric(slices.Max(checked), "ms-most-checked")
				}
			})
		}
	}
}

func TestAPlanOnAPhone(t *testing.T) {
	p := browser.Serve(t).Open(linkTo(t, "", "a at 0,0", "b at 200,0", "c at 200,200", "d at 0,200", "a -- b -- c -- d"), browser.Phone, browser.Dark)
	p.TapText(".tabs button", "Plan")
	p.TapText("#ask button", "Make the plan")
	expectAnswer(p, "200", "optimal")
	p.SaveScreenshot("plan-phone")
	p.TapText("#plan-parts button", "Answer")
	p.WaitText("#ledger", "200")
	p.SaveScreenshot("plan-phone-table")
	assert.Greater(t, browser.Eval[float64](p, `document.querySelector("#ledger").offsetWidth / innerWidth`), 0.8)
}
