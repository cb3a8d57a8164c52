package sketching

import (
	"math"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/reduction/sketch"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/thing"
)

// view is one part of a sketch as a drawing.
type view struct {
	drawn    *model.Instance
	items    map[scene.Target]sketch.Item
	captions map[scene.Target]string
	frame    *trace.Frame
	selected scene.Target // at the last Sync
}

func viewOf(s *sketch.Sketch, part sketch.Part, selected scene.Target) view {
	in, traits := model.New(), traitsOf(s)
	in.Directed, in.Costs = !slices.Contains(traits, "undirected"), model.NodeCosts
	if slices.Contains(traits, "augmentation") || slices.ContainsFunc(s.Links[part], func(l sketch.Item) bool { return l.Kind != gadget.Edge }) {
		in.Problem = model.Augmentation
	}
	v := view{drawn: in, items: map[scene.Target]sketch.Item{}, captions: map[scene.Target]string{}, frame: &trace.Frame{}, selected: selected}
	for _, item := range slices.Concat(s.Nodes[part], s.Links[part]) {
		kind := thing.Kinds[item.Kind]
		t, from, to := scene.Target{Kind: kind, Index: edit.Size(in, kind)}, s.Find(part, item.From), s.Find(part, item.To)
		switch kind {
		case scene.Node:
			n := model.NewNode(item.Name)
			n.X, n.Y, n.Placed = item.X, item.Y, true
			if item.Borrowed() {
				n.Cost = math.Inf(1) // which is drawn grey
			}
			in.Nodes = append(in.Nodes, n)
		case scene.Edge:
			in.Edges = append(in.Edges, model.Edge{From: from, To: to, Count: 1})
		case scene.Candidate:
			in.Candidates = append(in.Candidates, model.Candidate{From: from, To: to, Count: 1})
		default:
			if from == to {
				continue // no drawing has such a demand; the check names its line
			}
			in.Demands = append(in.Demands, model.Demand{From: from, To: to, R: 1})
		}
		v.items[t], v.captions[t] = item, caption(item)
		if bought, ok := (thing.Catalog{Instance: in}).Item(t); ok && item.Chosen {
			v.frame.Held = append(v.frame.Held, problem.Buy{Item: bought, Count: 1})
		}
	}
	return v
}

// caption writes an item's values as a drawing does, with expressions in place of numbers.
func caption(item sketch.Item) string {
	const longest = 16
	var parts []string
	for _, v := range [][2]string{{"cost", "c="}, {"q", "q="}, {"p", "p="}, {"d", "d="}, {"count", "×"}, {"r", "r="}} {
		if text := item.Value(v[0]); text != "" {
			parts = append(parts, v[1]+paint.OneLine(strings.NewReplacer(" ", "", "inf", "∞").Replace(text), longest))
		}
	}
	if item.If != "" {
		parts = append(parts, "if…")
	}
	return strings.Join(parts, " ")
}

// Layer is what a part's board shows over its drawing.
type Layer struct {
	*Sketcher
	Of sketch.Part
}

// Decorate writes the expressions, and fills what stands for the original's node.
func (l Layer) Decorate(in *scene.Input) {
	v := &l.views[l.Of]
	in.Captions, in.Frame, in.Rootless = v.captions, v.frame, true
}

// difference is the edit of a sketch that makes a part look as a board's drawing does now.
func (v *view) difference(s *sketch.Sketch, part sketch.Part, now *model.Instance) *sketch.Edit {
	e, at := s.Edit(), now.Index()
	names := make([]string, len(now.Nodes))
	for i, n := range now.Nodes {
		if names[i] = n.ID; s.Find(part, n.ID) < 0 {
			node := sketch.Item{Kind: gadget.Node, Name: s.FreeName(part, names)}
			node.MoveTo(n.X, n.Y)
			names[i] = node.Name
			e.Add(part, node)
		}
	}
	for _, node := range s.Nodes[part] {
		i, kept := at[node.Name]
		switch {
		case !kept && node.Borrowed():
			return s.Edit()
		case !kept:
			e.Remove(part, node)
		case node.Borrowed():
		case len(names) != len(s.Nodes[part]) || now.Nodes[i].X != node.X || now.Nodes[i].Y != node.Y: // or a change in their number would shift the row
			node.MoveTo(now.Nodes[i].X, now.Nodes[i].Y)
			e.Put(node)
		}
	}
	v.matchLinks(e, part, now, names)
	return e
}

// matchLinks removes the links that a drawing no longer has, and adds those that it has gained.
func (v *view) matchLinks(e *sketch.Edit, part sketch.Part, now *model.Instance, names []string) {
	var links []sketch.Item
	add := func(kind gadget.Kind, from, to, copies int) {
		for range copies {
			links = append(links, sketch.Item{Kind: kind, From: names[from], To: names[to]})
		}
	}
	for _, l := range now.Edges {
		add(gadget.Edge, l.From, l.To, l.Count)
	}
	for _, l := range now.Candidates {
		add(gadget.Candidate, l.From, l.To, l.Count)
	}
	for _, l := range now.Demands {
		add(gadget.Demand, l.From, l.To, l.R)
	}
	// Of links with the same ends, it is the selected one that was deleted.
	before := edit.All(v.drawn, scene.Edge, scene.Candidate, scene.Demand)
	if i := slices.Index(before, v.selected); i >= 0 {
		before = append(slices.Delete(before, i, i+1), v.selected)
	}
	for _, t := range before {
		if i := slices.IndexFunc(links, func(l sketch.Item) bool { return l.Head() == v.items[t].Head() }); i >= 0 {
			links = slices.Delete(links, i, i+1)
		} else {
			e.Remove(part, v.items[t])
		}
	}
	for _, link := range links {
		if part == sketch.ForEdge && link.Kind == gadget.Edge {
			link.Set("count", "count("+e.Owner(part)+")")
		}
		e.Add(part, link)
	}
}
