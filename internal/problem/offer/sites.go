package offer

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"wellspring/core/model"
)

// earthRadius is in kilometres.
const earthRadius = 6371

// ErrNowhere is the refusal of an instance in which no node has a place.
var ErrNowhere = errors.New("no node has coordinates, so a link has no length")

// point is a place in the plane, or on the unit sphere. There, a straight chord is longer just if the great circle is.
type point [3]float64

// sites is where the nodes of an instance are.
type sites struct {
	globe       bool
	at          []point // by node
	guessed     []int
	unsure      []bool  // by node: it is one of those
	margin      float64 // the chord by which a guess is taken to be off
	order, rank []int   // the nodes along the first axis, and each node's place in that order
}

// Kilometres reports whether lengths are measured on the globe, which they are if any node has a longitude and a latitude.
func Kilometres(in *model.Instance) bool {
	return slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.Located })
}

func survey(in *model.Instance) (*sites, error) {
	const radian = math.Pi / 180
	s := &sites{globe: Kilometres(in), at: make([]point, len(in.Nodes)), unsure: make([]bool, len(in.Nodes)), rank: make([]int, len(in.Nodes))}
	for v, n := range in.Nodes {
		switch lon, lat := n.Lon*radian, n.Lat*radian; {
		case n.Located:
			s.at[v] = point{math.Cos(lat) * math.Cos(lon), math.Cos(lat) * math.Sin(lon), math.Sin(lat)}
		case n.Placed && !s.globe:
			s.at[v] = point{n.X, n.Y}
		default:
			s.guessed, s.unsure[v] = append(s.guessed, v), true
		}
		s.order = append(s.order, v)
	}
	if len(s.guessed) == len(in.Nodes) && len(in.Nodes) > 0 {
		return nil, ErrNowhere
	}
	s.guess(in)
	s.margin = s.medianLink(in)
	s.widestFirst()
	slices.SortFunc(s.order, func(u, v int) int { return cmp.Or(cmp.Compare(s.at[u][0], s.at[v][0]), u-v) })
	for i, v := range s.order {
		s.rank[v] = i
	}
	return s, nil
}

// guess puts each node without a place at the mean of its neighbours, as in Tutte's embedding. It starts from the
// place of the node that is drawn nearest to it, which is where one without any such neighbour stays.
func (s *sites) guess(in *model.Instance) {
	const sweeps, mostCompared = 200, 20_000_000
	if len(s.guessed) == 0 {
		return
	}
	beside := map[int][]int{}
	known := slices.DeleteFunc(slices.Clone(s.order), func(v int) bool { return s.unsure[v] })
	known = known[:min(len(known), 1+mostCompared/len(s.guessed))]
	for _, e := range in.Edges {
		for _, ends := range [][2]int{{e.From, e.To}, {e.To, e.From}} {
			if s.unsure[ends[0]] && e.From != e.To {
				beside[ends[0]] = append(beside[ends[0]], ends[1])
			}
		}
	}
	for _, v := range s.guessed {
		apart := func(w int) float64 { return math.Hypot(in.Nodes[w].X-in.Nodes[v].X, in.Nodes[w].Y-in.Nodes[v].Y) }
		s.at[v] = s.at[slices.MinFunc(known, func(a, b int) int { return cmp.Compare(apart(a), apart(b)) })]
	}
	for range sweeps {
		for _, v := range s.guessed {
			s.centre(v, beside[v])
		}
	}
}

// medianLink is the median chord of the edges between two different known places, or 0 if there are none.
func (s *sites) medianLink(in *model.Instance) float64 {
	var chords []float64
	for _, e := range in.Edges {
		if !s.unsure[e.From] && !s.unsure[e.To] && s.at[e.From] != s.at[e.To] {
			chords = append(chords, s.chord(e.From, e.To))
		}
	}
	slices.Sort(chords)
	return append(chords, 0)[len(chords)/2]
}

func (s *sites) centre(v int, among []int) {
	var sum point
	for _, w := range among {
		sum = point{sum[0] + s.at[w][0], sum[1] + s.at[w][1], sum[2] + s.at[w][2]}
	}
	size := float64(len(among))
	if s.globe {
		size = math.Sqrt(sum[0]*sum[0] + sum[1]*sum[1] + sum[2]*sum[2])
	}
	if size > 0 {
		s.at[v] = point{sum[0] / size, sum[1] / size, sum[2] / size}
	}
}

// widestFirst swaps the axes so that the points are spread most along the first, which shortens the sweeps.
func (s *sites) widestFirst() {
	widest, most := 0, 0.0
	for axis := range len(point{}) {
		low, high := math.Inf(1), math.Inf(-1)
		for _, p := range s.at {
			low, high = min(low, p[axis]), max(high, p[axis])
		}
		if high-low > most {
			widest, most = axis, high-low
		}
	}
	for v := range s.at {
		s.at[v][0], s.at[v][widest] = s.at[v][widest], s.at[v][0]
	}
}

// chord is the root mean square of the distance, if each guessed end is off by the margin in an unknown direction.
// Without that, a node with one neighbour would lie on it, and links there would seem to cost nothing.
func (s *sites) chord(u, v int) float64 {
	a, b := s.at[u], s.at[v]
	x, y, z := a[0]-b[0], a[1]-b[1], a[2]-b[2]
	square := float64(x*x) + float64(y*y) + float64(z*z) // each product is rounded first, so all processors agree
	for _, end := range [...]int{u, v} {
		if s.unsure[end] {
			square += float64(s.margin * s.margin)
		}
	}
	return math.Sqrt(square)
}

func (s *sites) length(chord float64) float64 {
	if s.globe {
		return 2 * earthRadius * math.Asin(min(1, chord/2))
	}
	return chord
}

func (s *sites) unit() string {
	if s.globe {
		return "kilometres"
	}
	return "units of the coordinates"
}
