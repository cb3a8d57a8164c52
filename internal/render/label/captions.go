package label

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
)

// captioner writes the nodes' names and numbers.
type captioner struct {
	*placer
	words *wording
}

// How far apart nodes must be on the screen for their numbers.
const (
	stackRoom = 56  // for three or four, in two rows
	rowRoom   = 150 // for as many in one row
)

// labelNodes captions the nodes: those that the step is about, then the sources, then the rest.
func (c captioner) labelNodes() {
	var queues [3][mostAttempts]int32 // by rank
	var lengths [3]int                // of the queues
	for v, s := range c.Discs {
		if !c.View.Contains(s.At) {
			continue
		}
		if rank := c.rank(v); lengths[rank] < mostAttempts && (rank == 0 || c.worthNaming(v)) {
			queues[rank][lengths[rank]] = int32(v)
			lengths[rank]++
		}
	}
	attempts := 0
	for rank := range queues {
		for _, v := range queues[rank][:lengths[rank]] {
			if attempts == mostAttempts || c.full() {
				return
			}
			attempts++
			c.labelNode(int(v), rank)
		}
	}
}

// rank is 0 for the nodes that are captioned first, and 2 for the last.
func (c captioner) rank(v int) int {
	switch st := &c.Status[v]; {
	case len(c.Discs) <= figure.FewNodes && c.Radius >= figure.NumbersRadius: // all find room, and a change of order would only shuffle them
		return 2
	case st.Focus && len(c.Frame.Focus) <= figure.MostSingledOut || c.NewSource(v) || c.Chosen == figure.Target{Kind: figure.Node, Index: v}:
		return 0
	case st.Source:
		return 1
	default:
		return 2
	}
}

// worthNaming reports whether a node gets a caption if there is room. Among
// small nodes it needs a label of its own, and enough room to tell whose that is.
func (c captioner) worthNaming(v int) bool {
	const leastRoom = 18 // between a dot and its nearest neighbour; a source needs half
	if c.Radius >= figure.NumbersRadius || c.Small() && c.Radius >= c.RingedFrom {
		return true
	}
	room := c.Room(v)
	if c.Status[v].Source {
		room *= 2
	}
	return room >= leastRoom && c.Instance.Nodes[v].Label != ""
}

// labelNode tries a node's numbers in one row, then in two, and then leaves them out.
func (c captioner) labelNode(v, rank int) {
	const neat = 7 // a tolerance that only a good place meets
	t, room := c.caption(v, c.words.varied), c.UsualRoom()
	if c.Radius < figure.NumbersRadius || len(c.Discs) > figure.FewNodes && c.Discs[v].R < figure.NumbersRadius-1 || c.words.wordy && room < stackRoom {
		t.lines[1].Text = ""
	}
	inside := c.nameInside(v, t.lines[0].Text)
	if inside {
		t.lines[0].Text = ""
	}
	t.node, t.complete = v+1, t.lines[1].Text == c.words.numbersOf(v, allNumbers)

	tolerance := float64(anywhere)
	if len(c.Discs) > figure.FewNodes && rank > 0 {
		tolerance = geom.Lerp(5, 22, geom.Clamp(c.Radius/figure.NodeRadius, 0, 1))
	}
	if first, rest := splitNumbers(t.lines[1].Text); rest != "" {
		if room >= rowRoom {
			placed := c.placeCaption(v, t, neat)
			if placed {
				return
			}
		}
		t.lines[2] = t.lines[1]
		t.lines[1].Text, t.lines[2].Text = first, rest
	}
	placed := c.placeCaption(v, t, tolerance)
	if !placed && t.lines[1].Text != "" {
		t.lines[1].Text, t.lines[2].Text, t.complete = "", "", false
		c.placeCaption(v, t, tolerance)
	}
}

func (c captioner) placeCaption(v int, t tag, tolerance float64) bool {
	if t.lines[0].Text != "" || t.lines[1].Text != "" {
		return c.placeBeside(t, c.outer(v), captionSides, tolerance)
	}
	t.frame = geom.Bounds() // an empty tag records that the node needs no tooltip
	c.tags = append(c.tags, t)
	return true
}

// splitNumbers divides a list of numbers after the second.
func splitNumbers(text string) (first, rest string) {
	_, rest, _ = strings.Cut(text, " ")
	_, rest, _ = strings.Cut(rest, " ")
	if rest == "" {
		return text, ""
	}
	return text[:len(text)-len(rest)-1], rest
}

