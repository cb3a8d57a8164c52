//go:build !js

package canvas_test

import (
	"bytes"
	"fmt"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/performance"
	"github.com/stretchr/testify/require"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/problem/generate"
	"wellspring/internal/render/layout"
	"wellspring/internal/tools/browser"
)

// BenchmarkPage reports, for each gesture, the processor time that the page's
// main thread takes for a frame, rasterising included. Run it with -benchtime 1x.
// It is the mean of 40 frames; for pan and zoom, at the slowest of six magnifications.
func BenchmarkPage(b *testing.B) {
	for _, network := range []struct {
		name  string
		nodes int
	}{{"kdl-754", 754}, {"world-3815", 3815}, {"geometric-10000", 10_000}} {
		name, in := instance(b, network.name, network.nodes)
		b.Run(name, func(b *testing.B) {
			p := browser.Serve(b).Open(link(in, "greedy", -1))
			waitForAnswer(p)
			browser.Call(p, performance.Enable, performance.EnableParams{TimeDomain: performance.EnableTimeDomainThreadTicks})
			const pan = `wheel({deltaX: i % 2 ? 3 : -3})`
			frameTime(p, pan) // while the code is still being optimised

			var panning, zooming float64
			for range 6 {
				panning = max(panning, frameTime(p, pan))
				zooming = max(zooming, frameTime(p, `wheel({deltaY: -1.1, ctrlKey: true})`))
			}
			frameTime(p, `wheel({deltaY: 6.6, ctrlKey: true})`)
			b.ReportMetric(panning, "pan-ms")
			b.ReportMetric(zooming, "zoom-ms")

			waitForAnswer(p)
			source := findSource(b, p)
			p.ClickAt(p.Box(drawing).At(0.01, 0.5))
			p.Press("Space")
			b.ReportMetric(max(frameTime(p, ""), frameTime(p, "")), "play-ms")
			p.Press("Space")

			p.MouseDown(source)
			b.ReportMetric(frameTime(p, fmt.Sprintf(`point({clientX: %g + 5 + i, clientY: %g})`, source.X, source.Y)), "drag-ms")
			p.MouseUp()
			b.ReportMetric(0, "ns/op")
		})
	}
}

// instance reads a network from the folder beside the repository, or else generates one of its size.
func instance(b *testing.B, name string, nodes int) (string, *model.Instance) {
	b.Helper()
	var in *model.Instance
	data, err := os.ReadFile(filepath.Join("../../../../../shared/bench", name+".json"))
	if err == nil {
		in, _, err = format.Read(data)
	} else {
		name = fmt.Sprint("generated-", nodes)
		in, err = generate.New(generate.Spec{Kind: "geometric", Nodes: nodes, MaxDemand: 4})
	}
	require.NoError(b, err)
	require.NoError(b, layout.Place(b.Context(), in))
	return name, in
}

// frameTime runs a statement before each frame until some have been painted, and returns the
// milliseconds for one. Frames in which nothing is painted add to the time, and not to the count.
func frameTime(p *browser.Page, statement string) float64 {
	const frames = 40
	start := threadSeconds(p)
	painted := browser.Eval[float64](p, fmt.Sprintf(`(async () => {
		const canvas = document.querySelector("#drawing"), box = canvas.getBoundingClientRect()
		const event = {bubbles: true, cancelable: true, clientX: box.x + box.width / 2, clientY: box.y + box.height / 2}
		const wheel = turn => canvas.dispatchEvent(new WheelEvent("wheel", {...event, ...turn}))
		const point = at => canvas.dispatchEvent(new PointerEvent("pointermove", {...event, pointerId: 1, pointerType: "mouse", buttons: 1, ...at}))
		const context = canvas.getContext("2d"), begin = CanvasRenderingContext2D.prototype.setTransform
		let painted = 0
		context.setTransform = (...matrix) => { painted++; begin.apply(context, matrix) }
		for (let i = 0; painted < %d; i++) { %s; await new Promise(requestAnimationFrame) }
		return painted
	})()`, frames, statement))
	return (threadSeconds(p) - start) * 1000 / painted
}

func threadSeconds(p *browser.Page) float64 {
	for _, m := range browser.Call(p, performance.GetMetrics, cdp.Empty{}).Metrics {
		if m.Name == "ThreadTime" {
			return m.Value
		}
	}
	return 0
}

// findSource returns a point in the lower half of the drawing that has a source's colour.
func findSource(b *testing.B, p *browser.Page) browser.Point {
	b.Helper()
	screen, err := png.Decode(bytes.NewReader(p.Screenshot()))
	require.NoError(b, err)
	box := p.Box(drawing)
	for y := box.At(0, 0.5).Y; y < box.Y+box.Height; y++ {
		for x := box.X; x < box.X+box.Width; x++ {
			if color.RGBAModel.Convert(screen.At(int(x), int(y))) == (color.RGBA{0x0b, 0x6b, 0xcb, 0xff}) {
				return browser.Point{X: x, Y: y}
			}
		}
	}
	require.FailNow(b, "no source is in view")
	return browser.Point{}
}
