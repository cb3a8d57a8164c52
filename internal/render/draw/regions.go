package draw

import (
	"math"
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/internal/scratch"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/route"
)

// Regions draws sets of nodes as blobs: contours of a field that is high near the
// members and low near other nodes, as in Bubble Sets (Collins, Penn and Carpendale).
type Regions struct {
	*Context
	outlines
	nest      nesting
	field     field
	blobs     int         // drawn so far in this picture
	bridges   [][2]int    // the necks that hold them together, which later blobs share
	members   []int       // the nodes of the blob
	inside    []bool      // the same, by node
	outsiders []geom.Disc // the other nodes on its field
}

// How regions that are not lit thin out.
const (
	mostBlobs   = 32 // sets of several nodes that get a blob; each node of a further set gets a circle
	mostCircles = 4  // outlines round one node, past which it gets no such circle
)

// Draw outlines each biset in the colour of its key, and tints the inside of each cut.
func (r *Regions) Draw(c *Context) {
	r.Context, r.blobs, r.bridges = c, 0, r.bridges[:0]
	r.reset(r.Frame.Lit)
	if len(r.Frame.Regions)+len(r.Frame.Cuts) == 0 {
		return
	}
	r.nest.arrange(c.Figure)
	for _, i := range r.nest.order {
		r.drawBiset(r.Frame.Regions[i], r.Frame.Key(i))
	}
	r.nest.first = r.Scaled(13, 6)
	for _, c := range r.Frame.Cuts {
		inside := paint.Style{Fill: r.Palette.Inside, Stroke: r.Palette.Trouble.Fade(0.6), Width: 1.2}
		r.drawBlob(r.Pen(paint.RegionLayer, inside), loop{}, c.Inside, nil)
	}
}

// drawBiset draws a solid line round the inner part, from which a dashed one reaches out round the boundary.
// Tints would mix to grey, so a region has one only if it is lit or few overlap.
func (r *Regions) drawBiset(biset problem.Biset, key int) {
	colour, layer := r.KeyColour(key), paint.InnerLayer
	solid := paint.Style{Stroke: colour, Width: r.Scaled(1.9, 1.1)}
	switch {
	case r.Frame.Lit == key:
		solid.Fill, solid.Width, layer = colour.Fade(0.16), solid.Width*1.6, paint.LitLayer
	case r.Frame.Lit == 0 && r.nest.deepest <= 2:
		solid.Fill = colour.Fade(0.1 / float64(r.nest.deepest))
	}
	r.drawBlob(r.Pen(layer, solid), loop{key: key}, biset.Inner, nil)
	if len(biset.Boundary) > 0 {
		dashed := paint.Style{Stroke: colour, Width: solid.Width * 0.8, Dash: 4, Gap: 4}
		r.drawBlob(r.Pen(layer, dashed), loop{key: key, boundary: true}, biset.Inner, biset.Boundary)
	}
	r.nest.count(r.nest.level, biset)
}

// drawBlob outlines the nodes of two lists, and no other node. It records the lines as like a given one.
func (r *Regions) drawBlob(pen *paint.Outline, like loop, nodes, more []int) {
	f := &r.field
	r.members = slices.DeleteFunc(append(append(r.members[:0], nodes...), more...), func(v int) bool { return !r.IsNode(v) })
	bounds, pad := geom.Bounds(), 0.0
	for _, v := range r.members {
		bounds, pad = bounds.With(r.Discs[v].At), max(pad, r.nest.pad(v))
		if r.Small() {
			r.Space.Surround(v, min(r.nest.pad(v)+1, r.Scaled(28, 10)))
		}
	}
	reach := max(r.Radius, figure.RingRadius) + r.Scaled(9, 4)
	bounds = bounds.Grown(reach*r.blobMargin() + max(pad-r.nest.first, 0))
	if !bounds.Overlaps(r.View) {
		return
	}
	like.set = len(r.loops)
	most := mostBlobs
	if r.isLit(like) {
		most *= 2
	}
	if len(r.members) == 1 || r.blobs >= most {
		if like.boundary {
			nodes = more
		}
		r.drawCircles(pen, like, nodes)
		return
	}
	r.blobs++
	f.cover(bounds, r.View.Grown(reach*2), reach, len(r.Frame.Regions)+len(r.Frame.Cuts))
	r.raiseBlob()
	r.carveBlob()
	f.contours(func(corners geom.Polygon) {
		if corners.Clockwise() || r.enclosesOutsider(corners) { // a hole is filled unless a node is in it
			pen.SmoothPolygon(corners)
			r.Space.Graze(corners)
			r.add(like, corners)
		}
	})
}

