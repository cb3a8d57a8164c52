//go:build !js

package browser

import (
	"compress/gzip"
	"context"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/internal/site"
	"wellspring/internal/tools/assemble"
)

// subPath keeps the site away from the server's root, as on many file hosts.
const subPath = "/some/folder"

var project = sync.OnceValues(func() (assemble.Project, error) { return assemble.Find(context.Background()) })

// release is a built site.
type release struct {
	sources assemble.Sources
	files   site.Files
}

func newRelease(sources assemble.Sources) release {
	return release{sources, sources.Site(gzip.BestSpeed)}
}

// builder returns a function that builds, once, the site that runs the main package pkg.
func builder(pkg string) func() (release, error) {
	return sync.OnceValues(func() (release, error) {
		p, err := project()
		if err != nil {
			return release{}, err
		}
		sources, err := p.Sources(context.Background(), pkg)
		if err != nil {
			return release{}, err
		}
		return newRelease(sources), nil
	})
}

var buildApp = builder(assemble.PagePackage)

// Site is the site on a loopback server that lasts as long as the test.
type Site struct {
	URL string // of the page; it ends in a slash

	tb       testing.TB
	chromium string
	origin   string
	mux      *http.ServeMux
	release  release
	host     atomic.Pointer[http.Handler]
	offline  atomic.Bool
}

// Serve builds the site, once for each test binary, and serves it under a sub-path.
// It skips the test under -short, and if there is no browser.
func Serve(tb testing.TB) *Site {
	tb.Helper()
	return serve(tb, buildApp)
}

func serve(tb testing.TB, build func() (release, error)) *Site {
	tb.Helper()
	if testing.Short() {
		tb.Skip("-short leaves out the browser tests")
	}
	chromium, err := Chromium()
	need(tb, err)
	built, err := build()
	require.NoError(tb, err, "building the site")

	s := &Site{tb: tb, chromium: chromium, mux: http.NewServeMux(), release: built}
	s.setHost(site.Handler(built.files))
	s.mux.Handle(subPath+"/", http.StripPrefix(subPath, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if s.offline.Load() {
			panic(http.ErrAbortHandler) // drops the connection
		}
		(*s.host.Load()).ServeHTTP(w, r)
	})))
	server := httptest.NewServer(s.mux)
	tb.Cleanup(server.Close)
	s.origin, s.URL = server.URL, server.URL+subPath+"/"
	return s
}

func (s *Site) setHost(h http.Handler) { s.host.Store(&h) }

// AddPage serves some HTML beside the site, such as a page that embeds it, and returns its address.
func (s *Site) AddPage(name, html string) string {
	s.mux.HandleFunc("/"+name, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		fmt.Fprint(w, html)
	})
	return s.origin + "/" + name
}

// NewRelease replaces the site on the server with a later release, which only
// Page.Release can tell apart.
func (s *Site) NewRelease() {
	sources := s.release.sources
	sources.Assets = maps.Clone(sources.Assets)
	sources.Assets["style.css"] = append(slices.Clone(sources.Assets["style.css"]), '\n')
	s.release = newRelease(sources)
	s.setHost(site.Handler(s.release.files))
}
