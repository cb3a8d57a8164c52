//go:build !js

package e2e_test

import (
	"strings"
	"testing"

	"wellspring/internal/browser"
)

func TestEveryViewIsAccessible(t *testing.T) {
	for name, options := range map[string][]browser.Option{
		"light": nil, "dark": {browser.Dark}, "phone": {browser.Phone},
	} {
		t.Run(name, func(t *testing.T) {
			p := browser.Serve(t).Open("", options...)
			p.WaitFor(resultCost)
			inspect(t, p, name+"-first-visit")
			p.Click("#held button")
			for _, title := range []string{"Edit", "Run", "Explore", "Data"} {
				tab(p, title)
				inspect(t, p, name+"-"+strings.ToLower(title))
			}
			p.ClickText(".bar button", "Menu")
			inspect(t, p, name+"-menu")
			p.Press("Escape")
			for _, title := range []string{"Examples", "My drawings", "Generate", "Export", "Help"} {
				menu(p, title)
				inspect(t, p, name+"-"+strings.ToLower(strings.ReplaceAll(title, " ", "-")))
				p.Press("Escape")
			}
			p.ClickText(".bar button", "Share")
			inspect(t, p, name+"-share")
		})
	}
}
