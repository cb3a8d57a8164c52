package scene

import "slices"

// layer is a depth in the picture. Within one, styles are painted in order of first use.
type layer uint8

const (
	gridLayer layer = iota
	regionLayer
	innerLayer
	glowLayer
	selectionLayer
	rootLayer
	offerLayer
	edgeLayer
	boughtLayer
	flowLayer
	pathLayer
	dotLayer
	rimLayer
	discLayer
	ringLayer
	gapLayer
	sourceLayer
	markLayer
	glyphLayer
	pointerLayer
	tagLayer
	toolLayer
	toolGlyphLayer
)

// sheet collects shapes into a scene, reusing the memory of the last one.
type sheet struct {
	scene Scene
	pool  []*Batch
	used  int
}

func (s *sheet) reset(c Camera, paper Colour) {
	s.used = 0
	s.scene = Scene{Width: c.Width, Height: c.Height, Paper: paper, Batches: s.scene.Batches[:0], Labels: s.scene.Labels[:0]}
}

// pen returns the outline that is painted in a style at a depth.
func (s *sheet) pen(depth layer, style Style) *Outline {
	for _, b := range s.pool[:s.used] {
		if b.layer == depth && b.Style == style {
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

func (s *sheet) fill(depth layer, c Colour) *Outline { return s.pen(depth, Style{Fill: c}) }

func (s *sheet) stroke(depth layer, c Colour, width float64) *Outline {
	return s.pen(depth, Style{Stroke: c, Width: width})
}

// brush is stroke with round ends.
func (s *sheet) brush(depth layer, c Colour, width float64) *Outline {
	return s.pen(depth, Style{Stroke: c, Width: width, Round: true})
}

func (s *sheet) finish() *Scene {
	for _, b := range s.pool[:s.used] {
		if len(b.Ops) > 0 && (b.Fill|b.Stroke).Opacity() > 0 {
			s.scene.Batches = append(s.scene.Batches, b)
		}
	}
	slices.SortStableFunc(s.scene.Batches, func(a, b *Batch) int { return int(a.layer) - int(b.layer) })
	return &s.scene
}
