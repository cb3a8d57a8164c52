package scene

import "math"

// space records which parts of the view are taken, on a grid that moves with
// the drawing, so that labels keep their places during a pan.
type space struct {
	view          box
	origin        point
	columns, rows int
	cells         []use
	budget        int // how many more cells lines may mark
}

// use is what is in a cell.
type use uint8

const (
	crossed use = 1 << iota // by a line, which a label would rather not cover
	grazed                  // by a faint line, which a label may cover with its halo
	taken                   // by a node, a mark or a label, which it must not
)

const cellSize = 3

// reset clears the record. One that is not wanted has no cells, and costs nothing.
func (s *space) reset(c Camera, wanted bool) {
	o := c.project(0, 0)
	*s = space{cells: s.cells[:0]}
	if wanted && c.Width > 0 && c.Height > 0 {
		s.view = box{hi: point{c.Width, c.Height}}
		s.origin = point{math.Mod(o.x, cellSize) - cellSize, math.Mod(o.y, cellSize) - cellSize}
		s.columns, s.rows, s.budget = int(c.Width/cellSize)+4, int(c.Height/cellSize)+4, 25_000
		s.cells = zeroed(s.cells, s.columns*s.rows)
	}
}

// window returns the half-open ranges of the cells whose centres are in a box.
func (s *space) window(b box) (x0, y0, x1, y1 int) {
	index := func(offset float64, limit int) int { return int(clamp(offset/cellSize+0.5, 0, float64(limit))) }
	return index(b.lo.x-s.origin.x, s.columns), index(b.lo.y-s.origin.y, s.rows),
		index(b.hi.x-s.origin.x, s.columns), index(b.hi.y-s.origin.y, s.rows)
}

func (s *space) take(b box) {
	x0, y0, x1, y1 := s.window(b)
	for y := y0; y < y1; y++ {
		for x := x0; x < x1; x++ {
			s.cells[y*s.columns+x] |= taken
		}
	}
}

// occupy takes a disc, as near as three boxes cover it.
func (s *space) occupy(disc spot) {
	d := 2 * disc.r
	if disc.r < ringRadius {
		s.take(boxAround(disc.at, point{d + 0.3, d + 0.3}))
		return
	}
	s.take(boxAround(disc.at, point{d, d * 0.55}))
	s.take(boxAround(disc.at, point{d * 0.8, d * 0.8}))
	s.take(boxAround(disc.at, point{d * 0.55, d}))
}

// trace marks the cells that a curve crosses, until a dense drawing has used up the budget.
func (s *space) trace(k curve) {
	if s.budget <= 0 || !s.view.meets(k.bounds()) {
		return
	}
	steps := math.Ceil(k.length() / cellSize)
	if steps > 400 {
		before, after := k.split(0.5)
		s.trace(before)
		s.trace(after)
		return
	}
	s.budget -= int(steps)
	for i := 0.5; i < steps; i++ {
		p := k.a.towards(k.d, i/steps)
		if !k.straight {
			p = k.at(i / steps)
		}
		s.mark(p, crossed)
	}
}

// cell returns the cell at a point, or nil outside the view.
func (s *space) cell(p point) *use {
	if len(s.cells) == 0 || !s.view.holds(p) {
		return nil
	}
	return &s.cells[int((p.y-s.origin.y)/cellSize)*s.columns+int((p.x-s.origin.x)/cellSize)]
}

func (s *space) mark(p point, u use) {
	if c := s.cell(p); c != nil {
		*c |= u
	}
}

// lined reports whether any line may run through a box.
func (s *space) lined(b box) bool {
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

func (s *space) isTaken(p point) bool {
	c := s.cell(p)
	return c != nil && *c >= taken
}

// cost counts the crossed cells in a box. It is infinite if any is taken, or the box leaves the view.
func (s *space) cost(b box) float64 {
	if !s.view.covers(b) {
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
