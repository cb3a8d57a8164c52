package gadget

import (
	"context"
	"fmt"
	"math"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
)

// phase is a pass over the text. Passes let a line name a node that a later line makes.
type phase uint8

const (
	needsPhase phase = 1 << iota
	headPhase
	nodePhase
	linkPhase
	mapPhase
)

// statement is a line, with its block if it is a loop.
type statement struct {
	phases phase // when it runs; none for a let, which runs whenever its block does
	size   int   // its words and signs
	line   int
	when   formula
	do     func(*run)
	loop   *loop
}

// loop is a "for each" line with its block.
type loop struct {
	Position
	over     Kind             // Global for a range of numbers, or for some nodes
	from, to formula          // of a range
	among    func(*run) []int // the nodes, in place of a range
	slot     int              // of its variable; a link's ends have the next two
	when     formula
	body     []statement
}

// run is the state of the interpreter during one application of a gadget.
type run struct {
	*facts
	builder
	stopped func() error
	probe   Probe
	line    int // the number of the one that is being obeyed
	phase   phase
	slots   []float64 // the values of the names in scope
	subject Element   // of the innermost loop over elements; a candidate's Index is its item number
	work    float64   // the words that the loops begun so far will run, against maxWork
	steps   int       // the words run since the context was last polled
}

// Apply builds the image of a valid instance, in time linear in the lines that
// its loops repeat. It returns a *RefusalError if the gadget does not apply, and an
// *Error if a line cannot be obeyed or a limit would be passed.
func (g *Gadget) Apply(ctx context.Context, in *model.Instance) (*Image, error) {
	return g.Watch(ctx, in, nil)
}

// Watch is Apply with a probe, which may be nil.
func (g *Gadget) Watch(ctx context.Context, in *model.Instance, probe Probe) (im *Image, err error) {
	defer catch(&err)
	r := &run{facts: newFacts(in), builder: newBuilder(in), stopped: ctx.Err, probe: probe, slots: make([]float64, g.slots)}
	r.pass(needsPhase, g.body)
	r.pass(headPhase, g.body)
	if r.out.Problem != model.Augmentation {
		r.out.Costs, r.out.AnyEdge = model.EdgeCosts, false
	}
	r.pass(nodePhase, g.body)
	r.countLinks(g.body)
	r.pass(linkPhase, g.body)
	r.nameNodes()
	if r.out.AnyEdge {
		r.validate() // The map numbers every pair of nodes.
	}
	r.pass(mapPhase, g.body)
	r.inheritForce()
	r.nameCentre()
	r.validate()
	return r.image, nil
}

func (r *run) validate() {
	if err := r.out.Validate(); err != nil {
		panic(bailout{fmt.Errorf("the image is not a valid instance: %w", err)})
	}
}

func (r *run) pass(p phase, body []statement) {
	r.phase = p
	r.block(body)
}

// block runs the statements that belong to the current phase.
func (r *run) block(body []statement) {
	for i := range body {
		s := &body[i]
		if s.loop != nil {
			if s.phases&r.phase != 0 {
				r.repeat(s.loop, s.size)
			}
		} else if (s.phases == 0 || s.phases == r.phase) && r.holds(s.when) {
			r.line = s.line
			r.took(Position{Line: s.line}, 0)
			s.do(r)
		}
	}
}

func (r *run) holds(when formula) bool { return when == nil || when(r) != 0 }

// repeat runs a loop whose own line has the given size, unless that would be too much work.
func (r *run) repeat(l *loop, size int) {
	first, rounds := 0.0, float64(r.size(l.over))
	var nodes []int
	if l.among != nil {
		nodes = l.among(r)
		rounds = float64(len(nodes))
	} else if l.over == Global {
		first = math.Ceil(l.from(r))
		rounds = max(0, math.Floor(l.to(r))-first+1)
	}
	own, nested := r.estimateWork(l.body)
	own += float64(size)
	if ahead := r.work + rounds*(own+nested); math.IsNaN(ahead) || ahead > maxWork {
		r.refuse(true, l.Position, "this loop would repeat its lines too often: %s rounds", words.Number(rounds))
	}
	r.work += rounds * own

	outer := r.subject
	for i := range int(rounds) {
		r.poll(int(own))
		r.slots[l.slot] = first + float64(i)
		if nodes != nil {
			r.slots[l.slot] = float64(nodes[i])
		}
		if l.over != Global {
			r.subject = Element{l.over, i}
		}
		if l.over != Global && l.over != Node {
			from, to, visited := r.ends(l.over, i)
			if !visited {
				continue
			}
			r.slots[l.slot+1], r.slots[l.slot+2] = float64(from), float64(to)
		}
		if r.holds(l.when) {
			r.block(l.body)
		}
	}
	r.subject = outer
}

// estimateWork gives the work of one round of a block in this phase, in words: that of
// its own lines, and that of its loops over elements, whose lengths are known in advance.
func (r *run) estimateWork(body []statement) (own, nested float64) {
	for _, s := range body {
		if s.phases != 0 && s.phases&r.phase == 0 {
			own++
			continue
		}
		own += float64(s.size)
		if l := s.loop; l != nil && l.over != Global && r.size(l.over) > 0 {
			a, b := r.estimateWork(l.body)
			nested += float64(r.size(l.over)) * (a + b + float64(s.size))
		}
	}
	return own, nested
}

// poll is told of work done, and stops the run if its context has ended. It looks every few thousand words.
func (r *run) poll(work int) {
	r.steps += work
	if r.steps < 1<<14 {
		return
	}
	r.steps = 0
	if err := r.stopped(); err != nil {
		panic(bailout{err})
	}
}

// fail reports a fault at a place in the text, and the element that it arose on.
func (r *run) fail(at Position, format string, args ...any) { r.refuse(false, at, format, args...) }

// refuse is fail for a fault that may be no more than a limit.
func (r *run) refuse(limit bool, at Position, format string, args ...any) {
	message := fmt.Sprintf(format, args...)
	if r.subject.Kind != Global {
		message += " (at " + r.describe(r.subject) + ")"
	}
	panic(bailout{&Error{at, message, limit}})
}

// element is e as an element of the original. Where any edge may be added, a
// candidate is none, and its first end stands in for it.
func (r *run) element(e Element) Element {
	if e.Kind == Candidate && r.in.AnyEdge {
		return Element{Node, itemOf(r.in, e.Index).From}
	}
	return e
}
