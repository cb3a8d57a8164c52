//go:build !js

package browser

import (
	"bytes"
	"context"
	"fmt"
	"maps"
	"net/http"
	"path"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/stretchr/testify/assert"

	"wellspring/internal/site"
)

var buildEcho = builder("./internal/tools/browser/testdata/echo")

// ask starts a worker, sends it a message, and returns its answer or its error.
func ask(p *Page, message string) string {
	return Eval[string](p, `new Promise(resolve => {
		const worker = wellspring.startWorker();
		worker.onerror = e => { e.preventDefault(); resolve("error: " + e.message) };
		worker.onmessage = ({data}) => data === "ready" ? worker.postMessage(`+Quote(message)+`) : resolve(data);
	})`)
}

// plainHost compresses nothing, sets no policy, and does not know WebAssembly.
func plainHost(files site.Files) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name := strings.TrimPrefix(r.URL.Path, "/")
		if name == "" {
			name = "index.html"
		}
		if files[name] == nil {
			http.NotFound(w, r)
			return
		}
		if path.Ext(name) == ".gz" {
			w.Header().Set("Content-Type", "text/plain")
		}
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(files[name]))
	})
}

// withProgram returns the files with the program changed.
func withProgram(files site.Files, change func([]byte) []byte) site.Files {
	files = maps.Clone(files)
	for name, body := range files {
		if path.Ext(name) == ".gz" {
			files[name] = change(body)
		}
	}
	return files
}

func TestStartsAndWorksOfflineOnAnyHost(t *testing.T) {
	for name, host := range map[string]func(site.Files) http.Handler{"inflating": site.Handler, "plain": plainHost} {
		t.Run(name, func(t *testing.T) {
			s := serve(t, buildEcho)
			s.setHost(host(s.release.files))
			p := s.Open("", Before(`addEventListener("DOMContentLoaded", () => globalThis.bar = document.querySelector("progress"))`))
			assert.Equal(t, "started", p.Text("#app"))
			assert.Equal(t, len(s.release.sources.Program), Eval[int](p, "bar.value"), "the progress bar")
			assert.Equal(t, "hello", ask(p, "hello"))

			p.WaitStored()
			p.SetOffline(true)
			p.Close()
			p = p.NewTab("?embed#fragment")
			assert.Equal(t, "offline", ask(p, "offline"))
			assert.Contains(t, Eval[string](p, `fetch("licenses.txt").then(r => r.text())`), "The Go Authors")
		})
	}
}

// holdProgram makes the server keep back the program until the returned function is called.
func holdProgram(s *Site) (release func()) {
	held, release := context.WithCancel(s.tb.Context())
	host := site.Handler(s.release.files)
	s.setHost(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if path.Ext(r.URL.Path) == ".gz" {
			<-held.Done()
		}
		host.ServeHTTP(w, r)
	}))
	return release
}

// still waits for the picture on the loading screen, and returns its file's name.
func still(p *Page) string {
	p.WaitFor(".loading-still")
	return path.Base(Eval[string](p, `(async () => {
		const image = new Image();
		image.src = getComputedStyle(document.querySelector(".loading-still"), "::before").backgroundImage.split('"')[1];
		await image.decode();
		return image.src;
	})()`))
}

func TestStillPictureStandsWhereTheCanvasWillBe(t *testing.T) {
	for want, options := range map[string][]Option{
		"still-wide-light.svg":   {},
		"still-narrow-dark.svg":  {Phone, Dark},
		"still-wide-dark.svg":    {Before(`localStorage["wellspring.settings"] = '{"theme":"dark"}'`)},
		"still-narrow-light.svg": {Phone, Before(`Object.defineProperty(window, "localStorage", {get() { throw new Error("blocked") }})`)},
	} {
		t.Run(want, func(t *testing.T) {
			s := Serve(t)
			release := holdProgram(s)
			p := s.Open("", append(options, NoWait)...)
			assert.Equal(t, want, still(p))
			p.WaitFor("#loading progress")
			assert.Empty(t, p.Findings())
			p.SaveScreenshot(want + "-loading")
			picture := p.Box(".loading-still").At(0.5, 0.5)

			release()
			p.WaitFor(TestID("result-cost"))
			p.SaveScreenshot(want + "-loaded")
			canvas := p.Box("canvas").At(0.5, 0.5)
			const nearby = 24 // pixels; the height of the text below the canvas depends on the font
			assert.InDelta(t, canvas.X, picture.X, nearby)
			assert.InDelta(t, canvas.Y, picture.Y, nearby)
		})
	}
}

func TestNoStillPictureWhenSomethingElseWillOpen(t *testing.T) {
	s := Serve(t)
	release := holdProgram(s)
	defer release()
	for ref, storage := range map[string]string{"#ws1.link": "", "?embed": "", "": `localStorage["wellspring.drawing.a"] = "{}"`, "?": `localStorage["wellspring.stored"] = "yes"`} {
		p := s.Open(ref, NoWait, Before(storage))
		p.WaitFor("#loading progress")
		assert.Empty(t, p.Texts(".loading-still"), ref+storage)
	}
}

