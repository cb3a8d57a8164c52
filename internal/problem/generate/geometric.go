package generate

// The measures of a geometric graph, in world units.
const (
	room      = 110 * 110 // the area for each node
	apart     = 70        // no two nodes are closer
	reach     = 185       // no edge is longer
	clearance = 26        // no edge comes closer to a third node
)

// point has whole coordinates, since products of floats may round differently between processors.
type point struct{ x, y int }

func (p point) minus(q point) point { return point{p.x - q.x, p.y - q.y} }

func (p point) dot(q point) int { return p.x*q.x + p.y*q.y }

// cellGrid is a uniform grid for finding neighbours. Its square cells are as wide as
// reach, and it has a border of empty ones.
type cellGrid struct {
	points  []point
	cells   [][]int
	columns int
}

func (f *cellGrid) cell(p point) int { return (p.y/reach+1)*f.columns + p.x/reach + 1 }

// near appends the points that are less than radius, at most reach, away from p.
func (f *cellGrid) near(list []int, p point, radius int) []int {
	for row := -1; row <= 1; row++ {
		middle := f.cell(p) + row*f.columns
		for _, cell := range f.cells[middle-1 : middle+2] {
			for _, v := range cell {
				if d := f.points[v].minus(p); d.dot(d) < radius*radius {
					list = append(list, v)
				}
			}
		}
	}
	return list
}

// geometric makes a random geometric graph. It scatters nodes over a landscape
// rectangle by Poisson-disc sampling (dart throwing), and joins those within reach of
// each other, unless a third lies in the way. The mean degree nears 7.
func (m *maker) geometric() {
	height := intSqrt(m.n*(room/100)*2/3) * 10
	width := height * 3 / 2
	f := cellGrid{columns: width/reach + 3}
	f.cells = make([][]int, f.columns*(height/reach+3))
	var near []int
	// The loop ends because there is room to spare: the discs that the nodes keep clear
	// add up to 1.3 times the area, and dart throwing saturates only at 2.2 times.
	for len(f.points) < m.n {
		p := point{m.IntN(width), m.IntN(height)}
		near = f.near(near[:0], p, apart)
		if len(near) == 0 {
			m.place(len(f.points), p.x, p.y)
			f.cells[f.cell(p)] = append(f.cells[f.cell(p)], len(f.points))
			f.points = append(f.points, p)
		}
	}
	for u, p := range f.points {
		near = f.near(near[:0], p, reach)
		for _, v := range near {
			if u < v && f.unobstructed(p, f.points[v], near) {
				m.join(u, v)
			}
		}
	}
}

// unobstructed reports whether none of some points lies on the way from a to b.
func (f *cellGrid) unobstructed(a, b point, points []int) bool {
	way := b.minus(a)
	length := way.dot(way)
	for _, v := range points {
		d := f.points[v].minus(a)
		along, across := d.dot(way), d.x*way.y-d.y*way.x
		if 0 < along && along < length && across*across < clearance*clearance*length {
			return false
		}
	}
	return true
}
