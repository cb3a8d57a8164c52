//go:build js && wasm

package dom

import (
	"math"
	"slices"
	"strings"
	"syscall/js"
	"time"

	"wellspring/internal/render/picture"
	"wellspring/internal/render/scene"
	"wellspring/web/dom/internal/canvas"
)

// offscreen returns a canvas that is not in the page, with its painter.
func (p *page) offscreen(scale float64) (js.Value, *canvas.Canvas) {
	element := p.document.Call("createElement", "canvas")
	painter := canvas.New(element)
	painter.Scale = scale
	return element, painter
}

// readBlob passes on the content of a blob, or nil if it has none.
func (p *page) readBlob(blob js.Value, then func([]byte)) {
	if !blob.Truthy() || blob.Get("size").Int() == 0 {
		p.change(func() { then(nil) })
		return
	}
	await(blob.Call("arrayBuffer"), func(buffer js.Value, ok bool) {
		var data []byte
		if ok {
			data = toBytes(js.Global().Get("Uint8Array").New(buffer))
		}
		p.change(func() { then(data) })
	})
}

// EncodePNG encodes pictures side by side, at two device pixels for each of their own.
func (p *page) EncodePNG(stills []*scene.Scene, then func([]byte)) {
	const scale = 2
	lefts, width, height := picture.Beside(stills)
	element, paper := p.offscreen(scale)
	paper.Paint(&scene.Scene{Width: width, Height: height, Paper: stills[0].Paper})
	for i, still := range stills {
		part, painter := p.offscreen(scale)
		painter.Paint(still)
		element.Call("getContext", "2d").Call("drawImage", part, math.Round(lefts[i]*scale)/scale, 0, part.Get("width").Float()/scale, part.Get("height").Float()/scale)
	}
	var done js.Func
	done = callback(func(blob js.Value) {
		done.Release()
		p.readBlob(blob, then)
	})
	element.Call("toBlob", done, "image/png")
}

// videoTypes lists the encodings by how many slide programs play them.
var videoTypes = []string{"video/mp4;codecs=avc1", "video/webm;codecs=vp9", "video/webm"}

// Record plays a reel on a canvas of its own, which the browser records.
func (p *page) Record(reel *picture.Reel, wanted func() bool, then func(file []byte, extension string)) {
	const frame, bitsPerSecond, widest = time.Second / 30, 4_000_000, 1280
	first, scale := reel.At(0), 2.0
	if max(first.Width, first.Height) > widest {
		scale = 1
	}
	element, painter := p.offscreen(scale)
	painter.Paint(first)
	var recorder js.Value
	var mediaType string
	if try(func() {
		class := js.Global().Get("MediaRecorder")
		mediaType = videoTypes[max(0, slices.IndexFunc(videoTypes, func(t string) bool { return class.Call("isTypeSupported", t).Bool() }))]
		recorder = class.New(element.Call("captureStream"), object{"mimeType": mediaType, "videoBitsPerSecond": bitsPerSecond})
		recorder.Call("start")
	}) != nil {
		then(nil, "")
		return
	}
	extension, _, _ := strings.Cut(strings.TrimPrefix(mediaType, "video/"), ";")
	listen(recorder, "dataavailable", func(e js.Value) {
		if wanted() {
			p.readBlob(e.Get("data"), func(file []byte) { then(file, extension) })
		}
	})
	began := time.Now()
	var paint func()
	paint = func() {
		switch at := time.Since(began).Seconds(); {
		case recorder.Get("state").String() == "inactive": // it has failed, and has said so by its data
		case at < reel.Seconds && wanted():
			painter.Paint(reel.At(at))
			p.After(frame, paint)
		default:
			recorder.Call("stop")
		}
	}
	paint()
}
