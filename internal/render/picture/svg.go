// Package picture writes scenes as files: SVG, animated SVG and TikZ.
package picture

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"wellspring/internal/render/paint"
)

// SVG writes one or more scenes, side by side, as an SVG document in which text stays text.
func SVG(w io.Writer, scenes ...*paint.Scene) error {
	var doc bytes.Buffer
	lefts, width, height := Beside(scenes)
	openSVG(&doc, width, height, scenes[0].Paper)
	for i, s := range scenes {
		if len(scenes) > 1 { // an inner document clips its content
			fmt.Fprintf(&doc, `<svg x="%s" width="%s" height="%s">`+"\n", number(lefts[i]), number(s.Width), number(s.Height))
		}
		for _, b := range s.Batches {
			doc.WriteString(svgPath(b))
		}
		doc.WriteString(svgLabels(s.Labels, s.Paper))
		if len(scenes) > 1 {
			doc.WriteString("</svg>\n")
		}
	}
	doc.WriteString("</svg>\n")
	_, err := doc.WriteTo(w)
	return err
}

// Beside lays scenes out in a row, and returns where each begins and the size of them all.
func Beside(scenes []*paint.Scene) (lefts []float64, width, height float64) {
	for _, s := range scenes {
		lefts, width, height = append(lefts, width), width+s.Width, max(height, s.Height)
	}
	return lefts, width, height
}

var xmlText = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

func number(x float64) string { return string(paint.AppendNumber(nil, x)) }

func openSVG(doc *bytes.Buffer, width, height float64, paper paint.Colour) {
	fmt.Fprintf(doc, `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" `+
		`width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s" font-family="%[3]s" stroke-linejoin="round">`+"\n"+
		`<rect width="%[1]s" height="%[2]s"%[4]s/>`+"\n", number(width), number(height), paint.Font, svgPaint("fill", paper))
}

// svgPaint gives the attributes that set the fill or the stroke to a colour.
func svgPaint(what string, c paint.Colour) string {
	switch {
	case c == 0:
		return fmt.Sprintf(` %s="none"`, what)
	case c.Opacity() < 1:
		return fmt.Sprintf(` %[1]s="%[2]s" %[1]s-opacity="%.2[3]f"`, what, c.Hex(), c.Opacity())
	default:
		return fmt.Sprintf(` %s="%s"`, what, c.Hex())
	}
}

// svgPath gives a batch as an element.
func svgPath(b *paint.Batch) string {
	style := svgPaint("fill", b.Fill)
	if b.Stroke != 0 {
		style += svgPaint("stroke", b.Stroke) + ` stroke-width="` + number(b.Width) + `"`
	}
	if b.Gap > 0 {
		style += ` stroke-dasharray="` + number(b.Dash) + " " + number(b.Gap) + `"`
	}
	if b.Round {
		style += ` stroke-linecap="round"`
	}
	return "<path" + style + ` d="` + string(b.AppendSVG(nil)) + "\"/>\n"
}

// svgLabels gives labels as elements. A halo is a text of its own, because
// office programs ignore paint-order.
func svgLabels(labels []paint.Label, paper paint.Colour) string {
	var halos, texts bytes.Buffer
	for _, l := range labels {
		place := fmt.Sprintf(`<text x="%s" y="%s" font-size="%s" text-anchor="%s"`, number(l.X), number(l.Y), number(l.Size),
			[...]string{paint.Middle: "middle", paint.Start: "start", paint.End: "end"}[l.Align])
		if l.Bold {
			place += ` font-weight="600"`
		}
		content := ">" + xmlText.Replace(l.Text) + "</text>\n"
		if l.Halo {
			halos.WriteString(place + content)
		}
		texts.WriteString(place + svgPaint("fill", l.Colour) + content)
	}
	if halos.Len() == 0 {
		return texts.String()
	}
	return `<g aria-hidden="true" fill="none"` + svgPaint("stroke", paper) + ` stroke-width="` + number(paint.HaloWidth) + "\">\n" +
		halos.String() + "</g>\n" + texts.String()
}
