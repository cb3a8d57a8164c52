package paint

import (
	"slices"

	"wellspring/internal/render/geom"
)

// Layer is a depth in the picture. Within one, styles are painted in order of first use.
type Layer uint8

// The layers, from the back to the front.
const (
	GridLayer Layer = iota
	RegionLayer
	InnerLayer
	LitLayer
	GlowLayer
	SelectionLayer
	RootLayer
	OfferLayer
	EdgeLayer
	BoughtLayer
	FlowLayer
	PathLayer
	DotLayer
	RimLayer
	DiscLayer
	RingLayer
	GapLayer
	SourceLayer
	MarkLayer
	GlyphLayer
	PointerLayer
	KeyLayer
	TagLayer
	MeterLayer
	ToolLayer
	ToolGlyphLayer
)

// Sheet collects shapes and labels into a scene, reusing the memory of the last one.
type Sheet struct {
	Scene
	pool []*Batch
	used int
}

// Reset begins an empty scene of a size.
func (s *Sheet) Reset(size geom.Point, paper Colour) {
	s.used = 0
	s.Scene = Scene{Width: size.X, Height: size.Y, Paper: paper, Batches: s.Batches[:0], Labels: s.Labels[:0]}
}

// Pen returns the outline that is painted in a style at a depth.
func (s *Sheet) Pen(depth Layer, style Style) *Outline {
	for _, b := range s.pool[:s.used] {
		if b.Layer == depth && b.Style == style {
			return &b.Outline
		}
	}
	if s.used == len(s.pool) {
		s.pool = append(s.pool, new(Batch))
	}
	b := s.pool[s.used]
	s.used++
	*b = Batch{style, Outline{b.Ops[:0], b.Args[:0]}, depth}
	return &b.Outline
}

// Fill is Pen for filled shapes.
func (s *Sheet) Fill(depth Layer, c Colour) *Outline { return s.Pen(depth, Style{Fill: c}) }

// Stroke is Pen for solid lines.
func (s *Sheet) Stroke(depth Layer, c Colour, width float64) *Outline {
	return s.Pen(depth, Style{Stroke: c, Width: width})
}

// RoundStroke is Stroke with round ends.
func (s *Sheet) RoundStroke(depth Layer, c Colour, width float64) *Outline {
	return s.Pen(depth, Style{Stroke: c, Width: width, Round: true})
}

// Finish returns the scene, which is valid until the next Reset.
func (s *Sheet) Finish() *Scene {
	for _, b := range s.pool[:s.used] {
		if len(b.Ops) > 0 && (b.Fill|b.Stroke).Opacity() > 0 {
			s.Batches = append(s.Batches, b)
		}
	}
	slices.SortStableFunc(s.Batches, func(a, b *Batch) int { return int(a.Layer) - int(b.Layer) })
	return &s.Scene
}