func TestNewReleaseReplacesTheStoredOne(t *testing.T) {
	s := serve(t, buildEcho)
	listen := Before(`globalThis.updates = 0; addEventListener("wellspring-update", () => updates++)`)
	p := s.Open("", listen)
	p.WaitStored()
	first := p.Release()
	assert.Zero(t, Eval[int](p, "updates"))

	s.NewRelease()
	p.CheckForRelease()
	p.Wait("updates === 1")
	p.SetOffline(true)
	assert.Equal(t, "old", ask(p, "old"), "an open page keeps the files of its release")

	p.Reload()
	assert.NotEqual(t, first, p.Release())
	p.Reload()
	p.Wait("caches.keys().then(names => names.length === 1)")

	p.SetOffline(false)
	second := p.Release()
	s.NewRelease()
	p.Reload()
	assert.NotEqual(t, second, p.Release(), "online, a load gives the newest release at once")
}

func TestHalfUploadedReleaseIsNotStored(t *testing.T) {
	s := serve(t, buildEcho)
	p := s.Open("")
	p.WaitStored()
	first, index := p.Release(), s.release.files["index.html"]
	s.NewRelease()
	oldIndex := maps.Clone(s.release.files)
	oldIndex["index.html"] = index
	for _, files := range []site.Files{withProgram(s.release.files, func([]byte) []byte { return nil }), oldIndex} {
		s.setHost(plainHost(files))
		assert.Equal(t, "redundant", Eval[string](p, `navigator.serviceWorker.ready.then(r => new Promise(resolve => {
			r.onupdatefound = () => r.installing.onstatechange = e => resolve(e.target.state);
			r.update();
		}))`))
	}
	p.SetOffline(true)
	p.Reload()
	assert.Equal(t, first, p.Release())
}

func TestAnotherAppAtTheAddressIsShown(t *testing.T) {
	s := serve(t, buildEcho)
	p := s.Open("", NoWait, Allowing("status of"))
	p.WaitStored()
	for _, status := range []int{http.StatusUnauthorized, http.StatusNotFound, http.StatusInternalServerError, http.StatusOK} {
		text := fmt.Sprint("Another app says ", status)
		s.setHost(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			w.WriteHeader(status)
			fmt.Fprint(w, "<!doctype html><p>", text)
		}))
		p.Run("location.reload()")
		p.WaitText("body", text)
	}
	p.Wait("navigator.serviceWorker.getRegistrations().then(all => all.length === 0)")
}

func TestAClearedCacheIsFilledAgain(t *testing.T) {
	p := serve(t, buildEcho).Open("")
	p.WaitStored()
	p.Wait("caches.keys().then(names => caches.delete(names[0]))")
	p.Reload()
	p.Wait(`caches.match("licenses.txt").then(Boolean)`)
	p.Wait(`caches.match("index.html").then(Boolean)`)
	p.SetOffline(true)
	p.Reload()
	assert.Equal(t, "offline", ask(p, "offline"))
}

func TestNamesASandboxAsTheCause(t *testing.T) {
	s := serve(t, buildEcho)
	s.setHost(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", "sandbox allow-scripts") // what the attribute of an iframe does
		plainHost(s.release.files).ServeHTTP(w, r)
	}))
	s.Open("", NoWait).WaitText("#loading", "allow-same-origin")
}

func TestSaysWhyItCannotStart(t *testing.T) {
	s := serve(t, buildEcho)
	first := s.Open("", NoWait, Before("delete globalThis.WebAssembly"))
	first.WaitText("#loading", "needs WebAssembly")

	Call(first, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	first.Reload()
	assert.Contains(t, first.Text("#loading"), "needs JavaScript")

	var p *Page
	for want, change := range map[string]func([]byte) []byte{
		"could not be loaded (the server answered 404)": func([]byte) []byte { return nil },
		"could not be loaded":                           func(body []byte) []byte { return body[:len(body)/2] },
	} {
		s.setHost(plainHost(withProgram(s.release.files, change)))
		p = first.NewTab("", NoWait)
		p.WaitText("#loading", want)
		assert.Empty(t, p.Texts(".loading-still"))
	}
	p.SaveScreenshot("load-failed")
	s.setHost(plainHost(s.release.files))
	p.ClickText("button", "Reload")
	p.WaitExact("#app", "started")
}

func TestSaysWhenGoStops(t *testing.T) {
	p := serve(t, buildEcho).Open("", Allowing("on purpose"), Dark)
	assert.Contains(t, ask(p, "panic"), "the solver stopped")
	assert.Equal(t, "again", ask(p, "again"))

	p.Run("crash()")
	p.WaitText("#loading", "Your drawing is saved")
	p.SaveScreenshot("stopped")
	assert.Empty(t, p.Findings())
}
