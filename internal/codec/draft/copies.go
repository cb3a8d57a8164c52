package draft

import (
	"maps"
	"slices"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/value"
)

// Copies names the attribute that gives an edge's number of parallel copies, and learns which others could.
type Copies struct {
	Key   string // "" for the usual one
	Found bool   // some edge has it

	whole map[string]bool // by the key of an attribute that means nothing else: whether every value is a number of copies
}

// Likely lists the attributes of edges that were ignored, and whose values could all be numbers of copies.
func (c *Copies) Likely() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(c.whole)), func(key string) bool { return !c.whole[key] })
}

// With has a draft read copies as c says, which may be nil.
func (d *Draft) With(c *Copies) *Draft {
	d.copies = c
	return d
}

// CountsBy reports whether a key is the one that was named.
func (d *Draft) CountsBy(key string) bool { return d.copies != nil && d.copies.names(key) }

func (c *Copies) names(key string) bool { return c.Key != "" && attr.Fold(key) == attr.Fold(c.Key) }

// take returns an edge's fields with the named one in the place of its count.
func (c *Copies) take(fields []Field) []Field {
	if c == nil {
		return fields
	}
	if c.Key == "" {
		c.learn(fields)
		return fields
	}
	var taken []Field
	for _, f := range fields {
		if c.names(f.Key) {
			c.Found, f.As, f.Own = true, attr.Count, true
		} else if attr.Lookup(f.Key) == attr.Count {
			continue
		}
		taken = append(taken, f)
	}
	return taken
}

func (c *Copies) learn(fields []Field) {
	if c.whole == nil {
		c.whole = map[string]bool{}
	}
	for _, f := range fields {
		whole, seen := c.whole[f.Key]
		if !whole && (seen || len(c.whole) == mostKeys) {
			continue
		}
		_, err := value.ParseCopies(f.Value)
		c.whole[f.Key] = err == nil && (seen || f.Key != "id" && f.Key != "key" && attr.Edge.Field(attr.Lookup(f.Key)) == nil && attr.Lookup(f.Key) != attr.Directed)
	}
}
