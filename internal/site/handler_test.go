package site

import (
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var handler = Handler(Files{
	"index.html":            []byte("the page"),
	"release-1/app.wasm.gz": Gzip([]byte("the program"), gzip.BestSpeed),
})

func ask(method, path string, header http.Header) *httptest.ResponseRecorder {
	request, response := httptest.NewRequest(method, path, nil), httptest.NewRecorder()
	request.Header = header
	handler.ServeHTTP(response, request)
	return response
}

func TestCompressesForClientsThatAccept(t *testing.T) {
	for _, c := range []struct {
		path, accepts, encoding, contentType, body string
		gzipped                                    bool
	}{
		{"/", "", "", "text/html; charset=utf-8", "the page", false},
		{"/", "br, gzip;q=0", "", "text/html; charset=utf-8", "the page", false},
		{"/?embed", "br, GZIP; q=0.5", "gzip", "text/html; charset=utf-8", "the page", true},
		{"/release-1/app.wasm.gz", "gzip", "gzip", "application/wasm", "the program", true},
		{"/release-1/app.wasm.gz", "", "", "application/gzip", "the program", true},
	} {
		response := ask(http.MethodGet, c.path, http.Header{"Accept-Encoding": {c.accepts}})
		assert.Equal(t, c.encoding, response.Header().Get("Content-Encoding"), c)
		assert.Equal(t, c.contentType, response.Header().Get("Content-Type"), c)
		assert.Equal(t, Policy, response.Header().Get("Content-Security-Policy"), c)
		var body io.Reader = response.Body
		var err error
		if c.gzipped {
			body, err = gzip.NewReader(body)
			require.NoError(t, err, c)
		}
		text, err := io.ReadAll(body)
		require.NoError(t, err, c)
		assert.Equal(t, c.body, string(text), c)
	}
}

func TestServesOnlyTheSite(t *testing.T) {
	for _, path := range []string{"/site.go", "/../../go.mod", "/release-1/", "/built/README.txt"} {
		assert.Equal(t, http.StatusNotFound, ask(http.MethodGet, path, nil).Code, path)
	}
	assert.Equal(t, http.StatusMethodNotAllowed, ask(http.MethodPost, "/", nil).Code)
}

func TestOnlyAReleaseIsCachedUnasked(t *testing.T) {
	assert.Contains(t, ask(http.MethodGet, "/release-1/app.wasm.gz", nil).Header().Get("Cache-Control"), "immutable")
	page := ask(http.MethodGet, "/", nil).Header()
	assert.Equal(t, "no-cache", page.Get("Cache-Control"))
	assert.Equal(t, http.StatusNotModified, ask(http.MethodGet, "/", http.Header{"If-None-Match": {page.Get("ETag")}}).Code)
}
