package layout

import (
	"math"
	"math/bits"
	"slices"

	"wellspring/internal/render/geom"
)

// spacing is the median distance from a point to the nearest one elsewhere,
// over an even sample. It is infinite if all points are in one place.
func (j *job) spacing(at []geom.Point) float64 {
	const sampleSize = 100
	var nearest []float64
	for v := 0; v < len(at); v += len(at)/sampleSize + 1 {
		least := math.Inf(1)
		for _, q := range at {
			if d := q.Sub(at[v]); d.Dot(d) < least && d.Dot(d) > 0 {
				least = d.Dot(d)
			}
		}
		nearest = append(nearest, least)
		j.charge(len(at))
		if j.err != nil {
			break
		}
	}
	slices.Sort(nearest)
	return math.Sqrt(nearest[len(nearest)/2])
}

// removeOverlaps moves points to whole units at least gap apart. A bounded number
// of O(n) rounds push close pairs apart, which keeps the drawing's shape. The
// points that are still too close then move to free spots.
func (j *job) removeOverlaps(at []geom.Point) {
	const budget, leastRounds, mostRounds = 400_000, 6, 150
	c := newSpatialHash(at)
	for range min(max(budget/len(at), leastRounds), mostRounds) {
		crowded := j.push(c)
		if !crowded {
			break
		}
	}
	c.clear()
	var blocked []int32
	for v := range int32(len(at)) {
		j.charge(searchWork)
		if j.err != nil {
			return
		}
		at[v] = at[v].Round()
		if c.room(at[v]) < gap {
			blocked = append(blocked, v)
		} else {
			c.add(v)
		}
	}
	for _, v := range blocked {
		j.moveToFreeSpot(c, v)
	}
}

// push moves apart the points that are too close, and reports whether any were.
func (j *job) push(c *spatialHash) (crowded bool) {
	const goal, enough = gap + 8, gap + 2 // with room for rounding
	c.clear()
	for v := range int32(len(c.at)) {
		j.charge(2 * searchWork)
		if j.err != nil {
			return false
		}
		for _, u := range c.around(c.at[v]) {
			d := c.at[v].Sub(c.at[u])
			length := d.Length()
			if length >= enough {
				continue
			}
			away := geom.Sunflower(int(v))
			if length > 0 {
				away = d.Scale(1 / length)
			}
			move := away.Scale((goal - length) / 2)
			c.at[v], c.at[u], crowded = c.at[v].Add(move), c.at[u].Sub(move), true
		}
		c.add(v)
	}
	return crowded
}

// moveToFreeSpot adds point v to the hash, in whole units, at the first free spot
// on a spiral out from where it is. The spiral widens fast enough to leave any
// cluster of n points in O(log n) tries.
func (j *job) moveToFreeSpot(c *spatialHash, v int32) {
	const growth = 1.04
	centre, radius := c.at[v], gap/2.0
	c.at[v] = centre.Round()
	j.charge(searchWork)
	for try := int(v); j.err == nil && c.room(c.at[v]) < gap; try++ {
		j.charge(searchWork)
		c.at[v] = centre.Add(geom.Sunflower(try).Scale(radius)).Round()
		radius *= growth
	}
	c.add(v)
}

const (
	cell       = unit // the width of a spatial hash's cells
	searchWork = 30   // the work that is charged for one look-up in it
)

// spatialHash finds the points near a spot, among those added, by a hash table of square cells.
type spatialHash struct {
	at    []geom.Point
	last  []int32 // by bucket: 1 + the point added last, or 0
	prior []int32 // by point: the same for the one before it
	found []int32
}

func newSpatialHash(at []geom.Point) *spatialHash {
	return &spatialHash{at: at, last: make([]int32, 16<<bits.Len(uint(len(at)/4))), prior: make([]int32, len(at))}
}

func (c *spatialHash) clear() { clear(c.last) }

// row is the bucket of the cell at p, or of one some rows below. The cells beside it have the next buckets.
func (c *spatialHash) row(p geom.Point, below int32) uint32 {
	const golden = 0x9e3779b9
	column, row := int32(math.Floor(p.X/cell)), int32(math.Floor(p.Y/cell))+below
	return uint32(row)*golden>>8 + uint32(column)
}

func (c *spatialHash) add(v int32) {
	last := &c.last[c.row(c.at[v], 0)&uint32(len(c.last)-1)]
	c.prior[v], *last = *last, v+1
}

// around lists the points within a cell's width of p, among others, until the next
// call. Where far more are heaped up than could be gap apart, it lists only some.
func (c *spatialHash) around(p geom.Point) []int32 {
	const most = 48
	c.found = c.found[:0]
	for below := int32(-1); below <= 1; below++ {
		first := c.row(p, below) - 1
		for i := range uint32(3) {
			v := c.last[(first+i)&uint32(len(c.last)-1)]
			for count := 0; v > 0 && count < most; count++ {
				c.found, v = append(c.found, v-1), c.prior[v-1]
			}
		}
	}
	return c.found
}

// room is the distance from p to the nearest point, or a cell's width if that is less.
func (c *spatialHash) room(p geom.Point) float64 {
	least := float64(cell * cell)
	for _, v := range c.around(p) {
		if d := c.at[v].Sub(p); d.Dot(d) < least {
			least = d.Dot(d)
		}
	}
	return math.Sqrt(least)
}
