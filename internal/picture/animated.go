package picture

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"wellspring/internal/scene"
	"wellspring/internal/trace"
)

// MaxSteps is the most steps that Animated shows.
const MaxSteps = 120

// The size and the pace of an animation.
const (
	maxBytes      = 6 << 20
	motionSeconds = 1.2 // of a step in which something moves
	motionStills  = 24  // the pictures that make up that motion
	restSeconds   = 1.8 // after each step
	endSeconds    = 3   // more after the last
)

// The band of captions under the drawing.
const (
	captionSize    = 15
	captionLeading = 21
	captionMargin  = 20
	captionLines   = 4
)

// Animated writes a run as one SVG document that plays in a loop and has no
// script: base with each of frames in turn, above its caption, if it has one.
// A viewer that does not animate shows the last frame.
//
// To stay within a few megabytes, a long run on a large drawing loses first the
// motion inside its steps, then steps: those shown are evenly spread, and
// include the first and the last.
func Animated(w io.Writer, base scene.Input, frames []trace.Frame, captions []string) error {
	if len(frames) == 0 {
		return errors.New("there is no step to animate")
	}
	steps, stills := min(len(frames), MaxSteps), motionStills
	for {
		f := film{base: base, frames: frames, captions: captions, ids: map[string]int{}}
		if f.shoot(steps, stills) {
			return f.write(w)
		}
		if stills > 0 {
			stills = stills / 12 * 4 // 24, 8, none
		} else {
			steps = max(2, min(steps-1, f.shot))
		}
	}
}

// film is an animation in the making. Each distinct element is defined once,
// and a still refers to those that it shows.
type film struct {
	base     scene.Input
	frames   []trace.Frame
	captions []string

	builder scene.Builder
	ids     map[string]int
	defs    bytes.Buffer
	stills  []still
	size    int // of the stills, in bytes
	shot    int // steps finished
	lines   int // of the longest caption
}

type still struct {
	uses    string
	seconds float64
}

// shoot records some steps, with some stills for each motion, and reports whether they fit.
func (f *film) shoot(steps, stills int) bool {
	for ; f.shot < steps; f.shot++ {
		step := f.shot * (len(f.frames) - 1) / max(steps-1, 1)
		caption := f.caption(step)
		if frame := &f.frames[step]; len(frame.Fresh)+len(frame.Flows)+len(frame.Before) > 0 {
			for i := range stills {
				f.take(step, float64(i)/float64(stills), caption, motionSeconds/float64(stills))
			}
		}
		f.take(step, 1, caption, restSeconds)
		if f.defs.Len()+f.size > maxBytes && (stills > 0 || steps > 2) {
			return false
		}
	}
	f.stills[len(f.stills)-1].seconds += endSeconds
	return true
}

// take adds the picture of a step at a time, or lengthens the last still if it is the same.
func (f *film) take(step int, time float64, caption string, seconds float64) {
	in := f.base
	in.Frame, in.Time = &f.frames[step], time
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
	f.size += uses.Len()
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

// caption returns a reference to the band under the drawing at a step.
func (f *film) caption(step int) string {
	camera, theme := f.base.Camera, scene.Theme(f.base.Dark)
	counter := fmt.Sprintf("%d / %d", step+1, len(f.frames))
	labels := []scene.Label{{
		Text: counter, X: camera.Width - captionMargin, Y: camera.Height + captionMargin + captionSize/2,
		Align: scene.End, Size: captionSize - 3, Colour: theme.Muted,
	}}
	if step < len(f.captions) {
		room := camera.Width - 3*captionMargin - scene.TextWidth(counter, captionSize)
		for i, line := range scene.Wrap(f.captions[step], captionSize, room, captionLines) {
			labels = append(labels, scene.Label{
				Text: line, X: captionMargin, Y: labels[0].Y + float64(i)*captionLeading,
				Align: scene.Start, Size: captionSize, Colour: theme.Ink,
			})
		}
	}
	f.lines = max(f.lines, len(labels)-1, 1)
	band := fmt.Sprintf(`<rect y="%s" width="100%%" height="100%%"%s/><rect y="%[1]s" width="%.1[3]f%%" height="2"%s/>`, number(camera.Height),
		svgPaint("fill", theme.Panel), 100*float64(step+1)/float64(len(f.frames)), svgPaint("fill", theme.Accent))
	return f.use(band + svgLabels(labels, theme.Paper))
}

func (f *film) write(w io.Writer) error {
	var doc bytes.Buffer
	camera := f.base.Camera
	openSVG(&doc, camera.Width, camera.Height+captionMargin+float64(f.lines)*captionLeading+4, scene.Theme(f.base.Dark).Paper)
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
