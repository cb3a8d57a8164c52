package picture

import (
	"fmt"
	"strings"

	"wellspring/internal/render/paint"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
)

// The band of captions under an animation.
const (
	captionSize    = 15
	captionLeading = 21
	captionMargin  = 20
	captionLines   = 16
)

func bandHeight(lines int) float64 { return captionMargin + float64(lines)*captionLeading + 4 }

// captionLabels sets a step's number, and then the lines of its sentence, in the band under a picture.
func captionLabels(base scene.Input, text string, step, steps int) []paint.Label {
	camera, theme := base.Camera, paint.Theme(base.Dark)
	top := camera.Height + captionMargin + captionSize/2
	labels := []paint.Label{{
		Text: fmt.Sprintf("%d / %d", step+1, steps), X: camera.Width - captionMargin, Y: top,
		Width: camera.Width, Align: paint.End, Size: captionSize - 3, Colour: theme.Muted,
	}}
	room := camera.Width - 2*captionMargin - paint.TextWidth(fmt.Sprintf("%d / %[1]d", steps), captionSize)
	for i, line := range paint.Wrap(text, captionSize, room, captionLines) {
		labels = append(labels, paint.Label{
			Text: line, X: captionMargin, Y: top + float64(i)*captionLeading, Width: room, Align: paint.Start, Size: captionSize, Colour: theme.Ink,
		})
	}
	return labels
}

// caption returns a reference to the band at a step: a bar of progress, the sentence and the step's number.
func (f *film) caption(step int) string {
	camera, theme, steps := f.base.Camera, paint.Theme(f.base.Dark), len(f.run.Steps)
	labels := captionLabels(f.base, f.run.Steps[step].Text, step, steps)
	f.lines = max(f.lines, len(labels)-1, 1)
	band := fmt.Sprintf(`<rect y="%s" width="100%%" height="100%%"%s/><rect y="%[1]s" width="%.1[3]f%%" height="2"%s/>`, number(camera.Height),
		svgPaint("fill", theme.Panel), 100*float64(step+1)/float64(steps), svgPaint("fill", theme.Accent))
	return f.use(band + colourMarks(svgLabels(labels, theme.Paper), &theme))
}

// colourMarks gives the marks in some text elements the colours of their regions.
func colourMarks(elements string, theme *paint.Palette) string {
	var out strings.Builder
	for piece, key := range trace.Marks(elements) {
		if key > 0 {
			piece = `<tspan font-weight="600"` + svgPaint("fill", theme.KeyColour(key)) + ">" + piece + "</tspan>"
		}
		out.WriteString(piece)
	}
	return out.String()
}
