package layout

import (
	"math"
	"math/bits"
	"slices"
)

// spacing is the median distance from a point to the nearest one elsewhere,
// over an even sample. It is infinite if all points are in one place.
func (j *job) spacing(at []point) float64 {
	const sampleSize = 100
	var nearest []float64
	for v := 0; v < len(at); v += len(at)/sampleSize + 1 {
		least := math.Inf(1)
		for _, q := range at {
			if d := q.minus(at[v]); d.dot(d) < least && d.dot(d) > 0 {
				least = d.dot(d)
			}
		}
		if nearest = append(nearest, least); j.stopped(len(at)) {
			break
		}
	}
	slices.Sort(nearest)
	return math.Sqrt(nearest[len(nearest)/2])
}

// ease moves points to whole units at least gap apart: first by pushing gently,
// which keeps their order, then by sending those still in the way to free spots.
func (j *job) ease(at []point) {
	const budget, leastRounds, mostRounds = 400_000, 6, 150
	c := newCrowd(at)
	for range min(max(budget/len(at), leastRounds), mostRounds) {
		if !j.push(c) {
			break
		}
	}
	c.clear()
	var blocked []int32
	for v := range int32(len(at)) {
		if j.stopped(searchWork) {
			return
		}
		if at[v] = at[v].round(); c.room(at[v]) < gap {
			blocked = append(blocked, v)
		} else {
			c.add(v)
		}
	}
	for _, v := range blocked {
		j.settle(c, v)
	}
}

// push moves apart the points that are too close, and reports whether any were.
func (j *job) push(c *crowd) (crowded bool) {
	const goal, enough = gap + 8, gap + 2 // with room for rounding
	c.clear()
	for v := range int32(len(c.at)) {
		if j.stopped(2 * searchWork) {
			return false
		}
		for _, u := range c.around(c.at[v]) {
			d := c.at[v].minus(c.at[u])
			length := d.length()
			if length >= enough {
				continue
			}
			away := scattered(int(v))
			if length > 0 {
				away = d.times(1 / length)
			}
			move := away.times((goal - length) / 2)
			c.at[v], c.at[u], crowded = c.at[v].plus(move), c.at[u].minus(move), true
		}
		c.add(v)
	}
	return crowded
}

// settle adds point v to a crowd, in whole units, at the first free spot on a
// spiral out from where it is. The spiral widens fast enough to leave any crowd
// of n points in O(log n) tries.
func (j *job) settle(c *crowd, v int32) {
	const growth = 1.04
	centre, radius := c.at[v], gap/2.0
	c.at[v] = centre.round()
	for try := int(v); !j.stopped(searchWork) && c.room(c.at[v]) < gap; try++ {
		c.at[v] = centre.plus(scattered(try).times(radius)).round()
		radius *= growth
	}
	c.add(v)
}

const (
	cell       = unit // the width of a crowd's cells
	searchWork = 30   // what looking around a point counts as
)

// crowd finds the points near a spot, among those added, by a hash table of square cells.
type crowd struct {
	at    []point
	last  []int32 // by bucket: 1 + the point added last, or 0
	prior []int32 // by point: the same for the one before it
	found []int32
}

func newCrowd(at []point) *crowd {
	return &crowd{at: at, last: make([]int32, 16<<bits.Len(uint(len(at)/4))), prior: make([]int32, len(at))}
}

func (c *crowd) clear() { clear(c.last) }

// row is the bucket of the cell at p, or of one some rows below. The cells beside it have the next buckets.
func (c *crowd) row(p point, below int32) uint32 {
	const golden = 0x9e3779b9
	column, row := int32(math.Floor(p.x/cell)), int32(math.Floor(p.y/cell))+below
	return uint32(row)*golden>>8 + uint32(column)
}

func (c *crowd) add(v int32) {
	last := &c.last[c.row(c.at[v], 0)&uint32(len(c.last)-1)]
	c.prior[v], *last = *last, v+1
}

// around lists the points within a cell's width of p, among others, until the next
// call. Where far more are heaped up than could be gap apart, it lists only some.
func (c *crowd) around(p point) []int32 {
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
func (c *crowd) room(p point) float64 {
	least := float64(cell * cell)
	for _, v := range c.around(p) {
		if d := c.at[v].minus(p); d.dot(d) < least {
			least = d.dot(d)
		}
	}
	return math.Sqrt(least)
}
