package site

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"net/http"
	"path"
	"strconv"
	"strings"
	"time"
)

// contentTypes does not come from package mime, whose answers depend on the machine.
var contentTypes = map[string]string{
	".css":  "text/css; charset=utf-8",
	".gz":   "application/gzip",
	".html": "text/html; charset=utf-8",
	".js":   "text/javascript; charset=utf-8",
	".json": "application/json",
	".ts":   "text/plain; charset=utf-8",
	".svg":  "image/svg+xml",
	".txt":  "text/plain; charset=utf-8",
	".wasm": "application/wasm",
}

// variant is a file in one content encoding, with the headers that describe it.
type variant struct {
	body                        []byte
	contentType, encoding, etag string
}

func newVariant(name string, body []byte, encoding string) variant {
	contentType := cmp.Or(contentTypes[path.Ext(name)], "application/octet-stream")
	hash := sha256.Sum256(append([]byte(encoding), body...))
	return variant{body, contentType, encoding, fmt.Sprintf(`"%x"`, hash[:8])}
}

// Handler serves files and nothing else, compressed for clients that accept it.
func Handler(files Files) http.Handler {
	plain, gzipped := map[string]variant{}, map[string]variant{}
	for name, body := range files {
		plain[name] = newVariant(name, body, "")
		gzipped[name] = newVariant(strings.TrimSuffix(name, ".gz"), files.Gzipped(name), "gzip")
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", Policy)
		header.Set("X-Content-Type-Options", "nosniff")
		if r.Method != http.MethodGet && r.Method != http.MethodHead {
			header.Set("Allow", "GET, HEAD")
			http.Error(w, "only GET and HEAD are served", http.StatusMethodNotAllowed)
			return
		}
		name := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), "index.html")
		file, found := plain[name]
		if !found {
			http.NotFound(w, r)
			return
		}
		if acceptsGzip(r.Header.Get("Accept-Encoding")) {
			file = gzipped[name]
			header.Set("Content-Encoding", file.encoding)
		}
		header.Set("Content-Type", file.contentType)
		header.Set("ETag", file.etag)
		header.Set("Vary", "Accept-Encoding")
		header.Set("Cache-Control", "no-cache")
		if strings.HasPrefix(name, ReleasePrefix) {
			header.Set("Cache-Control", "max-age=31536000, immutable")
		}
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(file.body))
	})
}

// acceptsGzip reports whether the value of an Accept-Encoding header allows gzip.
func acceptsGzip(accepted string) bool {
	for choice := range strings.SplitSeq(strings.ToLower(strings.ReplaceAll(accepted, " ", "")), ",") {
		if coding, weight, weighted := strings.Cut(choice, ";q="); coding == "gzip" {
			q, _ := strconv.ParseFloat(weight, 64) // 0 if it is no number
			return !weighted || q > 0
		}
	}
	return false
}

// Gzipped returns the named file compressed, unless it is stored so already.
func (f Files) Gzipped(name string) []byte {
	if strings.HasSuffix(name, ".gz") {
		return f[name]
	}
	return Gzip(f[name], gzip.BestCompression)
}

// Gzip compresses data at one of the levels of compress/gzip.
func Gzip(data []byte, level int) []byte {
	var packed bytes.Buffer
	w, err := gzip.NewWriterLevel(&packed, level)
	if err != nil {
		panic(err)
	}
	_, _ = w.Write(data) // a bytes.Buffer takes everything
	_ = w.Close()
	return packed.Bytes()
}
