package job

import (
	"context"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem/generate"
	"wellspring/internal/problem/offer"
	"wellspring/internal/render/layout"
	"wellspring/internal/solver/engine"
)

// Drawing is a new or changed instance, with what there is to say about it.
type Drawing struct {
	Instance Instance
	Lowered  int // how many demands were lowered
	Offered  offer.Report
}

// The calls that give a drawing.
var (
	// Place places the nodes that have no position.
	Place = defineAbout("place", laidOut(layout.Place))

	// Arrange lays all nodes out afresh.
	Arrange = defineAbout("arrange", laidOut(layout.Arrange))

	// CapDemands lowers impossible demands to what can be met, within a time limit.
	CapDemands = defineAbout("cap", func(t *Task, limit time.Duration, _ func(Drawing)) (Drawing, error) {
		out, lowered, err := engine.CapDemandsWithin(t, t.instance, limit)
		return Drawing{Instance: Instance{out}, Lowered: lowered}, err
	})

	// Generate makes a seeded instance.
	Generate = define("generate", func(t *Task, spec generate.Spec, _ func(Drawing)) (Drawing, error) {
		in, err := generate.New(spec)
		if err != nil {
			return Drawing{}, err
		}
		return Drawing{Instance: Instance{in}}, layout.Place(t, in)
	})
)

func laidOut(lay func(context.Context, *model.Instance) error) func(*Task, struct{}, func(Drawing)) (Drawing, error) {
	return func(t *Task, _ struct{}, _ func(Drawing)) (Drawing, error) {
		in := t.instance.Clone()
		return Drawing{Instance: Instance{in}}, lay(t, in)
	}
}
