package label

import (
	"math"

	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/internal/scratch"
)

// Space is an occupancy grid: it records which parts of the view are taken. The
// grid moves with the drawing, so that labels keep their places during a pan.
type Space struct {
	view          geom.Box
	origin        geom.Point
	columns, rows int
	cells         []use
	budget        int       // how many more cells lines may mark
	reach         []float64 // by node: how far the marks round it stand out
}

// use is what is in a cell.
type use uint8

const (
	crossed use = 1 << iota // by a line, which a label would rather not cover
	grazed                  // by a faint line, which a label may cover with its halo
	taken                   // by a node, a mark or a label, which it must not
)

const cellSize = 3

// reset clears the grid. A figure without text gets no cells, so that recording costs nothing.
func (s *Space) reset(f *figure.Figure) {
	c, o := f.Camera, f.Camera.Project(0, 0)
	*s = Space{cells: s.cells[:0], reach: scratch.Zeroed(s.reach, len(f.Discs))}
	if !f.Plain && c.Width > 0 && c.Height > 0 {
		s.view = f.View
		s.origin = geom.Pt(math.Mod(o.X, cellSize)-cellSize, math.Mod(o.Y, cellSize)-cellSize)
		s.columns, s.rows, s.budget = int(c.Width/cellSize)+4, int(c.Height/cellSize)+4, 25_000
		s.cells = scratch.Zeroed(s.cells, s.columns*s.rows)
	}
}

// window returns the half-open ranges of the cells whose centres are in a box.
func (s *Space) window(b geom.Box) (x0, y0, x1, y1 int) {
	index := func(offset float64, limit int) int { return int(geom.Clamp(offset/cellSize+0.5, 0, float64(limit))) }
	return index(b.Min.X-s.origin.X, s.columns), index(b.Min.Y-s.origin.Y, s.rows),
		index(b.Max.X-s.origin.X, s.columns), index(b.Max.Y-s.origin.Y, s.rows)
}

// Take keeps labels out of a box.
func (s *Space) Take(b geom.Box) {
	x0, y0, x1, y1 := s.window(b)
	for y := y0; y < y1; y++ {
		for x := x0; x < x1; x++ {
			s.cells[y*s.columns+x] |= taken
		}
	}
}

// Occupy keeps labels off a disc, which three boxes approximate.
func (s *Space) Occupy(disc geom.Disc) {
	d := 2 * disc.R
	if disc.R < figure.RingRadius {
		s.Take(geom.BoxAround(disc.At, geom.Pt(d+0.3, d+0.3)))
		return
	}
	s.Take(geom.BoxAround(disc.At, geom.Pt(d, d*0.55)))
	s.Take(geom.BoxAround(disc.At, geom.Pt(d*0.8, d*0.8)))
	s.Take(geom.BoxAround(disc.At, geom.Pt(d*0.55, d)))
}

// Trace marks the cells that a curve crosses, until a dense drawing has used up the budget.
func (s *Space) Trace(k geom.Curve) {
	if s.budget <= 0 || !s.view.Overlaps(k.Bounds()) {
		return
	}
	steps := math.Ceil(k.Length() / cellSize)
	if steps > 400 {
		before, after := k.Split(0.5)
		s.Trace(before)
		s.Trace(after)
		return
	}
	s.budget -= int(steps)
	for i := 0.5; i < steps; i++ {
		p := k.A.Towards(k.D, i/steps)
		if !k.Straight {
			p = k.At(i / steps)
		}
		s.mark(p, crossed)
	}
}

// cell returns the cell at a point, or nil outside the view.
func (s *Space) cell(p geom.Point) *use {
	if len(s.cells) == 0 || !s.view.Contains(p) {
		return nil
	}
	return &s.cells[int((p.Y-s.origin.Y)/cellSize)*s.columns+int((p.X-s.origin.X)/cellSize)]
}

func (s *Space) mark(p geom.Point, u use) {
	if c := s.cell(p); c != nil {
		*c |= u
	}
}

// lined reports whether any line may run through a box.
func (s *Space) lined(b geom.Box) bool {
	x0, y0, x1, y1 := s.window(b)
	for y := y0; y < y1; y++ {
		for _, u := range s.cells[y*s.columns+x0 : y*s.columns+x1] {
			if u&(crossed|grazed) != 0 {
				return true
			}
		}
	}
	return s.budget <= 0
}

// IsTaken reports whether a node, a mark or a label is at a point.
func (s *Space) IsTaken(p geom.Point) bool {
	c := s.cell(p)
	return c != nil && *c >= taken
}

// Penalty counts the crossed cells in a box. It is infinite if any is taken, or the box leaves the view.
func (s *Space) Penalty(b geom.Box) float64 {
	if !s.view.Covers(b) {
		return math.Inf(1)
	}
	x0, y0, x1, y1 := s.window(b)
	count := 0
	for y := y0; y < y1; y++ {
		for _, u := range s.cells[y*s.columns+x0 : y*s.columns+x1] {
			if u >= taken {
				return math.Inf(1)
			}
			count += int(u & crossed)
		}
	}
	return float64(count)
}

// Graze records a faint line through some points.
func (s *Space) Graze(points []geom.Point) {
	for _, p := range points {
		s.mark(p, grazed)
	}
}

// Cross records a line through some points, which labels would rather not cover.
func (s *Space) Cross(points []geom.Point) {
	for _, p := range points {
		s.mark(p, crossed)
	}
}

// Surround records a mark that stands out some way from a node, so that its labels stand further off.
func (s *Space) Surround(v int, reach float64) { s.reach[v] = max(s.reach[v], reach) }

// Reach is how far the marks round a node stand out.
func (s *Space) Reach(v int) float64 { return s.reach[v] }
