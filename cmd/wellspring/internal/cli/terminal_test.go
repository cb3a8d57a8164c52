//go:build unix

package cli

import (
	"encoding/json"
	"fmt"
	"strings"
	"sync"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
)

// steiner asks for the fewest points that meet every line of the affine space
// of dimension 4 over GF(3). The optimum is 61, and very hard to prove.
func steiner() string {
	const points = 81
	var text strings.Builder
	for a := range points {
		for b := range a {
			c := 0
			for place := 1; place < points; place *= 3 {
				c += (6 - a/place%3 - b/place%3) % 3 * place
			}
			if c < b {
				fmt.Fprintf(&text, "l%d_%d cost=inf d=1\n", a, b)
				fmt.Fprintf(&text, "p%[1]d -> l%[1]d_%[2]d\np%[2]d -> l%[1]d_%[2]d\np%[3]d -> l%[1]d_%[2]d\n", a, b, c)
			}
		}
	}
	return text.String()
}

// watched keeps what is written to it, and calls then when the cue first appears.
type watched struct {
	mu   sync.Mutex
	text strings.Builder
	cue  string
	then func(text string)
}

func (w *watched) Write(p []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.text.Write(p)
	if w.then != nil && strings.Contains(string(p), w.cue) {
		w.then(string(p))
		w.then = nil
	}
	return len(p), nil
}

func solveSteiner(t *testing.T, messages Stream, limit string) {
	var out strings.Builder
	env := Env{In: strings.NewReader(steiner()), Out: Stream{Writer: &out}, Err: messages}
	require.Equal(t, exitDone, Run(t.Context(), []string{"solve", "-", "--json", "--time-limit", limit}, env))
	var s model.Solution
	require.NoError(t, json.Unmarshal([]byte(out.String()), &s))
	assert.Equal(t, model.Feasible, s.Status)
	assert.GreaterOrEqual(t, len(s.Sources), 61)
	assert.Less(t, s.LowerBound, 61.0)
}

func TestCtrlCPrintsTheBestAnswerSoFar(t *testing.T) {
	screen := &watched{cue: "lower bound", then: func(string) { assert.NoError(t, syscall.Kill(syscall.Getpid(), syscall.SIGINT)) }}
	solveSteiner(t, Stream{Writer: screen, Columns: 60}, "5m")
	// Each status line fits the screen, and the last is erased.
	assert.Regexp(t, `\A[^\r]*(\r[^\r\n]{59})+\r {59}\rInterrupted: this is the best answer so far.\n\z`, screen.text.String())
}

func TestTimeLimitPrintsTheBestAnswerSoFar(t *testing.T) {
	var log strings.Builder
	solveSteiner(t, Stream{Writer: &log}, "0.5")
	assert.Contains(t, log.String(), "Time ran out")
	assert.NotContains(t, log.String(), "\r", "only a terminal shows progress")
}

func TestOnlyATerminalIsSparedControlCharacters(t *testing.T) {
	for columns, want := range map[int]string{0: "a\u202eb", 80: `a\u202eb`} {
		var out, log strings.Builder
		env := Env{In: strings.NewReader(`{"version": 1, "nodes": [{"id": "a\u202eb"}]}`), Out: Stream{&out, columns}, Err: Stream{Writer: &log}}
		require.Equal(t, exitDone, Run(t.Context(), []string{"convert", "-", "--to", "dot"}, env), log.String())
		assert.Contains(t, out.String(), want)
	}
}
