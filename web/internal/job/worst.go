package job

import (
	"context"
	"time"

	"wellspring/internal/render/layout"
	"wellspring/internal/solver/worst"
)

// WorstTime is how long the page searches for a worst case, unless it is stopped.
const WorstTime = 30 * time.Second

// WorstRequest asks for a search on behalf of an algorithm.
type WorstRequest struct {
	Algorithm string
	Seed      uint64
}

// Worse is the end of such a search, or how far it has come.
type Worse struct {
	worst.Found
	Drawing Instance // at the end
	Text    string   // likewise
}

// Worsen searches from the instance for one with a greater ratio.
var Worsen = defineAbout("worsen", func(t *Task, req WorstRequest, partial func(Worse)) (Worse, error) {
	report := throttle(partial)
	found, err := worst.Search(t, t.instance, worst.Options{
		Algorithm: req.Algorithm, Seed: req.Seed, TimeLimit: WorstTime, Progress: func(f worst.Found) { report(Worse{Found: f}) },
	})
	if err != nil {
		return Worse{}, err
	}
	return Worse{found, Instance{found.Instance}, found.Text(req.Algorithm)}, layout.Arrange(context.WithoutCancel(t), found.Instance)
})
