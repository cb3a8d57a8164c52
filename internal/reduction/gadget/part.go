package gadget

import (
	"math"
	"strconv"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
)

// partName is a family of nodes of the image, such as the "in" of every node.
type partName struct {
	owner   Kind   // Global for a node that belongs to no element
	suffix  string // empty for the node that takes its owner's place
	indexed bool
}

// part is how a text names a node of the image: s, v, v.in, v[i] or e.mid[i].
type part struct {
	Position
	partName
	text         string
	which, index formula // the owner, and the number in brackets; nil where there is none
}

// partKey is one node of the image.
type partKey struct {
	partName
	which, index int
}

// part reads the name of a node of the image.
func (p *parser) part() part {
	t := p.next()
	ref := part{Position: t.Position, text: t.text}
	if t.kind == wordToken && (p.slot(t.text) >= 0 || t.text == centreWord) {
		owner := p.word(t)
		if owner.typ < 0 {
			t.fail("expected a node, found %s", owner.typ)
		}
		ref.owner, ref.which = Kind(owner.typ), owner.eval
		if p.sees(".") {
			p.next()
			suffix := p.next()
			if suffix.kind != wordToken && suffix.kind != numberToken {
				suffix.fail("expected a name after the dot, found %s", suffix)
			}
			ref.suffix, ref.text = suffix.text, ref.text+"."+suffix.text
		}
	} else {
		p.checkFree(t)
		if p.sees(".") {
			t.fail(`%s is not a known name; a "for each" above must introduce it`, t)
		}
		ref.suffix = t.text
	}
	if p.sees("[") {
		p.next()
		ref.indexed = true
		ref.index, ref.text = p.typed(numeric, p.expression), ref.text+"[…]"
		p.expect("]")
	}
	return ref
}

// madePart reads a part that some line, above or below, must make.
func (p *parser) madePart() part {
	ref := p.part()
	p.used = append(p.used, ref)
	return ref
}

// plainPart is the node that takes the place of the node in a slot.
func (p *parser) plainPart(at Position, slot int) part {
	return part{Position: at, partName: partName{owner: Node}, text: p.names[slot].text,
		which: func(r *run) float64 { return r.slots[slot] }}
}

// key evaluates a part for the current round of the loops.
func (r *run) key(ref *part) partKey {
	key := partKey{partName: ref.partName}
	if ref.which != nil {
		key.which = int(ref.which(r))
	}
	if ref.indexed {
		index := ref.index(r)
		if index != math.Floor(index) || math.Abs(index) > model.MaxEdges {
			r.fail(ref.Position, "the index is %s; use a whole number up to %d", words.Number(index), model.MaxEdges)
		}
		key.index = int(index)
	}
	return key
}

// find returns the index in the image of a part, which must have been made.
func (r *run) find(ref *part) int {
	key := r.key(ref)
	v, made := r.parts[key]
	if !made {
		r.fail(ref.Position, "the node %q was never made", r.partID(key))
	}
	return v
}

func (r *run) partID(key partKey) string {
	return r.spellPart(key, func(n model.Node) string { return n.ID })
}

// spellPart writes a part after the ids or the names of the original's nodes.
func (r *run) spellPart(key partKey, name func(model.Node) string) string {
	text := key.suffix
	if key.owner != Global && text != "" {
		text = "." + text
	}
	if key.indexed {
		text += "[" + strconv.Itoa(key.index) + "]"
	}
	switch key.owner {
	case Global:
		return text
	case Node:
		return name(r.in.Nodes[key.which]) + text
	}
	from, to, _ := r.ends(key.owner, key.which)
	return name(r.in.Nodes[from]) + "-" + name(r.in.Nodes[to]) + text
}

// nameSize is about the bytes in a part's id and label, found without spelling them.
func (r *run) nameSize(key partKey) int {
	size := func(v int) int { return len(r.in.Nodes[v].ID) + len(r.in.Nodes[v].Label) }
	switch key.owner {
	case Global:
		return len(key.suffix)
	case Node:
		return len(key.suffix) + size(key.which)
	}
	from, to, _ := r.ends(key.owner, key.which)
	return len(key.suffix) + size(from) + size(to)
}

// name gives a node of the image an id that is not taken, and a label where the original has labels.
func (r *run) name(n *model.Node, key partKey, taken map[string]int) {
	wanted := r.partID(key)
	n.ID = wanted
	for taken[n.ID] > 0 {
		taken[wanted]++
		n.ID = wanted + "~" + strconv.Itoa(taken[wanted])
	}
	taken[n.ID] = 1
	if label := r.spellPart(key, model.Node.Name); label != wanted {
		n.Label = label
	}
}
