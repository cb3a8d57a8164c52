package assemble

import (
	"context"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"wellspring/internal/site"
)

// Budget is the most that the site may weigh gzipped, in bytes.
const Budget = 4_000_000

// PagePackage is the main package that the site runs, as page and as worker.
const PagePackage = "./wasm"

// Sources is what a site is made from.
type Sources struct {
	Program []byte     // the WebAssembly module
	Assets  site.Files // the files that go into the release's folder unchanged
	Top     site.Files // the files at the top of the site, in which Site fills in names such as {{release}}
}

// inlining gives the flags that inline only in what runs for each edit or frame. Inlining the rest would add a tenth to the download.
func inlining() []string {
	flags := []string{"-gcflags=all=-l"}
	for pattern := range strings.FieldsSeq(`runtime internal/... math/... cmp slices sort sync/... unicode/... encoding/binary
		wellspring/core/... wellspring/internal/problem wellspring/internal/solver/... wellspring/internal/render/...
		wellspring/internal/codec/pack wellspring/web/dom/...`) {
		flags = append(flags, "-gcflags="+pattern+"=")
	}
	return flags
}

// Sources compiles the main package pkg for the browser, draws the loading
// screen's pictures, and reads the site's other files.
func (p Project) Sources(ctx context.Context, pkg string) (Sources, error) {
	program, err := p.Compile(ctx, Browser, pkg, inlining()...)
	if err != nil {
		return Sources{}, err
	}
	notices, err := p.notices(ctx, build{Browser, pkg})
	if err != nil {
		return Sources{}, err
	}
	pictures, err := stills(ctx)
	if err != nil {
		return Sources{}, err
	}
	s := Sources{Program: program, Assets: pictures, Top: site.Files{noticesName: notices}}
	assets := filepath.Join(p.Root, "assets")
	s.Assets["style.css"], err = concatenate(assets, "*.css")
	if err != nil {
		return Sources{}, err
	}
	for path, into := range map[string]site.Files{
		filepath.Join(p.Root, "index.html"):                    s.Top,
		filepath.Join(assets, "sw.js"):                         s.Top,
		filepath.Join(assets, "module", "wellspring.js"):       s.Top,
		filepath.Join(assets, "module", "wellspring.d.ts"):     s.Top,
		filepath.Join(assets, "module", "package.json"):        s.Top,
		filepath.Join(assets, "module", "module-worker.js"):    s.Assets,
		filepath.Join(assets, "boot.js"):                       s.Assets,
		filepath.Join(assets, "worker.js"):                     s.Assets,
		filepath.Join(assets, "icon.svg"):                      s.Assets,
		filepath.Join(p.goRoot, "lib", "wasm", "wasm_exec.js"): s.Assets,
	} {
		into[filepath.Base(path)], err = os.ReadFile(path)
		if err != nil {
			return Sources{}, err
		}
	}
	return s, nil
}

// concatenate joins the files in dir that match any of the patterns, in name
// order within each, and ends each file with a line break.
func concatenate(dir string, patterns ...string) ([]byte, error) {
	folder := os.DirFS(dir)
	var all []byte
	for _, pattern := range patterns {
		names, err := fs.Glob(folder, pattern)
		if err != nil {
			return nil, err
		}
		for _, name := range names {
			text, err := fs.ReadFile(folder, name)
			if err != nil {
				return nil, err
			}
			all = append(append(all, text...), '\n')
		}
	}
	return all, nil
}

// release returns the name of the release's folder, which holds a hash of all the sources.
func (s Sources) release() string {
	hash := sha256.New()
	for _, files := range []site.Files{{"": s.Program}, s.Assets, s.Top} {
		for _, name := range slices.Sorted(maps.Keys(files)) {
			fmt.Fprintf(hash, "%s %x\n", name, sha256.Sum256(files[name]))
		}
	}
	return fmt.Sprintf("%s%x", site.ReleasePrefix, hash.Sum(nil)[:6])
}

// Site lays the sources out as a static site, with the program compressed at one
// of the levels of compress/gzip.
func (s Sources) Site(level int) site.Files {
	release := s.release()
	files := maps.Clone(s.Top)
	files[release+"/app.wasm.gz"] = site.Gzip(s.Program, level)
	for name, body := range s.Assets {
		files[release+"/"+name] = body
	}
	offline := slices.DeleteFunc(slices.Sorted(maps.Keys(files)), func(name string) bool { return name == "sw.js" })
	fill := strings.NewReplacer("{{release}}", release, "{{files}}", strings.Join(offline, " "),
		"{{size}}", strconv.Itoa(len(s.Program)), "{{policy}}", site.Policy)
	for name, body := range s.Top {
		files[name] = []byte(fill.Replace(string(body)))
	}
	return files
}

// Weight is the size of the site in bytes, with every file gzipped.
func Weight(files site.Files) int {
	total := 0
	for name := range files {
		total += len(files.Gzipped(name))
	}
	return total
}

// WriteSite puts the site in dir in place of an earlier release. Other files there are left alone.
func WriteSite(files site.Files, dir string) error {
	earlier, err := fs.Glob(os.DirFS(dir), site.ReleasePrefix+"*/app.wasm.gz")
	if err != nil {
		return err
	}
	for _, program := range earlier {
		if err := os.RemoveAll(filepath.Join(dir, filepath.Dir(program))); err != nil {
			return err
		}
	}
	for name, body := range files {
		if err := WriteFile(filepath.Join(dir, name), body, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// WriteFile makes the file's folder if need be, and replaces the file atomically,
// by renaming. That also works when the file is a program that is running.
func WriteFile(path string, body []byte, mode fs.FileMode) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	draft := fmt.Sprintf("%s.%d", path, os.Getpid())
	if err := os.WriteFile(draft, body, mode); err != nil {
		return err
	}
	return os.Rename(draft, path)
}
