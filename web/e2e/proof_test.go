//go:build !js

package e2e_test

import (
	"context"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/verify/proof"
	"wellspring/internal/tools/browser"
)

func TestProofOfTownWaterIsWalked(t *testing.T) {
	const lit = `.claim[aria-pressed="true"]`
	for name, options := range map[string][]browser.Option{
		"light": nil, "dark": {browser.Dark}, "phone": {browser.Phone},
	} {
		t.Run(name, func(t *testing.T) {
			p := browser.Serve(t).Open("", options...)
			p.WaitFor(resultCost)
			openDemo(p, "Town water")
			p.ClickText("#open-proof", "How low can it go?")
			p.WaitText("#finding", "Every answer must pay at least")
			inspect(t, p, name+"-proof-of-greedy")
			p.Press("Escape")
			p.WaitGone("#proof")

			p.Choose("#algorithm", "Automatic")
			p.WaitExact(resultStatus, "optimal")
			p.WaitFor("#checked")
			inspect(t, p, name+"-proof-checked")
			cost := p.Text(resultCost)
			p.ClickText("#open-proof", "Why optimal?")
			p.WaitExact("#sum", cost+" of "+cost)
			whole := pixels(p)

			p.Press("Tab", "Tab", "Tab") // past the method and the legend
			for _, claim := range p.Texts(".claim-text") {
				p.WaitText(lit, claim)
				assert.NotEqual(t, whole, pixels(p))
				p.Press("Tab")
			}
			p.WaitGone(lit)
			p.WaitText("#conclusion", "no answer costs less than "+cost)
			p.Click("#claim-1")
			p.WaitFor(lit)
			inspect(t, p, name+"-proof-claim")

			p.ClickText("#proof summary", "How to read the drawing")
			p.WaitText(".legend", "how many paths may pass through")
			p.ClickText("#show-answer", "costs "+cost)
			p.WaitGone(lit)
			assert.NotEqual(t, whole, pixels(p))
			inspect(t, p, name+"-proof-answer")

			_, file := p.Download(func() { p.ClickText("#proof button", "Download the proof") })
			saved, err := proof.Read(file)
			require.NoError(t, err)
			bound, err := strconv.ParseFloat(cost, 64)
			require.NoError(t, err)
			require.NoError(t, proof.Check(context.Background(), shown(t, p), saved, bound))
		})
	}
}

func TestNeitherTheCostNorTheMarkMovesTheTabs(t *testing.T) {
	p := browser.Serve(t).Open(linkTo(t, "", "a at 0,0"))
	expectAnswer(p, "0", "optimal")
	tabs := p.Box(".tabs")
	for _, cost := range []string{"88", "888", "8888", "88888", "888.8"} {
		p.Go(linkTo(t, "", "a d=1 cost="+cost+" at 0,0"))
		expectAnswer(p, cost, "optimal")
		p.WaitFor("#checked")
		assert.Equal(t, tabs, p.Box(".tabs"), cost)
		assert.Less(t, p.Box("#algorithm").Y, p.Box("#open-proof").Y, "%s leaves the head one row", cost)
	}
}
