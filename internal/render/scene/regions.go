package scene

import (
	"math"
	"slices"

	"wellspring/internal/solver/trace"
)

// mostBlobs is the most sets of several nodes that get a blob. Each node of a
// further set gets a disc.
const mostBlobs = 32

// drawRegions draws each biset: its inner part solid, within its outer part, which is paler and dashed.
func (b *Builder) drawRegions() {
	b.field.blobs = 0
	pad := b.weight(9, 4)
	for i, r := range b.in.Frame.Regions {
		if slices.ContainsFunc(b.in.Frame.Cuts, func(c trace.Cut) bool { return slices.Equal(c.Inside, r.Inner) }) {
			continue // the cut says the same, and more
		}
		colour := b.pal.tints[i%len(b.pal.tints)]
		if len(r.Boundary) > 0 {
			outer := Style{Fill: colour.fade(0.08), Stroke: colour.fade(0.85), Width: 1.2, Dash: 4, Gap: 3.5}
			b.drawBlob(b.pen(regionLayer, outer), pad*1.7, r.Inner, r.Boundary)
		}
		b.drawBlob(b.pen(innerLayer, Style{Fill: colour.fade(0.16), Stroke: colour.fade(0.85), Width: 1.2}), pad, r.Inner, nil)
	}
	for _, c := range b.in.Frame.Cuts {
		inside := Style{Fill: b.pal.inside, Stroke: b.pal.Trouble.fade(0.6), Width: 1.2}
		b.drawBlob(b.pen(regionLayer, inside), pad*1.4, c.Inside, nil)
	}
}

// drawBlob outlines the nodes of two lists at a distance, and no other node.
func (b *Builder) drawBlob(pen *Outline, pad float64, nodes, more []int) {
	f := &b.field
	f.members = slices.DeleteFunc(append(append(f.members[:0], nodes...), more...), func(v int) bool { return !b.isNode(v) })
	bounds := noBox()
	for _, v := range f.members {
		bounds = bounds.with(b.spots[v].at)
		if b.small() {
			b.surround(v, pad*1.05)
		}
	}
	reach := max(b.radius, ringRadius) + pad
	if bounds = bounds.grown(reach * b.blobMargin()); !bounds.meets(b.view) {
		return
	}
	if len(f.members) == 1 || f.blobs == mostBlobs {
		for _, v := range f.members {
			if s := b.spots[v]; b.visible(v) {
				pen.circle(s.at, s.r+clamp(b.spacing.nearest[v]*b.in.Camera.scale()-s.r-b.radius-1, 1.5, pad))
			}
		}
		return
	}
	f.blobs++
	f.cover(bounds, b.view.grown(reach*2), reach, len(b.in.Frame.Regions)+len(b.in.Frame.Cuts))
	b.raiseBlob(pad)
	f.contours(pen, &b.space)
}

// raiseBlob shapes the field: high round the members and the links between
// them, smoothed, and then low round all other nodes.
func (b *Builder) raiseBlob(pad float64) {
	f := &b.field
	f.inside = zeroed(f.inside, len(b.spots))
	for _, v := range f.members {
		f.inside[v] = true
		if s := b.spots[v]; f.near(s.at) < s.r+pad*1.1-f.cell { // or a neighbour has done it
			f.raise(s.at, s.at, s.r+pad*1.1)
		}
	}
	f.outsiders = f.outsiders[:0]
	for v, s := range b.spots {
		if !f.inside[v] && f.bounds.holds(s.at) {
			f.outsiders = append(f.outsiders, s)
		}
	}
	neck := b.radius*0.45 + pad
	for i := range b.bundles {
		if u := &b.bundles[i]; f.inside[u.lo] && f.inside[u.hi] && u.lanes > 0 {
			b.raiseNeck(u.lo, u.hi, neck)
		}
	}
	b.bridge(neck)
	f.blur()
	gap := max(b.weight(20, 6)-pad*0.7, 2.5)
	for _, s := range f.outsiders {
		f.lower(s.at, s.r+gap)
	}
	for _, v := range f.members {
		if s := b.spots[v]; f.near(s.at) < s.r+2+f.cell || len(b.spots) <= largeDrawing {
			f.raise(s.at, s.at, s.r+2)
		}
	}
}

// blobMargin is how far a blob may reach from its members' centres, in their radii.
func (b *Builder) blobMargin() float64 {
	if b.small() {
		return 3.5
	}
	return 1.5
}

// raiseNeck joins two members. In a small drawing it swerves round the nodes between them that are none.
func (b *Builder) raiseNeck(u, v int, radius float64) {
	f, from, to := &b.field, spot{at: b.spots[min(u, v)].at}, spot{at: b.spots[max(u, v)].at}
	if !b.small() {
		if to.at.sub(from.at).length() > 1.5*radius { // or their discs already merge
			f.raise(from.at, to.at, radius)
		}
		return
	}
	const pieces = 8
	swerve := b.radius + radius
	k := bowed(from, to, 0, clearBow(f.outsiders, from, to, radius+4, 0, swerve*0.7, -swerve*0.7, swerve*1.3, -swerve*1.3))
	for i := 0.0; i < pieces; i++ {
		f.raise(k.at(i/pieces), k.at((i+1)/pieces), radius)
	}
}

// bridge joins a few members along their minimum spanning tree (Prim), so that
// they read as one set even where no link joins them. It reorders them.
func (b *Builder) bridge(neck float64) {
	const few = 24
	members := b.field.members
	if len(members) > few {
		return
	}
	for joined := 1; joined < len(members); joined++ {
		from, to, shortest := 0, joined, math.Inf(1)
		for i, u := range members[:joined] {
			for j := joined; j < len(members); j++ {
				if way := b.spots[u].at.sub(b.spots[members[j]].at); way.dot(way) < shortest {
					from, to, shortest = i, j, way.dot(way)
				}
			}
		}
		b.raiseNeck(members[from], members[to], neck)
		members[joined], members[to] = members[to], members[joined]
	}
}
