//go:build unix

package assemble_test

import (
	"archive/zip"
	"bufio"
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/site"
	"wellspring/internal/tools/assemble"
)

func checkout(t *testing.T) assemble.Project {
	if testing.Short() {
		t.Skip("-short leaves out the tests that build a release")
	}
	project, err := assemble.Find(t.Context())
	require.NoError(t, err)
	return project
}

var buildSite = sync.OnceValues(func() (site.Files, error) {
	project, err := assemble.Find(context.Background())
	if err != nil {
		return nil, err
	}
	sources, err := project.Sources(context.Background(), assemble.PagePackage)
	return sources.Site(gzip.BestCompression), err
})

// sh runs a script in dir, and returns its standard output.
func sh(t *testing.T, dir, script string) string {
	cmd := exec.CommandContext(t.Context(), "sh", "-ec", script)
	var messages strings.Builder
	cmd.Dir, cmd.Stderr = dir, &messages
	out, err := cmd.Output()
	require.NoError(t, err, "%s\n%s", script, &messages)
	return string(out)
}

func get(t *testing.T, address string) []byte {
	response, err := http.Get(address)
	require.NoError(t, err)
	defer response.Body.Close()
	require.Equal(t, http.StatusOK, response.StatusCode, address)
	body, err := io.ReadAll(response.Body)
	require.NoError(t, err)
	return body
}

// checkServes starts "program serve" in dir, fetches the page and its WebAssembly, and stops it with Ctrl-C.
func checkServes(t *testing.T, dir, program string) {
	cmd := exec.CommandContext(t.Context(), program, "serve", "--addr", "127.0.0.1:0")
	var messages strings.Builder
	cmd.Dir, cmd.Stderr = dir, &messages
	out, err := cmd.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	address := ""
	for lines := bufio.NewScanner(out); address == "" && lines.Scan(); {
		address = regexp.MustCompile(`http://127\.0\.0\.1:\d+/`).FindString(lines.Text())
	}
	if address == "" {
		t.Fatalf("%s serve printed no address: %v\n%s", program, cmd.Wait(), &messages)
	}
	release := regexp.MustCompile(site.ReleasePrefix + `\w+`).Find(get(t, address))
	assert.True(t, bytes.HasPrefix(get(t, address+string(release)+"/app.wasm.gz"), []byte("\x00asm")))
	require.NoError(t, cmd.Process.Signal(os.Interrupt))
	assert.NoError(t, cmd.Wait())
}

func checkSolves(t *testing.T, dir, program string) {
	assert.Contains(t, sh(t, dir, "echo 'a -- b -- c' | "+program+" solve - --demand 2 --json"), `"cost":2,`)
}

func TestSiteFitsItsBudget(t *testing.T) {
	checkout(t)
	files, err := buildSite()
	require.NoError(t, err)
	assert.LessOrEqual(t, assemble.Weight(files), assemble.Budget)
}

func TestArchiveSolvesAndServesFromAnEmptyFolder(t *testing.T) {
	project := checkout(t)
	files, err := buildSite()
	require.NoError(t, err)
	archives, err := project.Archives(t.Context(), files, "v1.2.3", []assemble.Platform{{OS: runtime.GOOS, Arch: runtime.GOARCH}})
	require.NoError(t, err)

	dir, name := t.TempDir(), fmt.Sprintf("wellspring-%s-%s.tar.gz", runtime.GOOS, runtime.GOARCH)
	assert.Contains(t, string(archives["SHA256SUMS"]), fmt.Sprintf("%x  %s\n", sha256.Sum256(archives[name]), name))
	require.NoError(t, os.WriteFile(filepath.Join(dir, name), archives[name], 0o600))
	assert.Equal(t, "licenses.txt\nwellspring\n", sh(t, dir, "tar xzf *.gz; rm *.gz; ls"))
	assert.Equal(t, "wellspring v1.2.3\n", sh(t, dir, "./wellspring --version"))
	checkSolves(t, dir, "./wellspring")
	checkServes(t, dir, "./wellspring")

	packed := archives["wellspring-site.zip"]
	unpacked, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	require.NoError(t, err)
	for name, want := range files {
		got, err := fs.ReadFile(unpacked, name)
		require.NoError(t, err)
		assert.True(t, bytes.Equal(want, got), name)
	}
}

// A clone holds only what is committed, so this test finds a file that was left out.
func TestCloneSolvesAndServes(t *testing.T) {
	project, dir := checkout(t), t.TempDir()
	if _, err := os.Stat(filepath.Join(project.Root, ".git")); err != nil {
		t.Skip("this is no git checkout")
	}
	t.Setenv("ORIGIN", "file://"+project.Root)
	t.Setenv("OUT", "")
	sh(t, dir, `git clone --quiet "$ORIGIN" .`)
	checkServes(t, dir, "./build.sh")
	checkSolves(t, dir, "bin/wellspring")
	assert.Empty(t, sh(t, dir, "git status --porcelain"), "the build leaves the checkout clean")
	assert.Regexp(t, `(?s)Compiling \./wasm.*Compressing.*Compiling \./cmd`, sh(t, dir, "./build.sh 2>&1 >/dev/null"), "the steps, on standard error")
}

// The program, the commands and the expected output are taken from docs/command.md.
func TestAnotherModuleImportsTheCore(t *testing.T) {
	project, dir := checkout(t), t.TempDir()
	manual, err := os.ReadFile(filepath.Join(project.Root, "docs", "command.md"))
	require.NoError(t, err)
	blocks := regexp.MustCompile("(?s)```go\n(.*?)```.*?```sh\n(.*?)```.*?```text\n(.*?)```").FindStringSubmatch(string(manual))
	require.NotNil(t, blocks)
	module := filepath.Join(dir, "example")
	require.NoError(t, assemble.WriteFile(filepath.Join(module, "main.go"), []byte(blocks[1]), 0o600))
	require.NoError(t, os.Symlink(project.Root, filepath.Join(dir, "wellspring")))
	sh(t, module, "cp ../wellspring/go.sum .") // spares the look-ups of checksums
	assert.Equal(t, blocks[3], sh(t, module, blocks[2]))
}
