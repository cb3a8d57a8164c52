package gadget

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// builder is the image while it grows.
type builder struct {
	image    *Image
	out      *model.Instance // image.Instance
	claimed  bool            // a "claims" line has run
	counts   [Demand + 1]int // of the image's elements, by kind
	counting bool            // this pass counts the links, and makes none
	parts    map[partKey]int // the index of each node of the image
	keys     []partKey       // by node of the image
	names    int             // about the bytes in the nodes' ids and labels
	makers   []Element       // by candidate of the image: the element of the original that it was made for

	// The image's candidates by their ends, and by maker and ends; built on first use.
	offers map[offerKey][]int
}

// newBuilder starts an empty image of the same kind as in.
func newBuilder(in *model.Instance) builder {
	out := model.New()
	out.Name, out.Problem, out.Directed, out.Connectivity = in.Name, in.Problem, in.Directed, in.Connectivity
	if problem.PaysForNodes(in) {
		out.Costs = model.NodeCosts
	}
	return builder{image: &Image{Original: in, Instance: out, Claim: Claim{Low: 1, High: 1}},
		out: out, parts: map[partKey]int{}}
}

// copy reads a line that makes an element just like one of the original.
func (p *parser) copy() statement {
	t := p.next()
	slot := p.slot(t.text)
	if t.kind != wordToken || slot < 0 || p.names[slot].typ < 0 {
		t.fail(`expected the node, edge, candidate or demand of a "for each", found %s`, t)
	}
	template := p.word(t)
	kind := Kind(template.typ)
	if kind == Node {
		return p.node(p.plainPart(t.Position, slot), &template)
	}
	end := func(which int) part {
		ref := part{Position: t.Position, partName: partName{owner: Node}, text: "at the ends of " + t.text}
		ref.which = func(r *run) float64 {
			from, to, _ := r.ends(kind, int(template.eval(r)))
			return float64([]int{from, to}[which])
		}
		p.used = append(p.used, ref)
		return ref
	}
	return p.link(t.Position, kind, end(0), end(1), &template)
}

// node reads the values of a new node.
func (p *parser) node(ref part, template *term) statement {
	p.made[ref.partName] = true
	v := p.values(Node, template)
	return statement{phases: nodePhase, do: func(r *run) {
		key := r.key(&ref)
		if _, twice := r.parts[key]; twice {
			r.fail(ref.Position, "the node %q is made twice", r.partID(key))
		}
		n := model.Node{Cost: r.price(v.cost), Q: r.whole(v.q, "q", model.Inf), P: model.Inf}
		forced := false
		if r.out.Problem == model.SourceLocation {
			n.P, n.D = r.whole(v.p, "p", model.Inf), r.whole(v.d, "d", 0)
			forced = v.forced.eval != nil && r.holds(v.forced.eval)
		}
		r.names += r.nameSize(key)
		if r.names > maxNames {
			ref.fail("the names of the image's nodes would take more than %d MB, the limit", maxNames>>20)
		}
		r.countElement(ref.Position, Node, model.MaxNodes)
		r.record(Node, Element{key.owner, key.which})
		r.parts[key] = len(r.keys)
		r.keys = append(r.keys, key)
		r.out.Nodes = append(r.out.Nodes, n)
		if forced {
			r.forceIn(r.parts[key])
		}
	}}
}

// link reads the values of a new edge, candidate or demand. Where its count or its r is 0, none is made.
func (p *parser) link(at Position, kind Kind, from, to part, template *term) statement {
	v := p.values(kind, template)
	size, name := v.count, "count"
	if kind == Demand {
		size, name = v.r, "r"
	}
	return statement{phases: linkPhase, do: func(r *run) {
		count := r.whole(size, name, 1)
		if count == 0 {
			return
		}
		if r.counting {
			r.countElement(at, kind, model.MaxEdges)
			return
		}
		a, b := r.find(&from), r.find(&to)
		switch {
		case kind != Edge && r.out.Problem != model.Augmentation:
			r.fail(at, "source location has no %ss; add the line: makes augmentation", kind)
		case kind == Candidate && r.out.AnyEdge:
			r.fail(at, "the image offers any edge, so it has no candidates of its own")
		case kind == Demand && a == b:
			r.fail(at, "a demand needs two different nodes")
		}
		r.record(kind, r.subject)
		switch kind {
		case Edge:
			r.out.Edges = append(r.out.Edges, model.Edge{From: a, To: b, Count: count})
		case Candidate:
			r.out.Candidates = append(r.out.Candidates, model.Candidate{From: a, To: b, Count: count, Cost: r.price(v.cost)})
			r.makers = append(r.makers, r.subject)
		default:
			r.out.Demands = append(r.out.Demands, model.Demand{From: a, To: b, R: count})
		}
	}}
}

// countElement counts an element of a kind, if the limit leaves room for it.
func (r *run) countElement(at Position, kind Kind, limit int) {
	r.counts[kind]++
	if r.counts[kind] > limit {
		panic(bailout{&Error{at, fmt.Sprintf("the image would have more than %d %ss, the limit", limit, kind), true}})
	}
}

// countLinks goes through the links without making them, so that too many are refused at little cost.
func (r *run) countLinks(body []statement) {
	work := r.work
	r.counting = true
	r.pass(linkPhase, body)
	r.counting, r.work = false, work
}

// record notes the origin and the line of the next element of a kind.
func (r *run) record(kind Kind, origin Element) {
	r.image.Origins[kind] = append(r.image.Origins[kind], r.element(origin))
	r.image.Lines[kind] = append(r.image.Lines[kind], r.line)
}

// nameNodes gives the image's nodes their ids and labels.
func (r *run) nameNodes() {
	taken := make(map[string]int, len(r.keys))
	// Nodes that take the place of the original's choose first, and so keep its ids.
	for _, plain := range []bool{true, false} {
		for v, key := range r.keys {
			if (key.partName == partName{owner: Node}) == plain {
				r.poll(1)
				r.name(&r.out.Nodes[v], key, taken)
			}
		}
	}
}

// nameCentre records the centre of the image's star, if it is one. Where there is a
// choice it prefers the first global node, and then what the original's centre became.
func (r *run) nameCentre() {
	if !problem.UsesCandidates(r.out) {
		return
	}
	if global := slices.IndexFunc(r.keys, func(k partKey) bool { return k.owner == Global }); global >= 0 {
		r.out.Centre = r.out.Nodes[global].ID
	} else if v, kept := r.parts[partKey{partName: partName{owner: Node}, which: r.centre}]; kept {
		r.out.Centre = r.out.Nodes[v].ID
	}
	centre := starCentre(r.out)
	r.out.Centre = ""
	if centre != problem.None {
		r.out.Centre = r.out.Nodes[centre].ID
	}
}
