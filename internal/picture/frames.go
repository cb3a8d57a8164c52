package picture

import (
	"context"
	"io"

	"wellspring/internal/scene"
	"wellspring/internal/trace"
)

// MaxSteps is the most steps that Animated shows.
const MaxSteps = maxSteps

// Animated is Animation for frames that are at hand, each with its sentence.
func Animated(w io.Writer, base scene.Input, frames []trace.Frame, captions []string) error {
	run := &trace.Run{Steps: make([]trace.Step, len(frames))}
	for i := range min(len(frames), len(captions)) {
		run.Steps[i].Text = captions[i]
	}
	_, err := Animation(context.Background(), w, base, run, func(_ context.Context, _ *trace.Run, step int) (trace.Frame, error) {
		return frames[step], nil
	})
	return err
}
