// Package demo lists the examples of the gallery.
package demo

import (
	"slices"
	"strings"
	"sync"

	"wellspring/assets/examples"
	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/codec/text"
	"wellspring/internal/problem/words"
	"wellspring/internal/reduction/setcover"
	"wellspring/web/internal/edit"
)

// Demo is an entry of the gallery.
type Demo struct {
	Title, Lesson string
	Question      string // of an algorithm's example
	State         share.State
}

// All lists the lessons, then the Examples, and then the hardness proofs.
var All = sync.OnceValue(func() []Demo {
	return slices.Concat(lessons(examples.Lessons()), Examples(), lessons(examples.Proofs()))
})

// Examples lists those of the algorithms, and then those of the reductions. They have no slides, and start-up needs only them.
var Examples = sync.OnceValue(func() (demos []Demo) {
	for _, e := range examples.All() {
		in := e.Instance()
		in.Name = e.Title
		demos = append(demos, Demo{e.Title, e.Lesson, e.Question, share.State{Instance: in, Drawn: true, Algorithm: e.Algorithm, Step: share.LastStep}})
	}
	return append(demos, reductionDemos()...)
})

func lessons(docs []share.State) (demos []Demo) {
	for _, doc := range docs {
		doc.Slide = 1
		demos = append(demos, Demo{Title: doc.Instance.Name, Lesson: words.Count(len(doc.Slides), "slide") + ". " + doc.Slides[0].Title, State: doc})
	}
	return demos
}

// FirstVisit is the first example of an algorithm, before anything is decided.
func FirstVisit() Demo {
	d := Examples()[0]
	d.State.Step = 0
	return d
}

// Of returns the example that an instance is, or nil.
func Of(in *model.Instance) *Demo {
	for i, d := range Examples() {
		if d.Title == in.Name && edit.SameProblem(d.State.Instance, in) {
			return &Examples()[i]
		}
	}
	return nil
}

// Note is what the page says of a demo, which may be nil, under an algorithm: its lesson if that is about
// this algorithm, and otherwise only its question.
func (d *Demo) Note(algorithm string) string {
	switch {
	case d == nil || len(d.State.Slides) > 0:
		return ""
	case d.Question == "" || algorithm == d.State.Algorithm:
		return d.Lesson
	}
	return d.Question
}

// forkDrawing is where the demos of κ start from, in the text form.
const forkDrawing = `connectivity: kappa
a at 0,0
b at 0,200
v cost=5 d=2 at 190,100
a -> v
b -> v`

func reductionDemos() []Demo {
	demo := func(names, title, lesson string, in *model.Instance, err error) Demo {
		if err != nil {
			panic("demo " + names + ": " + err.Error())
		}
		in.Name = title
		d := Demo{Title: title, Lesson: lesson, State: share.State{Instance: in, Drawn: true, Step: share.LastStep}}
		for name := range strings.FieldsSeq(names) {
			d.State.Reductions = append(d.State.Reductions, share.Reduction{Name: name})
		}
		return d
	}
	drawn := func(names, title, lesson, drawing string) Demo {
		in, err := text.Parse(drawing)
		return demo(names, title, lesson, in, err)
	}
	sets, err := setcover.Parse("A: 1 2\nB: 2 3\nC: 3 4\nD: 1")
	return []Demo{
		drawn("kappa-printed", "A gadget with a bug",
			"The paper’s κ → λ gadget turns an optimum of 2 into 5. The cut shows why. Mend it under Gadget, and the check turns green.", forkDrawing),
		drawn("kappa", "The gadget, mended",
			"With the demand on the entrance v.in, both paths reach it, and the optimum stays 2.", forkDrawing),
		drawn("rooted", "Sources become a root",
			"Choosing a source is buying its p edges from a new root s. Every algorithm here rests on this.", `Mill cost=2 p=1 at 0,110
Farm cost=3 p=2 q=1 at 110,0
Town cost=6 p=1 d=2 at 220,110
Port cost=4 p=1 d=1 at 110,220
Mill -- Farm -- Town -- Port -- Mill`),
		drawn("sources", "A root becomes sources",
			"The way back: the root goes, and the edges that it offered a node become that node’s supply.", `problem: augmentation
costs: node
Root cost=0 at 130,0
West cost=2 at 0,150
East cost=3 at 260,150
South cost=7 at 130,270
West -> South
East -> South
West -> East
candidate Root -> West x2
candidate Root -> East
candidate Root -> South
demand Root -> South r=2`),
		drawn("split", "Capacities become edges",
			"Each node becomes an entrance and an exit with q edges between them, so that a plain maximum flow counts the paths.", `Well cost=1 q=3 at 0,0
Gate cost=inf q=1 at 170,100
Tank cost=4 q=2 at 0,200
Town cost=9 q=1 d=2 at 170,300
Well -> Gate x2
Gate -> Town x2
Tank -> Town`),
		drawn("directed", "Both ways",
			"An undirected edge is bought once and serves both directions. Directed, each is paid for, which at most doubles the cost.", `problem: augmentation
Hub at 110,0
West at 0,170
East at 220,170
West -- East
candidate Hub -- West cost=2
candidate Hub -- East cost=3
demand West -- East r=2
demand East -- West r=2`),
		drawn("edge-costs", "Paying by the edge",
			"Each copy of a candidate is given its node’s cost. A node with two copies may be paid twice, and never more.", `problem: augmentation
costs: node
Hub cost=0 at 120,0
Dock cost=3 at 0,150
Yard cost=4 at 240,150
Shop cost=inf at 120,270
Dock -- Shop x2
Yard -- Shop
candidate Hub -- Dock x2
candidate Hub -- Yard
demand Hub -- Shop r=2`),
		drawn("a-based", "Through one centre",
			"Any edge may be added. Sending each through Capital makes the candidates a star, and at most doubles the cost.", `problem: augmentation
candidates: any
Capital q=2 at 130,0
Bay q=1 at 0,130
Cape q=1 at 260,130
Lake q=1 at 130,250
Bay -- Lake -- Cape
demand Bay -- Cape r=2`),
		drawn("a-based-k", "Through k centres",
			"No node lets two paths pass, so a new centre stands for two nodes at once. On the way back, both get its edges.", `problem: augmentation
candidates: any
connectivity: kappa
North at 0,0
Fair at 220,0
South at 220,180
Mills at 0,180
North -- Fair
South -- Mills
demand North -- South r=2`),
		demo("set-cover", "Set Cover in disguise",
			"Type your own sets. A cheapest choice of sources is a smallest cover, so source location is as hard to approximate.", sets, err),
		drawn("kappa rooted", "A chain of two",
			"Reductions chain: from κ to λ, and from there to a root. The claim and the solutions carry through both.", forkDrawing),
	}
}
