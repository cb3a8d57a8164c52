package job

import (
	"time"

	"wellspring/internal/solver/alternative"
)

// AlternativeRequest is a question about an item, and the time that it is given.
type AlternativeRequest struct {
	alternative.Question
	TimeLimit time.Duration
}

// Alternative finds the cheapest answer with an item that is not chosen, or without one that is.
var Alternative = defineAbout("alternative", func(t *Task, req AlternativeRequest, _ func(alternative.Finding)) (alternative.Finding, error) {
	return alternative.Find(t, t.instance, req.Question, req.TimeLimit)
})
