package picture

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"wellspring/internal/render/paint"
)

// The size of a TikZ picture.
const (
	pointsPerPixel = 0.75
	maxPoints      = 3000 // a larger picture is scaled down: TeX's lengths end at 16,383 pt
	shapesPerPath  = 50   // TeX takes quadratic time over one path
)

// tikzDocument needs only what every installation of TikZ has. It takes the
// page's width and height, the length of a pixel, and the picture.
const tikzDocument = `%% A picture from Wellspring. Compile it with pdflatex, or copy the tikzpicture
%% into a document that loads TikZ.
\documentclass{article}
\usepackage[paperwidth=%s, paperheight=%s, margin=0pt]{geometry}
\usepackage{tikz}
\begin{document}
\shipout\vbox{\kern-1in\moveleft1in\hbox{%%
\begin{tikzpicture}[x=%.4[3]fpt, y=-%.4[3]fpt, line join=round, inner sep=0pt, font=\sffamily\fontsize{10}{12}\selectfont]
%s%s\end{tikzpicture}%%
}}
\end{document}
`

// TikZ writes one or more scenes, side by side, as a LaTeX document of one page for pdflatex, in ASCII.
// A character that TeX's standard fonts lack is shown by its code, as [U+6771].
func TikZ(w io.Writer, scenes ...*paint.Scene) error {
	lefts, width, height := Beside(scenes)
	t := tikz{unit: min(pointsPerPixel, maxPoints/max(width, height, 1)), defined: map[string]bool{}}
	page := func(width, height float64) string {
		return fmt.Sprintf("(0,0) rectangle (%s,%s);\n", number(width), number(height))
	}
	fmt.Fprintf(&t.body, `\clip %s\fill[%s] %[1]s`, page(width, height), t.colour(scenes[0].Paper))
	for i, s := range scenes {
		if len(scenes) > 1 {
			fmt.Fprintf(&t.body, "\\begin{scope}[shift={(%s,0)}]\n\\clip %s", number(lefts[i]), page(s.Width, s.Height))
		}
		for _, b := range s.Batches {
			t.batch(b)
		}
		for _, l := range s.Labels {
			t.label(l, s.Paper)
		}
		if len(scenes) > 1 {
			t.body.WriteString("\\end{scope}\n")
		}
	}
	_, err := fmt.Fprintf(w, tikzDocument, t.length(max(width, 2)), t.length(max(height, 2)), t.unit, &t.colours, &t.body)
	return err
}

type tikz struct {
	unit          float64 // points for a pixel
	defined       map[string]bool
	colours, body bytes.Buffer
}

// colour returns the name of a colour, which it defines if it is new.
func (t *tikz) colour(c paint.Colour) string {
	code := strings.ToUpper(c.Hex()[1:])
	if !t.defined[code] {
		t.defined[code] = true
		fmt.Fprintf(&t.colours, "\\definecolor{c%s}{HTML}{%[1]s}\n", code)
	}
	return "c" + code
}

func (t *tikz) length(pixels float64) string { return fmt.Sprintf("%.2fpt", pixels*t.unit) }

// paint gives the options that set the fill, draw or text colour.
func (t *tikz) paint(what string, c paint.Colour) string {
	if c.Opacity() < 1 {
		return fmt.Sprintf("%[1]s=%[2]s, %[1]s opacity=%.2[3]f", what, t.colour(c), c.Opacity())
	}
	return what + "=" + t.colour(c)
}

func (t *tikz) style(s paint.Style) string {
	var options []string
	if s.Fill != 0 {
		options = append(options, t.paint("fill", s.Fill))
	}
	if s.Stroke != 0 {
		options = append(options, t.paint("draw", s.Stroke), "line width="+t.length(s.Width))
	}
	if s.Gap > 0 {
		options = append(options, "dash pattern=on "+t.length(s.Dash)+" off "+t.length(s.Gap))
	}
	if s.Round {
		options = append(options, "line cap=round")
	}
	return strings.Join(options, ", ")
}

func (t *tikz) batch(b *paint.Batch) {
	open := `\path[` + t.style(b.Style) + "]"
	t.body.WriteString(open)
	for i, part := range b.Parts(shapesPerPath) {
		if i > 0 {
			t.body.WriteString(";\n" + open)
		}
		t.outline(part)
	}
	t.body.WriteString(";\n")
}

func (t *tikz) outline(o paint.Outline) {
	args := o.Args
	at := func(i int) string { return "(" + number(args[i]) + "," + number(args[i+1]) + ")" }
	for _, op := range o.Ops {
		switch op {
		case paint.Move:
			t.body.WriteString("\n  " + at(0))
		case paint.Line:
			t.body.WriteString(" -- " + at(0))
		case paint.Cubic:
			t.body.WriteString("\n    .. controls " + at(0) + " and " + at(2) + " .. " + at(4))
		case paint.Close:
			t.body.WriteString(" -- cycle")
		case paint.Circle:
			t.body.WriteString("\n  " + at(0) + " circle[radius=" + t.length(args[2]) + "]")
		}
		args = args[op.Arity():]
	}
}

// label writes a line of text. A patch of paper behind it stands for its halo.
func (t *tikz) label(l paint.Label, paper paint.Colour) {
	options := t.paint("text", l.Colour) + ", anchor=" +
		[...]string{paint.Middle: "base", paint.Start: "base west", paint.End: "base east"}[l.Align]
	if l.Halo {
		options += ", fill=" + t.colour(paper) + ", fill opacity=0.8, text opacity=1, inner sep=" + t.length(1)
	}
	text := texText(l.Text)
	if l.Bold {
		text = `\bfseries ` + text
	}
	// One font is scaled, since not every installation has each size.
	fmt.Fprintf(&t.body, "\\node[%s, scale=%.3f] at (%s,%s) {%s};\n", options, l.Size*t.unit/10, number(l.X), number(l.Y), text)
}
