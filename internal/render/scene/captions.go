package scene

import (
	"math"
	"slices"
	"strings"
)

// How far apart nodes must be on the screen for their numbers.
const (
	stackRoom = 56  // for three or four, in two rows
	rowRoom   = 150 // for as many in one row
)

// labelNodes captions the nodes: those that the step is about, then the sources, then the rest.
func (b *Builder) labelNodes() {
	attempts := 0
	for rank := range 3 {
		for v := range b.status {
			if !b.view.holds(b.spots[v].at) || b.rank(v) != rank || rank > 0 && !b.worthNaming(v) {
				continue
			}
			if attempts++; attempts > mostAttempts || b.full() {
				return
			}
			b.labelNode(v, rank)
		}
	}
}

func (b *Builder) rank(v int) int {
	switch st := &b.status[v]; {
	case len(b.spots) <= fewNodes && b.radius >= numbersRadius: // all find room, and a change of order would only shuffle them
		return 2
	case st.focus && len(b.in.Frame.Focus) <= mostNews || b.news(v) || b.chosen == Target{Node, v}:
		return 0
	case st.source:
		return 1
	default:
		return 2
	}
}

// worthNaming reports whether a node gets a caption if there is room. Among
// small nodes that takes a name that someone gave, and enough room to tell whose it is.
func (b *Builder) worthNaming(v int) bool {
	const leastRoom = 18 // round a dot; a source needs half
	if b.radius >= numbersRadius || b.small() && b.radius >= b.ringed {
		return true
	}
	room := b.spacing.nearest[v] * b.in.Camera.scale()
	if b.status[v].source {
		room *= 2
	}
	return room >= leastRoom && b.in.Instance.Nodes[v].Label != ""
}

// labelNode tries a node's numbers in one row, then in two, and then leaves them out.
func (b *Builder) labelNode(v, rank int) {
	const neat = 7 // a tolerance for lines that only a good place meets
	t, room := b.caption(v, b.varied), b.spacing.roomy*b.in.Camera.scale()
	if b.radius < numbersRadius || len(b.spots) > fewNodes && b.spots[v].r < numbersRadius-1 || b.wordy && room < stackRoom {
		t.lines[1].Text = ""
	}
	if b.nameInside(v, t.lines[0].Text) {
		t.lines[0].Text = ""
	}
	t.node, t.complete = v+1, t.lines[1].Text == b.numbersOf(v, allNumbers)

	tolerance := float64(anywhere)
	if len(b.spots) > fewNodes && rank > 0 {
		tolerance = lerp(5, 22, clamp(b.radius/NodeRadius, 0, 1))
	}
	if first, rest := splitNumbers(t.lines[1].Text); rest != "" {
		if room >= rowRoom && b.placeCaption(v, t, neat) {
			return
		}
		t.lines[2] = t.lines[1]
		t.lines[1].Text, t.lines[2].Text = first, rest
	}
	if !b.placeCaption(v, t, tolerance) && t.lines[1].Text != "" {
		t.lines[1].Text, t.lines[2].Text, t.complete = "", "", false
		b.placeCaption(v, t, tolerance)
	}
}

func (b *Builder) placeCaption(v int, t tag, tolerance float64) bool {
	if t.lines[0].Text != "" || t.lines[1].Text != "" {
		return b.placeBeside(t, b.outer(v), captionSides, tolerance)
	}
	t.at = noBox() // it has nothing to show, and only records what the node tells
	b.tags = append(b.tags, t)
	return true
}

// splitNumbers divides a list of numbers after the second.
func splitNumbers(text string) (first, rest string) {
	_, rest, _ = strings.Cut(text, " ")
	if _, rest, _ = strings.Cut(rest, " "); rest == "" {
		return text, ""
	}
	return text[:len(text)-len(rest)-1], rest
}

// caption makes the tag with a node's name over some of its numbers.
func (b *Builder) caption(v int, numbers numberSet) tag {
	name := Label{Text: b.nameOf(v), Size: math.Round(b.weight(12.5, 10)*2) / 2, Colour: b.pal.Ink}
	switch {
	case b.status[v].source:
		name.Colour, name.Bold = b.pal.Accent, b.radius >= b.ringed
	case b.radius < b.ringed:
		name.Colour = b.pal.Muted
	}
	return tag{lines: [3]Label{name, {Text: b.numbersOf(v, numbers), Size: name.Size - 1.5, Colour: b.pal.Muted}}}
}

// labelPointed shows all about the node that is pointed at, if its caption
// does not, and names the selected node if it has no caption.
func (b *Builder) labelPointed() {
	if v := b.chosen.Index; b.chosen.Kind == Node && b.isNode(v) && !slices.ContainsFunc(b.tags, func(t tag) bool { return t.node == v+1 }) {
		b.showTip(v, 0)
	}
	at := b.in.Hover
	if at.Kind == Nothing {
		at = b.in.Cursor
	}
	if v := at.Index; at.Kind == Node && b.isNode(v) && b.in.Wire == nil &&
		!slices.ContainsFunc(b.tags, func(t tag) bool { return t.node == v+1 && t.complete }) {
		b.showTip(v, allNumbers)
	}
}

func (b *Builder) showTip(v int, numbers numberSet) {
	b.tags = slices.DeleteFunc(b.tags, func(t tag) bool { return t.node == v+1 })
	tip := b.caption(v, numbers)
	tip.lines[0].Size, tip.lines[1].Size = 12.5, 11
	tip.lines[0].Colour, tip.lines[0].Bold = b.pal.Ink, true
	tip.pill, tip.node = Style{Fill: b.pal.Panel, Stroke: b.pal.unmet, Width: 1}, v+1
	b.insist(tip, b.outer(v))
}
