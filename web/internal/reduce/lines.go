package reduce

import (
	"slices"
	"strings"

	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/check"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/thing"
)

// PointAtLine lights what a line made, or with the zero Line nothing.
func (p *Pane) PointAtLine(line chain.Line) {
	if line != p.line {
		p.line = line
		p.shell.Changed()
	}
}

// LitLines lists the lines that stand out: the one that is pointed at, or else those that made the thing
// that is pointed at or selected on either side.
func (p *Pane) LitLines() []chain.Line {
	image := p.reducer.Image
	if p.line.Number > 0 || image == nil || p.reducer.Fault != nil {
		return []chain.Line{p.line}
	}
	hover, cursor := p.canvas.Pointed()
	for i, t := range []scene.Target{p.hover, hover, p.cursor, cursor, p.picked(), p.editor.Selected()} {
		kind := slices.Index(thing.Kinds, t.Kind)
		if e := (gadget.Element{Kind: gadget.Kind(kind), Index: t.Index}); kind > 0 && i%2 == 0 {
			return image.LinesOf(e)
		} else if kind > 0 {
			return image.LinesOf(image.Counterparts(chain.Left, e)...)
		}
	}
	return nil
}

// Cause is what the check blames for a failure, or nil.
func (r *Reducer) Cause() *check.Cause {
	if report := r.Check.Current(); report != nil && r.Fault == nil {
		return report.Cause
	}
	return nil
}

// LineText is a line as it is written, without its comment.
func (r *Reducer) LineText(line chain.Line) string {
	lines := append(strings.Split(r.Steps[line.Step].Text, "\n"), "")
	text, _, _ := strings.Cut(lines[min(line.Number, len(lines))-1], "#")
	return strings.Join(strings.Fields(text), " ")
}

func targetsOf(elements []gadget.Element) []scene.Target {
	things := make([]scene.Target, len(elements))
	for i, e := range elements {
		things[i] = scene.Target{Kind: thing.Kinds[e.Kind], Index: e.Index}
	}
	return things
}
