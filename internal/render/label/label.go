// Package label words the text of a picture and places it. A caption is a node's
// name and numbers; a badge is a small pill about the step, such as a gain.
package label

import (
	"slices"

	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/route"
)

// How labels thin out. Text is the slowest thing to paint, and the first to clutter.
const (
	mostLabels   = 260
	mostAttempts = 500 // at placing captions, and again at placing links' labels
	mostGains    = 12
	anywhere     = 1000 // a tolerance that any free place meets
)

// Labeller labels one figure after another. The zero value is ready for Update.
// For each picture call Begin, draw the shapes and record them in Space, and
// then call Captions and Finish.
type Labeller struct {
	placer
	routes *route.Router
	words  wording

	noted  []int         // the nodes that have a badge about a cut or damage
	badged []*route.Link // the links that have a badge with their gain or their charge
	boxes  []geom.Box
}

// Update follows a figure and its routes, which have just been updated.
func (lb *Labeller) Update(f *figure.Figure, routes *route.Router, changed figure.Changes) {
	lb.Figure, lb.routes, lb.words.captions = f, routes, f.Captions
	if changed.Instance {
		lb.words.read(f.Instance)
	}
}

// Begin forgets the last picture, and directs the labels to a sheet.
func (lb *Labeller) Begin(sheet *paint.Sheet) {
	lb.Sheet, lb.tags, lb.lines = sheet, lb.tags[:0], 0
	lb.Space.reset(lb.Figure)
}

// Captions labels the nodes if they are large. Their captions then go before
// all other text, so that they keep their places from step to step.
func (lb *Labeller) Captions() {
	if lb.Radius >= figure.NumbersRadius {
		captioner{&lb.placer, &lb.words}.labelNodes()
	}
}

// Finish places the remaining text in order of importance, and puts all of it on the sheet.
func (lb *Labeller) Finish() {
	captions := captioner{&lb.placer, &lb.words}
	lb.labelRoot()
	lb.labelTrouble()
	lb.labelGains()
	lb.labelCharges()
	lb.labelLinks()
	if lb.Radius < figure.NumbersRadius {
		captions.labelNodes()
	}
	for _, v := range lb.WithHandles() {
		if lb.IsNode(v) {
			lb.uncover(geom.BoxAround(lb.HandleAt(v), geom.Pt(1.6*figure.HandleRadius, 1.6*figure.HandleRadius)))
		}
	}
	captions.labelPointed()
	lb.drawTags()
}

// Boxes returns the places of the labels so far, which are valid until the next call.
func (lb *Labeller) Boxes() []geom.Box {
	lb.boxes = lb.boxes[:0]
	for i := range lb.tags {
		lb.boxes = append(lb.boxes, lb.tags[i].frame)
	}
	return lb.boxes
}

// InCaption reports whether a point is in a node's caption.
func (lb *Labeller) InCaption(p geom.Point) bool {
	return slices.ContainsFunc(lb.tags, func(t tag) bool { return t.node > 0 && t.frame.Contains(p) })
}
