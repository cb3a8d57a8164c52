package picture

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/assets/examples"
	"wellspring/internal/problem"
	"wellspring/internal/problem/generate"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/explain"
	"wellspring/internal/solver/trace"
)

// played returns what each still of an animation shows, and checks that each begins as the last ends.
func played(t *testing.T, svg element) (stills []element) {
	t.Helper()
	defined, end := map[string]element{}, "0.000000"
	for _, g := range svg.all("defs")[0].Children {
		defined["#"+g.attr("id")] = g
	}
	for _, g := range svg.Children {
		if g.XMLName.Local != "g" {
			continue
		}
		times := strings.Split(g.all("animate")[0].attr("keyTimes"), ";")
		require.Equal(t, end, times[1])
		require.Less(t, times[1], times[2])
		end = times[2]
		var still element
		for _, use := range g.all("use") {
			part, ok := defined[use.attr("href")]
			require.True(t, ok)
			still.Children = append(still.Children, part)
		}
		stills = append(stills, still)
	}
	assert.Equal(t, "1.000000", end)
	return stills
}

func noFrames(context.Context, *trace.Run, int) (trace.Frame, error) { return trace.Frame{}, nil }

func TestAnimationPlaysEveryStepWithItsSentence(t *testing.T) {
	for _, e := range examples.All() {
		in := e.Instance()
		result, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: e.Algorithm, Trace: true})
		require.NoError(t, err)
		var out bytes.Buffer
		base := scene.Input{Instance: in, Camera: scene.Fit(in, &trace.Frame{}, 390, 430)}
		lost, err := Animation(t.Context(), &out, base, result.Run, explain.New(in).Step)
		require.NoError(t, err)
		assert.Empty(t, lost)

		var said, want []string
		uncoloured := regexp.MustCompile(`</?tspan[^>]*>`).ReplaceAll(out.Bytes(), nil)
		for _, still := range played(t, parse(t, uncoloured)) {
			if caption := strings.Join(still.Children[len(still.Children)-1].texts(), " "); len(said) == 0 || said[len(said)-1] != caption {
				said = append(said, caption)
			}
		}
		for i, step := range result.Run.Steps {
			want = append(want, fmt.Sprintf("%d / %d %s", i+1, len(result.Run.Steps), step.Text))
		}
		assert.Equal(t, want, said, e.Name)
	}
}

func TestAnimationKeepsTextAsText(t *testing.T) {
	const sentence = `Take <b> & "c" at 100%\n.`
	var out bytes.Buffer
	_, err := Animation(t.Context(), &out, awkwardInput(), &trace.Run{Steps: []trace.Step{{Text: sentence + "\x00"}}}, noFrames)
	require.NoError(t, err)
	svg := parse(t, out.Bytes())
	assertAwkwardNames(t, svg)
	assert.Contains(t, svg.texts(), sentence)
}

func TestALongRunOnALargeDrawingIsSampledAndSaysSo(t *testing.T) {
	in, err := generate.New(generate.Spec{Kind: "grid", Nodes: 2500, MaxDemand: 1, Plain: true})
	require.NoError(t, err)
	run := &trace.Run{Steps: make([]trace.Step, len(in.Nodes))}
	for v := range run.Steps {
		run.Steps[v].Buys = []problem.Buy{{Item: problem.NodeItem(v), Count: 1}}
	}
	var out bytes.Buffer
	lost, err := Animation(t.Context(), &out, scene.Input{Instance: in, Camera: scene.Fit(in, nil, 900, 700)}, run,
		func(_ context.Context, run *trace.Run, step int) (trace.Frame, error) {
			return trace.Frame{Held: run.Held(step), Fresh: run.Steps[step].Buys}, nil
		})
	require.NoError(t, err)
	assert.Less(t, out.Len(), maxBytes*21/20)
	stills := played(t, parse(t, out.Bytes()))
	assert.Equal(t, []string{"To keep the file small, it shows " + strconv.Itoa(len(stills)) + " of the run's 2500 steps, evenly spread."}, lost)
	assert.Contains(t, stills[0].texts(), "1 / 2500")
	assert.Contains(t, stills[len(stills)-1].texts(), "2500 / 2500")
}

func TestAnimationStopsOnAnError(t *testing.T) {
	run, broken := &trace.Run{Steps: make([]trace.Step, 2)}, errors.New("no frame")
	_, err := Animation(t.Context(), io.Discard, awkwardInput(), &trace.Run{}, noFrames)
	assert.EqualError(t, err, "there is no step to animate")

	_, err = Animation(t.Context(), io.Discard, awkwardInput(), run,
		func(context.Context, *trace.Run, int) (trace.Frame, error) { return trace.Frame{}, broken })
	assert.ErrorIs(t, err, broken)

	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = Animation(cancelled, io.Discard, awkwardInput(), run, noFrames)
	assert.ErrorIs(t, err, context.Canceled)
}

func TestACaptionsMarksHaveTheirRegionsColours(t *testing.T) {
	theme := paint.Theme(false)
	assert.Equal(t, `<text>in <tspan font-weight="600" fill="`+theme.KeyColour(2).Hex()+`">②</tspan></text>`, colourMarks("<text>in ②</text>", &theme))
}
