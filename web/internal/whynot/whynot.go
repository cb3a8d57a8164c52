// Package whynot sets the answer against the cheapest one that decides the other way on the
// source or candidate that is selected, and can put that other answer on the canvas.
package whynot

import (
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/alternative"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
)

// The other answer is sought unasked only if the answer itself came so quickly, and is then given so long.
const (
	quickSolve  = 500 * time.Millisecond
	quickSearch = 2 * time.Second
)

// Editor has the things to ask about.
type Editor interface {
	Problem() *model.Instance
	Things() thing.Catalog
	Selected() scene.Target
}

// Contrast is the question that the selection asks of the answer, with its reply.
type Contrast struct {
	Question *alternative.Question // nil if there is none
	Finding  job.Query[alternative.Finding]
	Pinned   bool // the other answer stays on the canvas

	about   *model.Instance
	limit   time.Duration // what the search is given; 0 until there is to be one
	pointed bool
	frame   *trace.Frame // of the other answer; the scene knows a frame by its address

	shell  *shell.Shell
	editor Editor
}

// Init starts with no question.
func (c *Contrast) Init(sh *shell.Shell, editor Editor) { *c = Contrast{shell: sh, editor: editor} }

// Sync asks about the selection. shown says that the answer is final, and is what the player shows.
func (c *Contrast) Sync(answer *job.Answer, shown bool) {
	in, t := c.editor.Problem(), c.editor.Selected()
	item, isItem := c.editor.Things().Item(t)
	inPanel := !c.shell.Env.Embedded && (c.shell.Tab == shell.EditTab || c.shell.Tab == shell.RunTab)
	if !shown || !answer.Answered || !inPanel || !isItem || problem.AnyEdge(in) {
		c.drop()
		return
	}
	if c.about != in || c.Question.Item != item {
		c.drop()
		c.about, c.Question = in, &alternative.Question{
			Item: item, Answer: alternative.Answer{Held: answer.Held, Cost: answer.Cost, LowerBound: answer.LowerBound, Tolerance: answer.Tolerance},
		}
		if answer.Seconds <= quickSolve.Seconds() || alternative.Settled(in, item) != "" {
			c.limit = quickSearch
		}
	}
	if c.limit > 0 {
		job.Want(c.shell.Jobs, &c.Finding, job.Alternative, in, job.AlternativeRequest{Question: *c.Question, TimeLimit: c.limit})
	}
}

func (c *Contrast) drop() {
	c.Finding.Drop()
	c.Init(c.shell, c.editor)
}

// Search seeks the other answer, for longer each time.
func (c *Contrast) Search() {
	c.limit = max(5*quickSearch, 4*c.limit)
	c.Finding.Drop()
	c.Pinned, c.pointed, c.frame = false, false, nil
}

// Point shows the other answer for as long as the pointer is on its button.
func (c *Contrast) Point(on bool) {
	if c.pointed != on {
		c.pointed = on
		c.shell.Changed()
	}
}

// TogglePin keeps the other answer on the canvas, or takes it off.
func (c *Contrast) TogglePin() { c.Pinned, c.pointed = !c.Pinned, false }

// Shown returns the other answer if the canvas shows it, or else nil.
func (c *Contrast) Shown() *alternative.Answer {
	if found := c.Finding.Current(); found != nil && (c.Pinned || c.pointed) {
		return found.Other
	}
	return nil
}

// Decorate puts the other answer on the canvas, with what it gains lit and what it must do without barred.
func (c *Contrast) Decorate(in *scene.Input) {
	other := c.Shown()
	if other == nil {
		return
	}
	if c.frame == nil {
		c.frame = &trace.Frame{Held: other.Held, Received: problem.Required(c.about)}
		gained, _ := alternative.Changes(*c.Question, other)
		for _, b := range gained {
			c.frame.Focus = append(c.frame.Focus, b.Item)
		}
		if c.Question.Chosen() {
			c.frame.Barred = []problem.Item{c.Question.Item}
		}
	}
	in.Frame, in.Time = c.frame, 1
}
