//go:build !js

package browser

import (
	"context"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"
)

// patience bounds each step and each wait. It is long, since a busy machine must not fail a test.
const patience = 60 * time.Second

// Page is one tab.
type Page struct {
	tb        testing.TB
	site      *Site
	profile   context.Context //nolint:containedctx // chromedp knows a browser by its context
	tab       context.Context //nolint:containedctx // and a tab too
	closeTab  context.CancelFunc
	log       *log
	noWait    bool
	modifiers chromedp.Modifier // the keys held down
	pointer   Point
	pressed   bool // the left button
}

// Open starts a browser with a fresh profile, loads ref, and waits for the app
// to start. ref is a whole address or what follows URL, such as "" or "?embed#…".
func (s *Site) Open(ref string, options ...Option) *Page {
	s.tb.Helper()
	flags := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(s.chromium),
		chromedp.DisableGPU,
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // Chromium does not start as root with its sandbox
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("enable-precise-memory-info", true),
	)
	allocator, stop := chromedp.NewExecAllocator(context.Background(), flags...)
	s.tb.Cleanup(stop)
	profile, quit := chromedp.NewContext(allocator)
	s.tb.Cleanup(quit)
	require.NoError(s.tb, chromedp.Do(profile), "starting %s", s.chromium)
	return s.newTab(profile, ref, options)
}

// NewTab is Site.Open in the profile of p, with which it shares storage and clipboard.
func (p *Page) NewTab(ref string, options ...Option) *Page {
	p.tb.Helper()
	return p.site.newTab(p.profile, ref, options)
}

func (s *Site) newTab(profile context.Context, ref string, options []Option) *Page {
	s.tb.Helper()
	tab, closeTab := chromedp.NewContext(profile)
	s.tb.Cleanup(closeTab)
	require.NoError(s.tb, chromedp.Do(tab), "opening a tab")
	p := &Page{tb: s.tb, site: s, profile: profile, tab: tab, closeTab: closeTab}
	p.watch()
	p.apply(options)
	p.allowClipboard()
	p.Go(ref)
	return p
}

// Close closes the tab. Its profile lasts until the end of the test.
func (p *Page) Close() { p.closeTab() }

// Go enters ref, as for Site.Open, in the address bar. As there, a change of
// the fragment alone does not load the page again.
func (p *Page) Go(ref string) {
	p.tb.Helper()
	if !strings.Contains(ref, "://") {
		ref = p.site.URL + ref
	}
	went := Call(p, page.Navigate, page.NavigateParams{URL: ref})
	require.Empty(p.tb, went.ErrorText, "loading %s", ref)
	p.waitStarted()
}

// Reload loads the page again.
func (p *Page) Reload() {
	p.tb.Helper()
	run(p, chromedp.Reload())
	p.waitStarted()
}

func (p *Page) waitStarted() {
	p.tb.Helper()
	p.Wait(`document.readyState === "complete" && location.href !== "about:blank"`)
	if !p.noWait {
		p.Wait(`!document.getElementById("loading")`)
	}
}

// Address is what the address bar shows.
func (p *Page) Address() string {
	p.tb.Helper()
	return Eval[string](p, "location.href")
}

// Release names the release that the page runs.
func (p *Page) Release() string {
	p.tb.Helper()
	return Eval[string](p, `document.querySelector("script[data-release]").dataset.release`)
}

// WaitStored waits until the service worker has stored the site and serves this page.
func (p *Page) WaitStored() {
	p.tb.Helper()
	p.Wait(`navigator.serviceWorker.controller?.state === "activated"`)
}

// CheckForRelease makes the page look for a new release now, as it does when its tab is shown again.
func (p *Page) CheckForRelease() {
	p.tb.Helper()
	p.WaitStored()
	p.Run(`document.dispatchEvent(new Event("visibilitychange"))`)
}

// SetOffline cuts or restores the connection to the site, for every tab and
// worker. It empties the HTTP cache, so that only what was stored on purpose is left.
func (p *Page) SetOffline(offline bool) {
	p.tb.Helper()
	p.site.offline.Store(offline)
	Call(p, network.ClearBrowserCache, cdp.Empty{})
}

// Call sends any command of the DevTools protocol to the tab.
func Call[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	p.tb.Helper()
	return run(p, func(ctx context.Context, t *chromedp.Target) (R, error) { return cdp.Call(ctx, t, command, params) })
}

// callBrowser sends a command to the browser as a whole.
func callBrowser[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	p.tb.Helper()
	return run(p, func(ctx context.Context, _ *chromedp.Target) (R, error) {
		return chromedp.CallBrowser(ctx, command, params)
	})
}

func run[T any](p *Page, action chromedp.Action[T]) T {
	p.tb.Helper()
	result, err := try(p, action)
	if err != nil {
		p.tb.Fatal(err)
	}
	return result
}

func try[T any](p *Page, action chromedp.Action[T]) (T, error) {
	ctx, cancel := context.WithTimeout(p.tab, patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}
