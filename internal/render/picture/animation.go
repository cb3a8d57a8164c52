package picture

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"wellspring/internal/render/paint"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
)

// The size and the pace of an animation.
const (
	maxBytes      = 6 << 20
	stillBytes    = 180 // the markup of one still, apart from its shapes
	maxSteps      = 400
	motionSeconds = 1.2  // of a step in which something moves
	motionStills  = 24   // the pictures that make up that motion
	restSeconds   = 1.5  // after each step, at least
	wordSeconds   = 0.22 // the rest for each word of the step's sentence
	endSeconds    = 3    // the extra rest after the last step
)

// Frames gives the frame of a step of a run, as Explainer.Step does.
type Frames func(ctx context.Context, run *trace.Run, step int) (trace.Frame, error)

// Animation writes a run as one SVG document that plays in a loop and has no
// script: base with the frame of each step in turn, above the step's sentence.
// A viewer that does not animate shows the last step.
//
// To stay within a few megabytes, a long run on a large drawing loses first the
// motion inside its steps, then steps: those shown are evenly spread, and
// include the first and the last. The sentences in lost say so.
func Animation(ctx context.Context, w io.Writer, base scene.Input, run *trace.Run, frames Frames) (lost []string, err error) {
	if run == nil || len(run.Steps) == 0 {
		return nil, errors.New("there is no step to animate")
	}
	steps, stills := min(len(run.Steps), maxSteps), motionStills
	known := map[int]*trace.Frame{}
	for {
		f := film{base: base, run: run, frames: frames, known: known, ids: map[string]int{}}
		shot, err := f.shoot(ctx, steps, stills)
		switch {
		case err != nil:
			return nil, err
		case shot == steps:
			return losses(steps, len(run.Steps), stills), f.write(w)
		case stills > 0:
			stills = stills / 12 * 4 // 24, 8, none
		default:
			steps = max(2, shot*9/10)
		}
	}
}

// spread is the step that one of some evenly spread shots shows.
func spread(shot, shots int, run *trace.Run) int {
	return shot * (len(run.Steps) - 1) / max(shots-1, 1)
}

func inMotion(f *trace.Frame) bool { return len(f.Fresh)+len(f.Flows)+len(f.Before) > 0 }

// restAfter is the seconds that a sentence is given to be read.
func restAfter(text string) float64 {
	return max(restSeconds, wordSeconds*float64(len(strings.Fields(text))))
}

func losses(shown, steps, stills int) []string {
	switch {
	case shown < steps:
		return []string{fmt.Sprintf("To keep the file small, it shows %d of the run's %d steps, evenly spread.", shown, steps)}
	case stills == 0:
		return []string{"To keep the file small, it shows each step without its motion."}
	default:
		return nil
	}
}

// film is an animation in the making. Each distinct element is defined once,
// and a still refers to those that it shows.
type film struct {
	base   scene.Input
	run    *trace.Run
	frames Frames
	known  map[int]*trace.Frame // by step

	builder scene.Builder
	ids     map[string]int
	defs    bytes.Buffer
	stills  []still
	size    int // of the stills, in bytes
	lines   int // of the longest caption
}

type still struct {
	uses    string
	seconds float64
}

// shoot records some steps, with some stills for each motion, and returns how many of them fit.
func (f *film) shoot(ctx context.Context, steps, stills int) (int, error) {
	for shot := range steps {
		step := spread(shot, steps, f.run)
		frame, err := f.frame(ctx, step)
		if err != nil {
			return 0, err
		}
		caption, moving := f.caption(step), 0
		if inMotion(frame) {
			moving = stills
		}
		for i := 0; i <= moving; i++ {
			if err := ctx.Err(); err != nil {
				return 0, err
			}
			if i < moving {
				f.take(frame, float64(i)/float64(moving), caption, motionSeconds/float64(moving))
			} else {
				f.take(frame, 1, caption, restAfter(f.run.Steps[step].Text))
			}
			if f.defs.Len()+f.size > maxBytes && (stills > 0 || steps > 2) {
				return shot, nil
			}
		}
	}
	f.stills[len(f.stills)-1].seconds += endSeconds
	return steps, nil
}

func (f *film) frame(ctx context.Context, step int) (*trace.Frame, error) {
	if f.known[step] == nil {
		frame, err := f.frames(ctx, f.run, step)
		if err != nil {
			return nil, err
		}
		f.known[step] = &frame
	}
	return f.known[step], nil
}

// take adds the picture of a frame at a time, or lengthens the last still if it is the same.
func (f *film) take(frame *trace.Frame, time float64, caption string, seconds float64) {
	in := f.base
	in.Frame, in.Time = frame, time
	s := f.builder.Build(in)
	var uses strings.Builder
	for _, b := range s.Batches {
		uses.WriteString(f.use(svgPath(b)))
	}
	uses.WriteString(f.use(svgLabels(s.Labels, s.Paper)) + caption)
	if last := len(f.stills) - 1; last >= 0 && f.stills[last].uses == uses.String() {
		f.stills[last].seconds += seconds
		return
	}
	f.stills = append(f.stills, still{uses.String(), seconds})
	f.size += uses.Len() + stillBytes
}

// use returns a reference to some elements, which it defines if they are new.
func (f *film) use(elements string) string {
	id, known := f.ids[elements]
	if !known {
		id = len(f.ids)
		f.ids[elements] = id
		fmt.Fprintf(&f.defs, `<g id="e%d">%s</g>`, id, elements)
	}
	return fmt.Sprintf(`<use xlink:href="#e%d"/>`, id)
}

func (f *film) write(w io.Writer) error {
	var doc bytes.Buffer
	camera := f.base.Camera
	openSVG(&doc, camera.Width, camera.Height+bandHeight(f.lines), paint.Theme(f.base.Dark).Paper)
	fmt.Fprintf(&doc, "<defs>\n%s</defs>\n", &f.defs)
	total, start := 0.0, 0.0
	for _, s := range f.stills {
		total += s.seconds
	}
	for i, s := range f.stills {
		display := "none"
		if i == len(f.stills)-1 {
			display = "inline"
		}
		fmt.Fprintf(&doc, `<g display="%s"><animate attributeName="display" calcMode="discrete" values="none;inline;none" `+
			`keyTimes="0;%.6f;%.6f" dur="%.2fs" repeatCount="indefinite"/>%s</g>`+"\n",
			display, start/total, (start+s.seconds)/total, total, s.uses)
		start += s.seconds
	}
	doc.WriteString("</svg>\n")
	_, err := doc.WriteTo(w)
	return err
}
