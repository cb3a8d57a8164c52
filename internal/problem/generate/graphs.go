package generate

import "math"

// spacing is the length of a comfortable edge, in world units.
const spacing = 120

// intSqrt is the square root, rounded down. Every platform rounds math.Sqrt alike.
func intSqrt(n int) int { return int(math.Sqrt(float64(n))) }

// grid fills a landscape rectangle row by row, with no gap in the last row if n allows.
func (m *maker) grid() {
	rows := max(intSqrt(m.n*2/3), 1)
	for r := intSqrt(m.n); 3*r*r >= m.n; r-- {
		if m.n%r == 0 {
			rows = r
			break
		}
	}
	columns := (m.n + rows - 1) / rows
	for v := range m.n {
		m.place(v, v%columns*spacing, v/columns*spacing)
		if v%columns > 0 {
			m.join(v-1, v)
		}
		if v >= columns {
			m.join(v-columns, v)
		}
	}
}

// ring runs clockwise from the top.
func (m *maker) ring() {
	radius := float64(max(spacing, 16*m.n)) // even, so that no coordinate lies halfway between two units
	for v := range m.n {
		sin, cos := math.Sincos(2 * math.Pi * float64(v) / float64(m.n))
		m.place(v, int(math.Round(radius*sin)), -int(math.Round(radius*cos)))
		if v+1 < m.n || m.n > 2 {
			m.join(v, (v+1)%m.n)
		}
	}
}

// tree gives each node up to three children, level by level. A small one is
// drawn in layers; a large one would be a thin strip.
func (m *maker) tree() {
	const layered, leafGap = 48, 90
	first := make([]int, m.n+1) // the children of v are first[v] up to first[v+1]
	first[0] = 1
	for v := range m.n {
		children := m.IntN(4)
		if first[v] == v+1 { // the last node that can still branch
			children = 2 + m.IntN(2)
		}
		first[v+1] = min(first[v]+children, m.n)
		for child := first[v]; child < first[v+1]; child++ {
			m.join(v, child)
		}
	}
	if m.n > layered {
		return
	}
	leaves := 0
	var draw func(v, depth int)
	draw = func(v, depth int) {
		if first[v] == first[v+1] {
			m.place(v, leaves*leafGap, depth*spacing)
			leaves++
			return
		}
		for child := first[v]; child < first[v+1]; child++ {
			draw(child, depth+1)
		}
		m.place(v, int(m.in.Nodes[first[v]].X+m.in.Nodes[first[v+1]-1].X)/2, depth*spacing)
	}
	draw(0, 0)
}

// random is a random tree with further random edges, for a mean degree of about 3.
func (m *maker) random() {
	joined := make(map[[2]int]bool, 2*m.n)
	add := func(u, v int) {
		if pair := [2]int{min(u, v), max(u, v)}; u != v && !joined[pair] {
			joined[pair] = true
			m.join(pair[0], pair[1])
		}
	}
	for v := 1; v < m.n; v++ {
		add(m.IntN(v), v)
	}
	for want := min(3*m.n/2, m.n*min(m.n-1, 3)/2); len(joined) < want; {
		add(m.IntN(m.n), m.IntN(m.n))
	}
}

// scaleFree is preferential attachment (Barabási and Albert): each node is joined to
// two earlier ones, drawn in proportion to their degrees. A random end of a random
// edge has just that distribution, so the time is linear.
func (m *maker) scaleFree() {
	if m.n > 1 {
		m.join(0, 1)
	}
	for v := 2; v < m.n; v++ {
		earlier := m.in.Edges
		end := func() int {
			e := earlier[m.IntN(len(earlier))]
			return [2]int{e.From, e.To}[m.IntN(2)]
		}
		a, b := end(), end()
		for a == b {
			b = end()
		}
		m.join(a, v)
		m.join(b, v)
	}
}
