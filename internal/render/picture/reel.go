package picture

import (
	"context"
	"fmt"
	"math"
	"slices"

	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
)

// maxReelSteps bounds a video, which a browser records in the time that it takes to play.
const maxReelSteps = 60

// Shot is a step of a run, as a video shows it.
type Shot struct {
	Step  int
	Text  string
	Frame trace.Frame
}

// Shots returns the steps of a run for a video: of a long run some that are evenly spread, as lost then says.
func Shots(ctx context.Context, run *trace.Run, frames Frames) (shots []Shot, lost []string, err error) {
	steps := min(len(run.Steps), maxReelSteps)
	for shot := range steps {
		step := spread(shot, steps, run)
		frame, err := frames(ctx, run, step)
		if err != nil {
			return nil, nil, err
		}
		shots = append(shots, Shot{step, run.Steps[step].Text, frame})
	}
	return shots, losses(steps, len(run.Steps), motionStills), nil
}

// Reel is a run as a video: a picture for every moment, at the pace of an Animation.
type Reel struct {
	Seconds float64

	base    scene.Input
	shots   []Shot
	band    float64 // the height of the captions
	builder scene.Builder
}

// NewReel shows some shots over a base. The picture's sides are even, which video codecs ask for.
func NewReel(base scene.Input, shots []Shot) *Reel {
	even := func(x float64) float64 { return 2 * math.Ceil(x/2) }
	base.Camera.Width, base.Camera.Height = even(base.Camera.Width), even(base.Camera.Height)
	r := &Reel{Seconds: endSeconds, base: base, shots: shots}
	for i := range shots {
		r.Seconds += shots[i].moves() + restAfter(shots[i].Text)
		r.band = max(r.band, even(bandHeight(len(r.caption(&shots[i]))-1)))
	}
	return r
}

func (s *Shot) moves() float64 {
	if inMotion(&s.Frame) {
		return motionSeconds
	}
	return 0
}

func (r *Reel) steps() int { return r.shots[len(r.shots)-1].Step + 1 }

func (r *Reel) caption(s *Shot) []paint.Label {
	return captionLabels(r.base, s.Text, s.Step, r.steps())
}

// At returns the picture after some seconds. It is valid until the next call.
func (r *Reel) At(seconds float64) *scene.Scene {
	shot := &r.shots[0]
	for i := range r.shots {
		shot = &r.shots[i]
		lasts := shot.moves() + restAfter(shot.Text)
		if seconds < lasts || i == len(r.shots)-1 {
			break
		}
		seconds -= lasts
	}
	in := r.base
	in.Frame, in.Time = &shot.Frame, 1
	if seconds < shot.moves() {
		in.Time = seconds / shot.moves()
	}
	out, theme := *r.builder.Build(in), paint.Theme(in.Dark)
	panel, progress := &paint.Batch{Style: paint.Style{Fill: theme.Panel}}, &paint.Batch{Style: paint.Style{Fill: theme.Accent}}
	panel.RoundedBox(geom.Box{Min: geom.Pt(0, out.Height), Max: geom.Pt(out.Width, out.Height+r.band)}, 0)
	progress.RoundedBox(geom.Box{Min: geom.Pt(0, out.Height), Max: geom.Pt(out.Width*float64(shot.Step+1)/float64(r.steps()), out.Height+2)}, 0)
	out.Batches, out.Labels = append(slices.Clip(out.Batches), panel, progress), slices.Concat(out.Labels, r.caption(shot))
	out.Height += r.band
	return &out
}

// Length is how long the video is, as in "1:05".
func (r *Reel) Length() string { return fmt.Sprintf("%d:%02d", int(r.Seconds)/60, int(r.Seconds)%60) }
