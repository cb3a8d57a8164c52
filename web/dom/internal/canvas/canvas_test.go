//go:build !js

package canvas_test

import (
	"encoding/base64"
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/assets/examples"
	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/tools/browser"
)

const drawing = "#drawing"

func link(in *model.Instance, algorithm string, step int) string {
	return "#" + share.Encode(share.State{Instance: in, Drawn: true, Algorithm: algorithm, Step: step})
}

func waitForAnswer(p *browser.Page) {
	p.WaitFor(browser.TestID("result-cost"))
	p.Wait(`!document.querySelector("[data-busy]")`)
	p.Frames(2)
}

// unlike is a JavaScript function from the address of an image to the share of
// the drawing's ink that the image lacks or adds, judged in squares of 8 pixels.
const unlike = `async address => {
	const screen = document.querySelector("#drawing"), image = new Image(), side = 8
	image.src = address
	await image.decode()
	const [a, b] = [screen, image].map(source => {
		const c = new OffscreenCanvas(screen.width, screen.height).getContext("2d")
		c.drawImage(source, 0, 0, screen.width, screen.height)
		const {data, width, height} = c.getImageData(0, 0, screen.width, screen.height), squares = new Float64Array(4 * width * (height / side + 1))
		for (let i = 0; i < data.length; i++) {
			const x = (i >> 2) % width, y = (i >> 2) / width
			squares[4 * ((y / side | 0) * width + (x / side | 0)) + i % 4] += data[i] - data[i % 4]
		}
		return squares
	})
	return a.reduce((sum, ink, i) => sum + Math.abs(ink - b[i]), 0) / a.reduce((sum, ink) => sum + Math.abs(ink), 0)
}`

func TestTheCanvasShowsWhatTheSVGHolds(t *testing.T) {
	p := browser.Serve(t).Open("", browser.ReducedMotion)
	var last []byte
	differs := func(svg []byte) float64 {
		return browser.Eval[float64](p, "("+unlike+")("+browser.Quote("data:image/svg+xml;base64,"+base64.StdEncoding.EncodeToString(svg))+")")
	}
	for _, e := range examples.All() {
		if e.Algorithm != "biset" { // whose regions, demands and candidates have most of the styles
			continue
		}
		in := e.Instance()
		in.Name = e.Name
		p.Go(link(in, e.Algorithm, 3))
		p.WaitExact("#name", e.Name)
		waitForAnswer(p)
		p.ClickText(".bar button", "Menu")
		p.ClickText("#menu button", "Export")
		_, svg := p.Download(func() { p.ClickText("#export strong", "SVG") })
		assert.Less(t, differs(svg), 0.2, e.Name)
		if last != nil {
			assert.Greater(t, differs(last), 0.5, "the picture before %s", e.Name)
		}
		last = svg
	}
	assert.NotNil(t, last)
}
