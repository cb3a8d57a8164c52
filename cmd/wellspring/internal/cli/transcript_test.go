//go:build unix

package cli

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var update = flag.Bool("update", false, "rewrite the outputs in testdata/*.txt that do not match")

// TestMain lets the test binary stand in for the command, when it is run by that name.
func TestMain(m *testing.M) {
	if filepath.Base(os.Args[0]) == "wellspring" {
		os.Exit(Run(context.Background(), os.Args[1:], Process("v1.2.3")))
	}
	os.Exit(m.Run())
}

// shell runs command lines in a folder of its own, with wellspring on its PATH.
type shell struct {
	t        *testing.T
	dir, bin string
}

// newShell starts with a copy of the folder from, at the path to.
func newShell(t *testing.T, from, to string) shell {
	s := shell{t, t.TempDir(), t.TempDir()}
	self, err := os.Executable()
	require.NoError(t, err)
	require.NoError(t, os.Symlink(self, filepath.Join(s.bin, "wellspring")))
	require.NoError(t, os.CopyFS(filepath.Join(s.dir, to), os.DirFS(from)))
	return s
}

func (s shell) run(line string) (stdout, stderr string, status int) {
	cmd := exec.CommandContext(s.t.Context(), "bash", "-c", line)
	var out, messages strings.Builder
	cmd.Dir, cmd.Stdout, cmd.Stderr = s.dir, &out, &messages
	cmd.Env = append(os.Environ(), "PATH="+s.bin+":"+os.Getenv("PATH"))
	if err := cmd.Run(); err != nil {
		_, exited := errors.AsType[*exec.ExitError](err)
		require.True(s.t, exited, err)
	}
	return out.String(), messages.String(), cmd.ProcessState.ExitCode()
}

// exchange is a command line and what it should print.
type exchange struct{ command, want string }

// exchanges splits a transcript, in which "$ " starts a command. The first has no command.
func exchanges(transcript string) []exchange {
	all := []exchange{{}}
	for line := range strings.Lines(transcript) {
		if command, found := strings.CutPrefix(line, "$ "); found {
			all = append(all, exchange{command: strings.TrimSpace(command)})
		} else {
			all[len(all)-1].want += line
		}
	}
	return all
}

var (
	remarks = regexp.MustCompile(`(?m)(^(#.*)?\n)*\z`)
	timings = regexp.MustCompile(`(Time +|"seconds":)[^\n}]+`)
)

// matches compares outputs but for their timings. In want, … stands for any text.
func matches(want, got string) bool {
	want, got = timings.ReplaceAllString(want, "$1…"), strings.TrimSpace(got)
	pattern := strings.ReplaceAll(regexp.QuoteMeta(strings.TrimSpace(want)), "…", ".*")
	return regexp.MustCompile(`(?s)\A` + pattern + `\z`).MatchString(got)
}

// TestTranscripts runs testdata/*.txt among copies of testdata/files. After a
// command come its messages, each line marked with "!", its output, and its
// exit status unless that is 0. Remarks start with "#".
func TestTranscripts(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txt")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(path)
			require.NoError(t, err)
			sh, all := newShell(t, "testdata/files", "."), exchanges(string(text))
			var updated strings.Builder
			updated.WriteString(all[0].want)
			for _, e := range all[1:] {
				got, remark := record(sh.run(e.command)), remarks.FindString(e.want)
				want := strings.TrimSuffix(e.want, remark)
				switch {
				case matches(want, got):
				case *update:
					want = timings.ReplaceAllString(got, "$1…")
				default:
					assert.Equal(t, want, got, "$ %s", e.command)
				}
				fmt.Fprintf(&updated, "$ %s\n%s%s", e.command, want, remark)
			}
			if *update {
				require.NoError(t, os.WriteFile(path, []byte(updated.String()), 0o644))
			}
		})
	}
}

func record(stdout, stderr string, status int) string {
	var out strings.Builder
	for line := range strings.Lines(stderr) {
		out.WriteString(strings.TrimSpace("! "+line) + "\n")
	}
	out.WriteString(stdout)
	if status != 0 {
		fmt.Fprintf(&out, "[exit %d]\n", status)
	}
	return out.String()
}

// TestManual runs the manual's console blocks, which show what a terminal would.
func TestManual(t *testing.T) {
	sh := newShell(t, "../../../../assets/examples", "assets/examples")
	for _, block := range append(blocksOf(t, "command.md", "console"), blocksOf(t, "planning.md", "console")...) {
		for _, e := range exchanges(block)[1:] {
			got, _, status := sh.run("exec 2>&1; " + e.command)
			assert.Less(t, status, exitBadInput, "$ %s\n%s", e.command, got)
			if !matches(e.want, got) {
				assert.Equal(t, e.want, got, "$ %s", e.command)
			}
		}
	}
}

// blocksOf returns the code blocks in a language from a page of the docs.
func blocksOf(t *testing.T, page, language string) (blocks []string) {
	text, err := os.ReadFile("../../../../docs/" + page)
	require.NoError(t, err)
	for _, found := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(string(text), -1) {
		blocks = append(blocks, found[1])
	}
	require.NotEmpty(t, blocks)
	return blocks
}

// TestNotebookRecipe runs the recipe as a notebook's cell, and then solves what its player would show.
func TestNotebookRecipe(t *testing.T) {
	const python = "/usr/bin/python3" // the one that Debian's packages are for
	sh := newShell(t, "testdata/files", ".")
	if _, _, status := sh.run(python + " -c 'import networkx, IPython'"); testing.Short() || status != 0 && os.Getenv("CI") == "" {
		t.Skip("this takes NetworkX and IPython, and is left out by -short")
	}
	require.NoError(t, os.WriteFile(filepath.Join(sh.dir, "cell.py"), []byte(blocksOf(t, "scripts.md", "python")[0]), 0o600))
	out, messages, status := sh.run("IPYTHONDIR=. " + python + ` -c 'import IPython
print(IPython.InteractiveShell.instance().run_cell(open("cell.py", encoding="utf-8").read()).result._repr_html_())'`)
	require.Zero(t, status, out+messages)
	assert.Contains(t, out, blocksOf(t, "scripts.md", "text")[0])
	player := regexp.MustCompile(`src="(http://127.0.0.1:8080/\?embed#[^"]+)"`).FindStringSubmatch(out)
	require.NotNil(t, player, out)
	out, _, _ = sh.run("wellspring solve --json '" + player[1] + "'")
	assert.Contains(t, out, `"cost":`+strings.Fields(blocksOf(t, "scripts.md", "text")[0])[1]+",")
}