// drawCircles outlines each of some nodes by itself.
func (r *Regions) drawCircles(pen *paint.Outline, like loop, nodes []int) {
	levels := mostLevels
	if r.blobs >= mostBlobs {
		levels = mostCircles
	}
	for _, v := range nodes {
		if r.IsNode(v) && r.Visible(v) && (r.nest.level[v] < levels || like.key == 0 || r.isLit(like)) {
			s := geom.Disc{At: r.Discs[v].At, R: r.Discs[v].R + r.nest.pad(v)}
			pen.Circle(s.At, s.R)
			r.Space.Graze(r.addCircle(like, s))
		}
	}
}

// raiseBlob makes the field high round the members and the links between them, and smooths it.
func (r *Regions) raiseBlob() {
	f := &r.field
	r.inside = scratch.Zeroed(r.inside, len(r.Discs))
	for _, v := range r.members {
		r.inside[v] = true
		if s, pad := r.Discs[v], r.nest.pad(v); f.near(s.At) < s.R+pad-f.cell { // otherwise a neighbour's disc covers it
			f.raise(s.At, s.At, s.R+pad)
		}
	}
	r.outsiders = r.outsiders[:0]
	for v, s := range r.Discs {
		if !r.inside[v] && f.bounds.Contains(s.At) {
			r.outsiders = append(r.outsiders, s)
		}
	}
	for i := range r.Routes.Bundles {
		if u := &r.Routes.Bundles[i]; r.inside[u.Lo] && r.inside[u.Hi] && u.Lanes > 0 {
			r.raiseNeck(u.Lo, u.Hi)
		}
	}
	r.bridge()
	for _, ends := range r.bridges {
		if r.inside[ends[0]] && r.inside[ends[1]] {
			r.raiseNeck(ends[0], ends[1])
		}
	}
	f.blur()
}

// carveBlob makes the field low round all other nodes, and then gives the members back what that took.
func (r *Regions) carveBlob() {
	f, level := &r.field, 0
	for _, v := range r.members {
		level = max(level, min(r.nest.level[v], r.nest.deepest-1))
	}
	for v, s := range r.Discs {
		if !r.inside[v] && f.bounds.Contains(s.At) {
			f.lower(s.At, s.R+r.nest.berth(v, level))
		}
	}
	for _, v := range r.members {
		if s := r.Discs[v]; r.Small() {
			f.raise(s.At, s.At, s.R+r.nest.pad(v))
		} else if f.near(s.At) < s.R+2+f.cell || len(r.Discs) <= figure.LargeDrawing {
			f.raise(s.At, s.At, s.R+2)
		}
	}
}

// blobMargin is how far a blob may reach from its members' centres, in their radii.
func (r *Regions) blobMargin() float64 {
	if r.Small() {
		return 3.5
	}
	return 1.5
}

// raiseNeck joins two members by a band. In a small drawing the band bends round the outsiders.
func (r *Regions) raiseNeck(u, v int) {
	radius := r.Radius*0.55 + min(r.nest.pad(u), r.nest.pad(v))
	f, from, to := &r.field, geom.Disc{At: r.Discs[min(u, v)].At}, geom.Disc{At: r.Discs[max(u, v)].At}
	if !r.Small() {
		if to.At.Sub(from.At).Length() > 1.5*radius { // otherwise their discs already merge
			f.raise(from.At, to.At, radius)
		}
		return
	}
	const pieces = 8
	clearance := r.Radius*0.55 + r.nest.first // the same at each level, so that nested necks bend alike
	swerve := r.Radius + clearance
	k := route.Bowed(from, to, 0, route.ClearBow(r.outsiders, from, to, clearance+4, 0, swerve*0.7, -swerve*0.7, swerve*1.3, -swerve*1.3))
	for i := 0.0; i < pieces; i++ {
		f.raise(k.At(i/pieces), k.At((i+1)/pieces), radius)
	}
}

// bridge adds to the bridges those that join a few members along their Euclidean minimum spanning
// tree, so that they read as one set even where no link joins them. It is Prim's algorithm in O(n³)
// time, which reorders the members in place; gonum's would allocate in every frame.
func (r *Regions) bridge() {
	const few = 24
	if len(r.members) > few {
		return
	}
	for joined := 1; joined < len(r.members); joined++ {
		from, to, shortest := 0, joined, math.Inf(1)
		for i, u := range r.members[:joined] {
			for j := joined; j < len(r.members); j++ {
				if way := r.Discs[u].At.Sub(r.Discs[r.members[j]].At); way.Dot(way) < shortest {
					from, to, shortest = i, j, way.Dot(way)
				}
			}
		}
		if ends := [2]int{min(r.members[from], r.members[to]), max(r.members[from], r.members[to])}; !slices.Contains(r.bridges, ends) {
			r.bridges = append(r.bridges, ends)
		}
		r.members[joined], r.members[to] = r.members[to], r.members[joined]
	}
}

func (r *Regions) enclosesOutsider(loop geom.Polygon) bool {
	bounds := geom.Bounds(loop...)
	return slices.ContainsFunc(r.outsiders, func(s geom.Disc) bool { return bounds.Contains(s.At) && loop.Contains(s.At) })
}
