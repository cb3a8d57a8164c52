//go:build !js

package e2e_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/internal/tools/browser"
)

func TestWhyNotShowsTheOtherAnswer(t *testing.T) {
	site := browser.Serve(t)
	p := site.Open("")
	openDemo(p, "Town water")
	p.Choose("#algorithm", "Automatic")
	expectAnswer(p, "9", "optimal")
	p.ClickText("#held button", "Brewery")
	p.WaitText("#why-not", "Brewery drops out if its cost rises above")
	own := pixels(p)
	inspect(t, p, "why-not")

	p.MoveTo(p.Box("#show-other").At(0.5, 0.5))
	p.WaitText("#sentence", "The drawing shows the cheapest answer without Brewery")
	assert.NotEqual(t, own, pixels(p))
	inspect(t, p, "why-not-pointed")
	p.MoveTo(p.Box("#held").At(0.9, 0.5))
	p.WaitText("#sentence", "Every demand is met")
	assert.Equal(t, own, pixels(p))

	tab(p, "Run")
	p.WaitText("#fractional", "5.17")
	p.Click("#fractional .note")
	inspect(t, p, "fractional")

	phone := site.Open("", browser.Phone, browser.Dark)
	phone.Choose("#algorithm", "Automatic")
	expectAnswer(phone, "9", "optimal")
	phone.TapText("#held button", "Brewery")
	phone.Tap("#fold")
	phone.Tap("#show-other")
	phone.WaitFor("#show-other[aria-pressed=true]")
	inspect(t, phone, "why-not-phone")
	other := pixels(phone)
	phone.Tap("#show-other")
	phone.WaitFor("#show-other[aria-pressed=false]")
	assert.NotEqual(t, other, pixels(phone), "a finger that has left points at nothing")
}
