//go:build !js

package browser

import (
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// Option sets up a tab before it loads. Without any, the tab is 1280 by 800
// pixels, light, and has a mouse.
type Option func(*setup)

type setup struct {
	screen         chromedp.Action[chromedp.Void]
	scheme, motion string
	scripts        []string
	allowed        []string
	noWait         bool
}

// Viewport sets the size in CSS pixels, and the device pixels to each.
func Viewport(width, height int64, scale float64) Option {
	return func(s *setup) { s.screen = chromedp.EmulateViewport(width, height, chromedp.EmulateScale(scale)) }
}

// Phone is a touch screen of 390 by 844 pixels.
func Phone(s *setup) {
	s.screen = chromedp.EmulateViewport(390, 844, chromedp.EmulateScale(2), chromedp.EmulateMobile, chromedp.EmulateTouch,
		func(_ *emulation.SetDeviceMetricsOverrideParams, touch *emulation.SetTouchEmulationEnabledParams) {
			touch.MaxTouchPoints = 5
		})
}

// Dark prefers a dark colour scheme.
func Dark(s *setup) { s.scheme = "dark" }

// ReducedMotion prefers reduced motion.
func ReducedMotion(s *setup) { s.motion = "reduce" }

// NoWait does not wait for the app to start after a load: for pages on which it will not.
func NoWait(s *setup) { s.noWait = true }

// Before runs a script in each document of the tab, ahead of the document's own.
func Before(script string) Option {
	return func(s *setup) { s.scripts = append(s.scripts, script) }
}

// Allowing is Page.Allow from the start.
func Allowing(text string) Option {
	return func(s *setup) { s.allowed = append(s.allowed, text) }
}

func (p *Page) apply(options []Option) {
	p.tb.Helper()
	s := setup{screen: chromedp.EmulateViewport(1280, 800), scheme: "light", motion: "no-preference"}
	for _, option := range options {
		option(&s)
	}
	p.noWait = s.noWait
	for _, text := range s.allowed {
		p.Allow(text)
	}
	run(p, s.screen)
	Call(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	Call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{
		{Name: "prefers-color-scheme", Value: s.scheme},
		{Name: "prefers-reduced-motion", Value: s.motion},
	}})
	for _, script := range s.scripts {
		Call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
	}
}
