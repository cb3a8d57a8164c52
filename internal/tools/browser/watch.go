//go:build !js

package browser

import (
	"slices"
	"strings"
	"sync"

	"github.com/chromedp/cdproto/inspector"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

// log holds the console messages of a tab and its workers. The faults among them
// fail the test, unless they contain one of the allowed texts.
type log struct {
	mu                     sync.Mutex
	lines, faults, allowed []string
}

func (l *log) add(line string, fault bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.lines = append(l.lines, line)
	if fault {
		l.faults = append(l.faults, line)
	}
}

// unexpected lists the faults that the test has not allowed.
func (l *log) unexpected() []string {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(l.faults), func(fault string) bool {
		return slices.ContainsFunc(l.allowed, func(text string) bool { return strings.Contains(fault, text) })
	})
}

// Allow keeps the faults whose message contains text from failing the test.
func (p *Page) Allow(text string) {
	p.log.mu.Lock()
	defer p.log.mu.Unlock()
	p.log.allowed = append(p.log.allowed, text)
}

// Console returns what the tab and its workers have logged so far.
func (p *Page) Console() string {
	p.log.mu.Lock()
	defer p.log.mu.Unlock()
	return strings.Join(p.log.lines, "\n")
}

// watch keeps the tab's log, and fails the test at its end if there were faults.
func (p *Page) watch() {
	p.log = &log{}
	console := chromedp.Console(p.tab)
	requests := chromedp.Events(p.tab, network.RequestWillBeSent)
	crashes := chromedp.Events(p.tab, inspector.TargetCrashed)
	var watchers sync.WaitGroup
	watchers.Go(func() {
		for m, err := range console {
			if err == nil {
				p.log.add(m.String(), isFault(m))
			}
		}
	})
	watchers.Go(func() {
		for e, err := range requests {
			if err == nil && p.site.foreign(e.Request.URL) {
				p.log.add("request to another host: "+e.Request.URL, true)
			}
		}
	})
	watchers.Go(func() {
		for _, err := range crashes {
			if err == nil {
				p.log.add("the tab crashed", true)
			}
		}
	})
	p.tb.Cleanup(func() {
		_, _ = try(p, chromedp.Evaluate[chromedp.Void]("0")) // lets the last events in; the tab may be closed
		p.closeTab()
		watchers.Wait()
		if faults := p.log.unexpected(); len(faults) > 0 {
			p.tb.Errorf("the page had faults:\n%s", strings.Join(faults, "\n"))
		}
		if p.tb.Failed() && p.Console() != "" {
			p.tb.Logf("the console:\n%s", p.Console())
		}
	})
}

func isFault(m chromedp.ConsoleMessage) bool {
	if m.IsException() || strings.HasPrefix(m.Text, "panic: ") || strings.HasPrefix(m.Text, "fatal error: ") {
		return true
	}
	// Violations of the policy are errors here. So are failed requests, but being offline is no fault.
	return m.Type == chromedp.ConsoleError && m.Source != "network"
}

func (s *Site) foreign(address string) bool {
	return strings.HasPrefix(address, "http") && !strings.HasPrefix(address, s.origin+"/")
}