// caption makes the tag with a node's name over some of its numbers.
func (c captioner) caption(v int, numbers numberSet) tag {
	name := paint.Label{Text: c.words.nameOf(v), Size: math.Round(c.Scaled(12.5, 10)*2) / 2, Colour: c.Palette.Ink}
	switch {
	case c.Status[v].Source:
		name.Colour, name.Bold = c.Palette.Accent, c.Radius >= c.RingedFrom
	case c.Radius < c.RingedFrom:
		name.Colour = c.Palette.Muted
	}
	return tag{lines: [3]paint.Label{name, {Text: c.words.numbersOf(v, numbers), Size: name.Size - 1.5, Colour: c.Palette.Muted}}}
}

// labelPointed shows all about the node that is pointed at, if its caption
// does not, and names the selected node if it has no caption.
func (c captioner) labelPointed() {
	if v := c.Chosen.Index; c.Chosen.Kind == figure.Node && c.IsNode(v) && !slices.ContainsFunc(c.tags, func(t tag) bool { return t.node == v+1 }) {
		c.showTip(v, 0)
	}
	at := c.Hover
	if at.Kind == figure.Nothing {
		at = c.Cursor
	}
	if v := at.Index; at.Kind == figure.Node && c.IsNode(v) && c.Wire == nil &&
		!slices.ContainsFunc(c.tags, func(t tag) bool { return t.node == v+1 && t.complete }) {
		c.showTip(v, allNumbers)
	}
}

// showTip replaces a node's caption by a tooltip with its name and some of its numbers.
func (c captioner) showTip(v int, numbers numberSet) {
	c.tags = slices.DeleteFunc(c.tags, func(t tag) bool { return t.node == v+1 })
	tip := c.caption(v, numbers)
	tip.lines[0].Size, tip.lines[1].Size = 12.5, 11
	tip.lines[0].Colour, tip.lines[0].Bold = c.Palette.Ink, true
	tip.pill, tip.node = paint.Style{Fill: c.Palette.Panel, Stroke: c.Palette.Unmet, Width: 1}, v+1
	c.placeOver(tip, c.outer(v))
}

// Short names stand inside their nodes.
const (
	longestInside = 4 // characters
	leastInside   = 9 // font size
)

// insideWidth is the width of a name in a node at font size 1, which is infinite for a long name.
func insideWidth(name string) float64 {
	if utf8.RuneCountInString(name) > longestInside {
		return math.Inf(1)
	}
	return paint.TextWidth(name, 1) * paint.BoldWidth
}

// usualName returns the insideWidth that four in five of a sample of the names do not exceed.
func usualName(nodes []model.Node) float64 {
	var sample [64]float64
	widths := sample[:min(len(nodes), len(sample))]
	if len(widths) == 0 {
		return 0
	}
	for i := range widths {
		widths[i] = insideWidth(words.Clip(nodes[i*len(nodes)/len(widths)].Name()))
	}
	slices.Sort(widths)
	return widths[len(widths)*4/5]
}

// fitInside is the font size at which text of an insideWidth suits a node with a ring.
func fitInside(width, radius float64) float64 {
	return math.Floor(min(radius*0.74+0.5, 15, (2*figure.RingCore(radius)+1)/width))
}

// nameInside writes a name in its node, if it fits. So that a drawing does not
// mix the two places at random, a word stays outside unless most names fit.
func (c captioner) nameInside(v int, name string) bool {
	s, width := c.Discs[v], insideWidth(name)
	size := fitInside(width, s.R)
	if usual := fitInside(c.words.usualName, c.Radius); usual >= leastInside {
		size = min(size, usual)
	} else if !c.Small() || utf8.RuneCountInString(name) > 2 {
		return false
	}
	if size < leastInside-1 || c.KnockedOut(v) {
		return false
	}
	colour := c.Palette.Ink
	if c.SourceShare(v) > 0.5 {
		colour = c.Palette.Panel
	}
	if name != "" {
		c.Labels = append(c.Labels,
			paint.Label{Text: name, X: s.At.X, Y: baseline(s.At.Y, size) - 0.3, Size: size, Width: width * size, Colour: colour, Bold: true})
	}
	return true
}
