package draft

import (
	"math"
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/value"
	"wellspring/internal/problem/words"
)

// system is a coordinate system. A file may use several. The one that places the most nodes is taken,
// and in a tie the first in this list.
type system int

const (
	plane system = iota // x and y
	globe               // longitude and latitude
	chart               // pos: y grows upwards, and the units may be degrees
	systems
)

// systemOf gives the system of each attribute that holds a coordinate.
var systemOf = map[attr.Name]system{attr.X: plane, attr.Y: plane, attr.Longitude: globe, attr.Latitude: globe, attr.Pos: chart}

type point struct {
	node int
	x, y float64
}

// places holds the points given in each system.
type places [systems][]point

// spot collects the coordinates of one node.
type spot [systems][2]struct {
	value float64
	given bool
}

func (s *spot) set(d *Draft, name attr.Name, f *Field) (err error) {
	if d.absent(f) {
		d.noteAbsent(f)
		return nil
	}
	put := func(sys system, axis int, text string) {
		if c := &s[sys][axis]; err == nil {
			c.value, err = value.ParseCoordinate(text)
			c.given = true
		}
	}
	switch name {
	case attr.X, attr.Longitude:
		put(systemOf[name], 0, f.Value)
	case attr.Y, attr.Latitude:
		put(systemOf[name], 1, f.Value)
	default:
		parts := strings.FieldsFunc(f.Value, func(r rune) bool { return strings.ContainsRune(" \t\n,;()[]!\"'", r) })
		if len(parts) < 2 || !value.Numeric(parts[0]) {
			return errForeign
		}
		put(chart, 0, parts[0])
		put(chart, 1, parts[1])
	}
	return err
}

// place records the coordinates of node v, and reports whether all came in pairs.
func (d *Draft) place(v int, s spot) bool {
	paired := true
	for sys, c := range s {
		if c[0].given && c[1].given {
			d.places[sys] = append(d.places[sys], point{v, c[0].value, c[1].value})
		}
		paired = paired && c[0].given == c[1].given
	}
	return paired
}

// finishPlaces gives the nodes their positions, from one coordinate system and with y growing
// downwards.
func (d *Draft) finishPlaces() {
	best := plane
	for sys := range systems {
		if len(d.places[sys]) > len(d.places[best]) {
			best = sys
		}
	}
	if len(d.places[chart]) == len(d.places[best]) && best == globe && d.Given(attr.Problem) { // our own DOT has both
		best = chart
	}
	d.locate(d.places[globe])
	points := d.places[best]
	if len(points) == 0 {
		return
	}
	switch degrees := best == globe || d.Degrees || best == chart && !d.YUp && lookLikeDegrees(points); {
	case degrees && onGlobe(points):
		d.locate(points)
		project(points)
		d.Notef("Placed %d of %s by longitude and latitude.", len(points), words.Count(len(d.In.Nodes), "node"))
	case best != plane || d.YUp:
		for i := range points {
			points[i].y = 0 - points[i].y // unlike -y, this never gives a negative zero
		}
	}
	for _, p := range points {
		n := &d.In.Nodes[p.node]
		n.X, n.Y, n.Placed = p.x, p.y, true
	}
}

// locate keeps the longitudes and latitudes of some points, if that is what they can be.
func (d *Draft) locate(points []point) {
	if !onGlobe(points) {
		return
	}
	for _, p := range points {
		n := &d.In.Nodes[p.node]
		n.Lon, n.Lat, n.Located = p.x, p.y, true
	}
}

// onGlobe reports whether the points are within the range of longitudes and latitudes. Some published
// files hold pixels under those names.
func onGlobe(points []point) bool {
	for _, p := range points {
		if p.x < -180 || p.x > 360 || math.Abs(p.y) > 90 {
			return false
		}
	}
	return true
}

// lookLikeDegrees guesses whether the points are on a map. Whole numbers suggest a grid, and numbers
// near the origin suggest the output of a layout algorithm.
func lookLikeDegrees(points []point) bool {
	fractions, far := false, false
	for _, p := range points {
		fractions = fractions || p.x != math.Trunc(p.x)
		far = far || max(math.Abs(p.x), math.Abs(p.y)) > 10
	}
	return fractions && far
}

// project applies Mercator's projection, in degrees of longitude and with north
// at the top. A network around the date line stays in one piece.
func project(points []point) {
	const radian, pole, precision = math.Pi / 180, 85, 1e5
	pacific, west := true, true
	for _, p := range points {
		pacific, west = pacific && math.Abs(p.x) > 90, west && p.x < 0
	}
	for i := range points {
		p := &points[i]
		if pacific && !west && p.x < 0 {
			p.x += 360
		}
		y := math.Asinh(math.Tan(max(-pole, min(p.y, pole))*radian)) / radian
		p.y = 0 - math.Round(y*precision)/precision
	}
}
