// Package site serves the built web app. The package internal/tools/assemble builds it.
package site

import (
	"embed"
	"errors"
	"io/fs"
	"strings"
)

// Policy is the Content-Security-Policy of the site, in its page and its
// headers. It leaves framing open, for embedded players.
const Policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; " +
	"img-src 'self' data: blob:; connect-src 'self'; worker-src 'self'; base-uri 'none'; form-action 'none'"

// ReleasePrefix starts the name of the folder that holds one release's files.
// The rest of the name is a hash of them, so what is in it never changes.
const ReleasePrefix = "release-"

// Files is a site: the contents of each file, by its path with forward slashes.
type Files map[string][]byte

//go:embed built
var built embed.FS

// Embedded returns the site that was built into this program.
func Embedded() (Files, error) {
	files := Files{}
	err := fs.WalkDir(built, ".", func(path string, entry fs.DirEntry, err error) error {
		if name, inSite := strings.CutPrefix(path, "built/site/"); err == nil && inSite && !entry.IsDir() {
			files[name], err = built.ReadFile(path)
		}
		return err
	})
	if err == nil && len(files) == 0 {
		err = errors.New("this program was built without the web app; run ./build.sh in Wellspring's source folder and use bin/wellspring")
	}
	return files, err
}
