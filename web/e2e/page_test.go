//go:build !js

// Package e2e_test uses the built page in Chromium, as a person would.
package e2e_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/codec/text"
	"wellspring/internal/tools/browser"
)

const drawing = "#drawing"

var resultCost, resultStatus = browser.TestID("result-cost"), browser.TestID("result-status")

// waitIdle waits until the worker has answered everything and the canvas shows it.
func waitIdle(p *browser.Page) {
	p.Wait(`!document.querySelector("[data-busy]")`)
	p.Frames(2)
}

// expectAnswer waits for a final answer.
func expectAnswer(p *browser.Page, cost, status string) {
	p.WaitExact(resultCost, cost)
	p.WaitExact(resultStatus, status)
	waitIdle(p)
}

// linkTo is the fragment of a link to an instance in the text form.
func linkTo(tb testing.TB, algorithm string, lines ...string) string {
	tb.Helper()
	in, err := text.Parse(strings.Join(lines, "\n"))
	require.NoError(tb, err)
	return "#" + share.Encode(share.State{Instance: in, Drawn: true, Algorithm: algorithm, Step: -1})
}

func menu(p *browser.Page, item string) {
	p.ClickText(".bar button", "Menu")
	p.ClickText("#menu button", item)
}

func tab(p *browser.Page, name string) { p.ClickText(".tabs button", name) }

func openDemo(p *browser.Page, title string) {
	menu(p, "Examples")
	p.ClickText("#gallery button", title)
	p.WaitExact("#name", title)
	p.WaitFor(resultCost)
	waitIdle(p)
}

// shareLink presses Share, and returns the link.
func shareLink(p *browser.Page) string {
	p.ClickText(".bar button", "Share")
	link := p.Text("#link")
	p.Press("Escape")
	p.WaitGone("dialog")
	return link
}

// shown is the instance in the page.
func shown(tb testing.TB, p *browser.Page) *model.Instance {
	tb.Helper()
	state, err := share.Decode(shareLink(p))
	require.NoError(tb, err)
	return state.Instance
}

// pixels is the drawing's canvas, as a data URL.
func pixels(p *browser.Page) string {
	waitIdle(p)
	return browser.Eval[string](p, `document.querySelector("#drawing").toDataURL()`)
}

// inspect saves a screenshot, and has axe-core look at the page.
func inspect(tb testing.TB, p *browser.Page, name string) {
	tb.Helper()
	waitIdle(p)
	p.SaveScreenshot(name)
	assert.Empty(tb, p.Findings(), name)
}

// triangle has the optimum 3, with a and b as sources.
var triangle = []string{
	"name: Triangle", "connectivity: kappa-hat", "a cost=1 at 0,0", "b cost=2 at 200,0", "c cost=5 d=2 at 100,160", "a -- b -- c -- a",
}

// sharedFile reads a file of the folder of test data beside the repository, without which it skips the test.
func sharedFile(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile(filepath.Join("..", "..", "..", "shared", name))
	if errors.Is(err, fs.ErrNotExist) {
		tb.Skipf("there is no ../shared/%s", name)
	}
	require.NoError(tb, err)
	return data
}
