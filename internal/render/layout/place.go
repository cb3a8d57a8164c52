package layout

import (
	"context"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/render/geom"
)

// Place completes the drawing of a valid instance, in time about linear in its
// size, and leaves a sensible one untouched. A second call changes nothing.
//
// Given coordinates keep their shape. They are rescaled only if they are clearly
// in other units, and dense clusters are then pushed apart. Of the nodes on one
// spot, all but the first move aside. Nodes without coordinates go near their
// neighbours, and parts that have none at all are arranged below the rest.
func Place(ctx context.Context, in *model.Instance) error {
	j := newJob(ctx, in)
	var given []int32
	for v := range in.Nodes {
		if in.Nodes[v].Placed {
			given = append(given, int32(v))
		}
	}
	switch at := j.gather(given); {
	case len(given) == 0:
		j.arrange(j.graph.components())
	case len(in.Nodes) == 1:
	case geom.Bounds(at...).Size() == geom.Point{}:
		j.arrange(j.graph.components())
		if !remote(at) {
			shift(j.at, at[0].Round().Sub(j.at[given[0]]))
		}
	default:
		j.rescale(at)
		for i, v := range given {
			j.at[v] = at[i]
		}
		j.complete(given)
		j.rescale(j.at) // the added nodes may make the drawing look foreign, and a second call must change nothing
	}
	return j.finish(in)
}

func (j *job) gather(nodes []int32) []geom.Point {
	at := make([]geom.Point, len(nodes))
	for i, v := range nodes {
		at[i] = j.at[v]
	}
	return at
}

// safe bounds the coordinates around which more can be drawn within the model's limit.
const safe = model.MaxCoordinate / 4

func remote(at []geom.Point) bool {
	return slices.ContainsFunc(at, func(p geom.Point) bool { return max(math.Abs(p.X), math.Abs(p.Y)) > safe })
}

// foreign reports whether points with the given spacing are clearly not in world
// units: most nodes would overlap, or be specks, or it is a tight map in degrees.
func foreign(at []geom.Point, spacing float64) bool {
	const sparse = 12 * unit
	degrees := slices.ContainsFunc(at, func(p geom.Point) bool { return p != p.Round() }) &&
		!slices.ContainsFunc(at, func(p geom.Point) bool { return math.Abs(p.X) > 360 || math.Abs(p.Y) > 180 })
	return spacing < diameter || spacing > sparse || degrees && spacing < gap || remote(at)
}

// rescale brings points to world units if they are foreign.
func (j *job) rescale(at []geom.Point) {
	const (
		roomy, tight = 0.85 * unit, 0.5 * gap // what the spacing may become
		share        = 1.5 * unit             // the side of the square that each node gets on average
	)
	spacing := j.spacing(at)
	if !foreign(at, spacing) || j.err != nil {
		return
	}
	bounds := geom.Bounds(at...)
	size, scale := bounds.Size(), 1.0
	if !math.IsInf(spacing, 1) {
		// A map of tight clusters far apart would be mostly empty at a roomy spacing.
		filled := share * math.Sqrt(float64(len(at))) / math.Sqrt(size.X*size.Y)
		scale = min(roomy/spacing, max(filled, tight/spacing), safe/2/max(size.X, size.Y))
	}
	for v, p := range at {
		at[v] = p.Sub(bounds.Min).Scale(scale)
	}
	for i, p := range j.notes {
		j.notes[i] = p.Sub(bounds.Min).Scale(scale)
	}
	j.removeOverlaps(at)
}
