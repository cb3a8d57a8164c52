package chain

import "wellspring/internal/reduction/gadget"

// Correspondence says what each element of an image was made for. It survives encoding/json.
type Correspondence struct {
	// Origins holds, by kind and index in the image, an element of the original
	// as one number, which is several times quicker to decode than a pair.
	Origins [kinds][]int
	// Lines holds, by step of the chain and then likewise, the number of the line that the element comes from, or 0.
	Lines [][kinds][]int

	made map[gadget.Element][]gadget.Element // the inverse of Origin, built on first use
}

const kinds = int(gadget.Demand) + 1

// compose extends the correspondence by one more gadget, which was applied to its image.
func (c *Correspondence) compose(next *gadget.Image) {
	first := c.Origins[gadget.Node] == nil
	var origins [kinds][]int
	for kind, elements := range next.Origins {
		origins[kind] = make([]int, len(elements))
		for i, e := range elements {
			if !first {
				e = c.Origin(e)
			}
			origins[kind][i] = e.Index*kinds + int(e.Kind)
		}
	}
	*c = Correspondence{Origins: origins, Lines: c.Lines}
}

// Origin is the element of the original that an element of the image was made for, or a Global one.
func (c *Correspondence) Origin(e gadget.Element) gadget.Element {
	if e.Index >= len(c.Origins[e.Kind]) {
		return gadget.Element{}
	}
	code := c.Origins[e.Kind][e.Index]
	return gadget.Element{Kind: gadget.Kind(code % kinds), Index: code / kinds}
}

// Counterparts returns what an element of one side is on the other. The caller must not change the result.
func (c *Correspondence) Counterparts(s Side, e gadget.Element) []gadget.Element {
	if s == Right {
		if origin := c.Origin(e); origin.Kind != gadget.Global {
			return []gadget.Element{origin}
		}
		return nil
	}
	if c.made == nil {
		c.made = map[gadget.Element][]gadget.Element{}
		for kind, origins := range c.Origins {
			for i := range origins {
				part := gadget.Element{Kind: gadget.Kind(kind), Index: i}
				c.made[c.Origin(part)] = append(c.made[c.Origin(part)], part)
			}
		}
	}
	return c.made[e]
}
