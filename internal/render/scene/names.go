package scene

import (
	"math"
	"slices"
	"unicode/utf8"

	"wellspring/core/model"
)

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
	return TextWidth(name, 1) * boldness
}

// usualName returns the insideWidth that four in five of a sample of the names do not exceed.
func usualName(nodes []model.Node) float64 {
	var sample [64]float64
	widths := sample[:min(len(nodes), len(sample))]
	if len(widths) == 0 {
		return 0
	}
	for i := range widths {
		widths[i] = insideWidth(nodes[i*len(nodes)/len(widths)].Name())
	}
	slices.Sort(widths)
	return widths[len(widths)*4/5]
}

// fitInside is the font size at which text of an insideWidth suits a node with a ring.
func fitInside(width, radius float64) float64 {
	return math.Floor(min(radius*0.74+0.5, 15, (2*ringCore(radius)+1)/width))
}

// nameInside writes a name in its node, if it fits. So that a drawing does not
// mix the two places at random, a word stays outside unless most names fit.
func (b *Builder) nameInside(v int, name string) bool {
	s, width := b.spots[v], insideWidth(name)
	size := fitInside(width, s.r)
	if usual := fitInside(b.usualName, b.radius); usual >= leastInside {
		size = min(size, usual)
	} else if !b.small() || utf8.RuneCountInString(name) > 2 {
		return false
	}
	if size < leastInside-1 || b.knockedOut(v) {
		return false
	}
	colour := b.pal.Ink
	if b.sourceShare(v) > 0.5 {
		colour = b.pal.Panel
	}
	if name != "" {
		b.scene.Labels = append(b.scene.Labels,
			Label{Text: name, X: s.at.x, Y: baseline(s.at.y, size) - 0.3, Size: size, Width: width * size, Colour: colour, Bold: true})
	}
	return true
}
