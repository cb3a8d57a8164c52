package scene

import (
	"context"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/text"
	"wellspring/internal/problem"
	"wellspring/internal/render/paint"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/explain"
	"wellspring/internal/solver/trace"
)

// drawn is the input that fits an instance, given in the text form, into 800 by 600 pixels.
func drawn(tb testing.TB, source string) Input {
	tb.Helper()
	in, err := text.Parse(source)
	require.NoError(tb, err)
	return fitted(in, &trace.Frame{})
}

func fitted(in *model.Instance, frame *trace.Frame) Input {
	return Input{Instance: in, Frame: frame, Camera: Fit(in, frame, 800, 600), Time: 1}
}

// framesOf solves an instance, and returns the frame of each step.
func framesOf(tb testing.TB, in *model.Instance, algorithm string) []*trace.Frame {
	tb.Helper()
	result, err := engine.Solve(context.Background(), in, engine.Options{Algorithm: algorithm, Trace: true})
	require.NoError(tb, err)
	var frames []*trace.Frame
	explainer := explain.New(in)
	for step := range result.Run.Steps {
		frame, err := explainer.Step(context.Background(), result.Run, step)
		require.NoError(tb, err)
		frames = append(frames, &frame)
	}
	return frames
}

// lattice is a square grid with random-looking values, in which every fourth node is a source.
func lattice(nodes int) (*model.Instance, *trace.Frame) {
	in, frame, side := model.New(), &trace.Frame{}, 1
	for side*side < nodes {
		side++
	}
	for v := range nodes {
		n := model.NewNode(strconv.Itoa(v))
		n.X, n.Y = float64(v%side*120+v*37%41), float64(v/side*120+v*53%43)
		n.Cost, n.Q, n.P, n.D = float64(1+v*7%20), 1+v%2, 1+v%3, v%5
		in.Nodes, frame.Received = append(in.Nodes, n), append(frame.Received, min(n.D, 3))
		for _, u := range []int{v - 1, v - side} {
			if u >= 0 && (u != v-1 || v%side > 0) {
				in.Edges = append(in.Edges, model.Edge{From: u, To: v, Count: 1})
			}
		}
		if v%4 == 0 {
			frame.Held = append(frame.Held, problem.Buy{Item: problem.NodeItem(v), Count: 1})
		}
	}
	return in, frame
}

func build(in Input) *Scene { return new(Builder).Build(in) }

func texts(s *Scene) []string {
	var all []string
	for _, l := range s.Labels {
		all = append(all, l.Text)
	}
	return all
}

// batchesAt lists the batches at a depth.
func batchesAt(s *Scene, depth paint.Layer) []*paint.Batch {
	return slices.DeleteFunc(slices.Clone(s.Batches), func(b *paint.Batch) bool { return b.Layer != depth })
}

// shapesAt counts the shapes at a depth.
func shapesAt(s *Scene, depth paint.Layer) (shapes int) {
	for _, b := range batchesAt(s, depth) {
		for _, op := range b.Ops {
			if op == paint.Move || op == paint.Circle {
				shapes++
			}
		}
	}
	return shapes
}
