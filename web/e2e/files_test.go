//go:build !js

package e2e_test

import (
	"bytes"
	"encoding/json"
	"image/png"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/tools/browser"
)

func TestGeantHasTheCommandsAnswer(t *testing.T) {
	file := sharedFile(t, "networks/zoo/Geant2012.graphml")
	command := exec.CommandContext(t.Context(), "go", "run", "wellspring/cmd/wellspring",
		"solve", "-", "--json", "--demand", "2", "--connectivity", "kappa-hat", "--algorithm", "greedy")
	command.Stdin, command.Stderr = bytes.NewReader(file), os.Stderr
	printed, err := command.Output()
	require.NoError(t, err)
	var want model.Solution
	require.NoError(t, json.Unmarshal(printed, &want))

	p := browser.Serve(t).Open("")
	p.PickFile("Geant2012.graphml", file, func() { menu(p, "Open a file") })
	p.WaitText("#notices", "GraphML")
	inspect(t, p, "geant-opened")
	p.ClickText("#notices button", "Give every node demand 2")
	p.Choose("#connectivity", "kappa-hat")
	p.Choose("#algorithm", "greedy")
	expectAnswer(p, words.Number(want.Cost), string(want.Status))
	in := shown(t, p)
	for i, name := range p.Texts("#held .chips button:not(.more)") {
		assert.Equal(t, in.Nodes[in.Index()[want.Sources[i]]].Name(), name)
	}
	playToEnd(p)
	inspect(t, p, "geant")
}

func TestDropAFileAndExportIt(t *testing.T) {
	p := browser.Serve(t).Open("")
	p.DropFiles(map[string]string{"pipes.gml": `graph [ node [ id 1 label "<b>&quot;" demand 1 cost 2 ] node [ id 2 cost 3 ] edge [ source 1 target 2 ] ]`}, p.Box(drawing).At(0.5, 0.5))
	p.WaitExact("#name", "pipes")
	expectAnswer(p, "2", "optimal")
	assert.Equal(t, []string{`<b>"`}, p.Texts("#held .chips button:not(.more)"))
	in := shown(t, p)

	export := func(kind string) (string, []byte) {
		menu(p, "Export")
		return p.Download(func() { p.ClickText("#export strong", kind) })
	}
	for _, kind := range []string{"JSON", "GraphML", "GML", "DOT", "CSV"} {
		name, data := export(kind)
		assert.Equal(t, "pipes."+strings.ToLower(kind), name)
		back, _, err := format.Read(data)
		require.NoError(t, err)
		assert.Equal(t, in.Nodes, back.Nodes, kind)
	}
	for kind, mark := range map[string]string{"SVG": "&lt;b&gt;", "Animated SVG": "<svg", "TikZ": `\begin{tikzpicture}`, "LP": "Minimize"} {
		_, data := export(kind)
		assert.Contains(t, string(data), mark, kind)
	}
	_, data := export("PNG")
	picture, err := png.DecodeConfig(bytes.NewReader(data))
	require.NoError(t, err)
	assert.InDelta(t, 2*p.Box(drawing).Width, picture.Width, 1)
}

func TestDropTwoTablesAndPickTheColumns(t *testing.T) {
	for name, options := range map[string][]browser.Option{"columns": nil, "columns-phone": {browser.Phone, browser.Dark}} {
		p := browser.Serve(t).Open("", options...)
		p.DropFiles(map[string]string{
			"nodes.csv": "Id,Label,demand\n1,\x93\x8c\x8b\x9e,1\n2,\x91\xe5\x8d\xe3,1\n3,<b>,1\n", // in Shift JIS
			"edges.csv": "route,here,there,tonnes\n1,1,2,9\n2,2,3,1\n3,3,1,2\n",
		}, p.Box(drawing).At(0.5, 0.5))
		p.WaitText("#question", "edges.csv")
		assert.Equal(t, []string{"here", "there"}, p.Texts("#question th.picked"))
		inspect(t, p, name)
		p.ClickText("#question button", "Open as edges")
		p.WaitText("#notices", "Read 3 nodes and 3 undirected edges")
		expectAnswer(p, "1", "optimal")
		assert.Equal(t, "東京", shown(t, p).Nodes[0].Label)
	}
}

func TestThePageJoinsNamesThatDifferInComposition(t *testing.T) {
	p := browser.Serve(t).Open("")
	p.DropFiles(map[string]string{"ring.csv": "from,to\nmill,Caf\u00e9\nCafe\u0301,Cafe\n"}, p.Box(drawing).At(0.5, 0.5))
	p.WaitText("#notices", "Read 3 nodes")
	p.WaitText("#notices", "were read as two nodes")
}

func TestPickTheFormatOfBareNumbers(t *testing.T) {
	p := browser.Serve(t).Open("")
	p.PickFile("ring.graph", []byte("% a ring\n4 4\n2 4\n1 3\n2 4\n1 3\n"), func() { menu(p, "Open a file") })
	p.WaitFor("#question")
	inspect(t, p, "format-question")
	p.ClickText("#question button", "METIS")
	p.WaitText("#notices", "Read 4 nodes and 4 undirected edges")
}

func TestTheEmbedShowsOnlyThePlayer(t *testing.T) {
	site := browser.Serve(t)
	p := site.Open(linkTo(t, "greedy", triangle...))
	p.WaitFor(resultCost)
	p.ClickText(".bar button", "Share")
	code := p.Text("#embed")

	const frame = `document.querySelector("iframe").contentDocument`
	host := site.Open(site.AddPage("lecture.html", `<!doctype html><html lang="en"><title>Lecture</title><link rel="icon" href="data:,"><h1>Lecture</h1>`+code), browser.NoWait)
	host.Wait(frame + `?.querySelector('` + resultCost + `')?.textContent === "3"`)
	host.SaveScreenshot("embed-in-page")

	player := site.Open(browser.Eval[string](host, `document.querySelector("iframe").src`), browser.Viewport(800, 520, 1))
	player.WaitExact(resultCost, "3")
	inspect(t, player, "embed")
	assert.Empty(t, player.Texts(".toolbar, .panel"))
	player.DoubleClickAt(player.Box(drawing).At(0.1, 0.1))
	player.Press("n")
	playToEnd(player)
	assert.Equal(t, "3", player.Text(resultCost))
	assert.Zero(t, browser.Eval[int](player, `localStorage.length`))

	player.Go(browser.Eval[string](player, `document.querySelector(".bar a").href`))
	player.WaitFor(".toolbar")
	assert.Len(t, shown(t, player).Nodes, 3)
}
