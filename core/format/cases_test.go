package format_test

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/text"
)

var update = flag.Bool("update", false, "write what Read gives into testdata/cases")

// A file in testdata/cases is a series of
//
//	=== title, and at its end any --from NAME or --columns A,B
//	the input, or @ and the path of a file in testdata
//	=== gives
//	the error, or the report and then the instance in the text form
type readCase struct {
	title, input, want string
}

const titleMark, wantMark = "=== ", "=== gives\n"

func caseFiles(t testing.TB) []string {
	files, err := filepath.Glob("testdata/cases/*.txt")
	require.NoError(t, err)
	require.NotEmpty(t, files)
	return files
}

func readCases(t testing.TB, file string) []readCase {
	var cases []readCase
	var part *string
	for line := range strings.Lines(string(readFile(t, file))) {
		switch title, titled := strings.CutPrefix(line, titleMark); {
		case line == wantMark:
			part = &cases[len(cases)-1].want
		case titled:
			cases = append(cases, readCase{title: strings.TrimSpace(title)})
			part = &cases[len(cases)-1].input
		default:
			*part += line
		}
	}
	return cases
}

func readFile(t testing.TB, path string) []byte {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return data
}

func (c readCase) data(t testing.TB) []byte {
	if path, found := strings.CutPrefix(c.input, "@"); found {
		return readFile(t, filepath.Join("testdata", strings.TrimSpace(path)))
	}
	return []byte(c.input)
}

// choices are those that the flags in the title make.
func (c readCase) choices() anyfile.Choices {
	_, from, _ := strings.Cut(c.title, " --from ")
	_, columns, _ := strings.Cut(c.title, " --columns ")
	first, second, _ := strings.Cut(columns, ",")
	return anyfile.Choices{Format: from, Columns: [2]string{first, second}}
}

// describe shows what Read makes of data, without the settings that are defaults.
func describe(data []byte, choices anyfile.Choices) string {
	in, report, err := anyfile.Read(data, choices)
	if err != nil {
		return "error: " + err.Error() + "\n"
	}
	out := "[" + report.Format + "] " + strings.Join(report.Notes, "\n") + "\n"
	for line := range strings.Lines(text.Print(in)) {
		if line != "\n" && line != "problem: source-location\n" && line != "connectivity: pq\n" {
			out += "  " + line
		}
	}
	return out
}

func TestCases(t *testing.T) {
	for _, file := range caseFiles(t) {
		var updated strings.Builder
		for _, c := range readCases(t, file) {
			got := describe(c.data(t), c.choices()) + "\n"
			updated.WriteString(titleMark + c.title + "\n" + c.input + wantMark + got)
			if !*update {
				assert.Equal(t, c.want, got, "%s: %s", file, c.title)
			}
		}
		if *update {
			require.NoError(t, os.WriteFile(file, []byte(updated.String()), 0o600))
		}
	}
}
