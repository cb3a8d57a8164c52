package draw

import (
	"math"
	"slices"

	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/internal/scratch"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/route"
	"wellspring/internal/solver/trace"
)

// Regions draws sets of nodes as blobs: contours of a field that is high near the
// members and low near other nodes, as in Bubble Sets (Collins, Penn and Carpendale).
type Regions struct {
	*Context
	outlines
	line      loop
	field     field
	blobs     int         // drawn so far in this picture
	members   []int       // the nodes of the blob
	inside    []bool      // the same, by node
	outsiders []geom.Disc // the other nodes on its field
}

// mostBlobs is the most sets of several nodes that get a blob. Each node of a
// further set gets a disc.
const mostBlobs = 32

// Draw draws each biset: its inner part solid, within its outer part, which is paler and dashed.
func (r *Regions) Draw(c *Context) {
	r.Context, r.blobs = c, 0
	r.reset()
	pad := r.Scaled(9, 4)
	for i, biset := range r.Frame.Regions {
		if slices.ContainsFunc(r.Frame.Cuts, func(c trace.Cut) bool { return slices.Equal(c.Inside, biset.Inner) }) {
			continue // the cut says the same, and more
		}
		colour := r.Palette.KeyColour(r.Frame.Key(i))
		r.line = loop{set: 2 * i, key: r.Frame.Key(i)}
		if len(biset.Boundary) > 0 {
			outer := paint.Style{Fill: colour.Fade(0.08), Stroke: colour.Fade(0.85), Width: 1.2, Dash: 4, Gap: 3.5}
			r.drawBlob(r.Pen(paint.RegionLayer, outer), pad*1.7, biset.Inner, biset.Boundary)
		}
		r.line.set++
		r.drawBlob(r.Pen(paint.InnerLayer, paint.Style{Fill: colour.Fade(0.16), Stroke: colour.Fade(0.85), Width: 1.2}), pad, biset.Inner, nil)
	}
	for _, c := range r.Frame.Cuts {
		r.line = loop{set: -1}
		inside := paint.Style{Fill: r.Palette.Inside, Stroke: r.Palette.Trouble.Fade(0.6), Width: 1.2}
		r.drawBlob(r.Pen(paint.RegionLayer, inside), pad*1.4, c.Inside, nil)
	}
}

// drawBlob outlines the nodes of two lists at a distance, and no other node.
func (r *Regions) drawBlob(pen *paint.Outline, pad float64, nodes, more []int) {
	f := &r.field
	r.members = slices.DeleteFunc(append(append(r.members[:0], nodes...), more...), func(v int) bool { return !r.IsNode(v) })
	bounds := geom.Bounds()
	for _, v := range r.members {
		bounds = bounds.With(r.Discs[v].At)
		if r.Small() {
			r.Space.Surround(v, pad*1.05)
		}
	}
	reach := max(r.Radius, figure.RingRadius) + pad
	bounds = bounds.Grown(reach * r.blobMargin())
	if !bounds.Overlaps(r.View) {
		return
	}
	if len(r.members) == 1 || r.blobs == mostBlobs {
		for _, v := range r.members {
			if s := r.Discs[v]; r.Visible(v) {
				s.R += geom.Clamp(r.Room(v)-s.R-r.Radius-1, 1.5, pad)
				pen.Circle(s.At, s.R)
				r.addCircle(r.line, s)
			}
		}
		return
	}
	r.blobs++
	f.cover(bounds, r.View.Grown(reach*2), reach, len(r.Frame.Regions)+len(r.Frame.Cuts))
	r.raiseBlob(pad)
	f.contours(func(loop geom.Polygon) {
		if loop.Clockwise() || r.enclosesOutsider(loop) { // a hole is filled unless a node is in it
			pen.SmoothPolygon(loop)
			r.Space.Graze(loop)
			r.add(r.line, loop)
		}
	})
}

// raiseBlob shapes the field: high round the members and the links between
// them, smoothed, and then low round all other nodes.
func (r *Regions) raiseBlob(pad float64) {
	f := &r.field
	r.inside = scratch.Zeroed(r.inside, len(r.Discs))
	for _, v := range r.members {
		r.inside[v] = true
		if s := r.Discs[v]; f.near(s.At) < s.R+pad*1.1-f.cell { // otherwise a neighbour's disc covers it
			f.raise(s.At, s.At, s.R+pad*1.1)
		}
	}
	r.outsiders = r.outsiders[:0]
	for v, s := range r.Discs {
		if !r.inside[v] && f.bounds.Contains(s.At) {
			r.outsiders = append(r.outsiders, s)
		}
	}
	neck := r.Radius*0.45 + pad
	for i := range r.Routes.Bundles {
		if u := &r.Routes.Bundles[i]; r.inside[u.Lo] && r.inside[u.Hi] && u.Lanes > 0 {
			r.raiseNeck(u.Lo, u.Hi, neck)
		}
	}
	r.bridge(neck)
	f.blur()
	gap := max(r.Scaled(20, 6)-pad*0.7, 2.5)
	for _, s := range r.outsiders {
		f.lower(s.At, s.R+gap)
	}
	for _, v := range r.members {
		if s := r.Discs[v]; f.near(s.At) < s.R+2+f.cell || len(r.Discs) <= figure.LargeDrawing {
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
func (r *Regions) raiseNeck(u, v int, radius float64) {
	f, from, to := &r.field, geom.Disc{At: r.Discs[min(u, v)].At}, geom.Disc{At: r.Discs[max(u, v)].At}
	if !r.Small() {
		if to.At.Sub(from.At).Length() > 1.5*radius { // otherwise their discs already merge
			f.raise(from.At, to.At, radius)
		}
		return
	}
	const pieces = 8
	swerve := r.Radius + radius
	k := route.Bowed(from, to, 0, route.ClearBow(r.outsiders, from, to, radius+4, 0, swerve*0.7, -swerve*0.7, swerve*1.3, -swerve*1.3))
	for i := 0.0; i < pieces; i++ {
		f.raise(k.At(i/pieces), k.At((i+1)/pieces), radius)
	}
}

// bridge joins a few members along their Euclidean minimum spanning tree, so that
// they read as one set even where no link joins them. It is Prim's algorithm in O(n³)
// time, which reorders the members in place; gonum's would allocate in every frame.
func (r *Regions) bridge(neck float64) {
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
		r.raiseNeck(r.members[from], r.members[to], neck)
		r.members[joined], r.members[to] = r.members[to], r.members[joined]
	}
}

func (r *Regions) enclosesOutsider(loop geom.Polygon) bool {
	bounds := geom.Bounds(loop...)
	return slices.ContainsFunc(r.outsiders, func(s geom.Disc) bool { return bounds.Contains(s.At) && loop.Contains(s.At) })
}
