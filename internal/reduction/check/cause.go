package check

import (
	"context"
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/solver/explain"
)

// Cause is the part of the image on which a claim fails, and the lines of the gadgets that made it.
type Cause struct {
	What     string // such as "the cut that is too small"
	Elements []gadget.Element
	Lines    []chain.Line
}

// Text names the lines in a sentence.
func (c *Cause) Text(im *chain.Image) string {
	return fmt.Sprintf("In the image, %s from %s.", c.What, chain.NameLines(c.Lines, len(im.Lines) > 1))
}

// causeOf follows a failed check to the image. It returns nil if nothing there is to blame, as when a line is missing.
func causeOf(ctx context.Context, im *chain.Image, report *Report) (*Cause, error) {
	in, m := im.Instance, report.Mismatch
	c := &Cause{What: "what is bought comes"}
	switch {
	case m != nil && m.Side == chain.Right:
		c.What, c.Elements = "the demand and the cut that stops it come", []gadget.Element{chain.DemandElement(in, m.Demand)}
		if m.Cut != nil {
			c.add(gadget.Node, slices.Concat(m.Cut.Nodes, m.Cut.Supplies)...)
			c.add(gadget.Edge, m.Cut.Edges...)
			c.addBuys(in, m.Cut.Bought)
		}
	case m != nil:
		c.What = "the demand and the paths that the original lacks come"
		if err := c.addPaths(ctx, im, report.Trials[chain.Right][chain.Right].Held, m.Demand); err != nil {
			return nil, err
		}
	default:
		c.addBuys(in, problem.Merge(report.Trials[chain.Left][chain.Right].Held, report.Trials[chain.Right][chain.Right].Held))
	}
	if c.Lines = im.LinesOf(c.Elements...); len(c.Lines) == 0 {
		c = nil
	}
	return c, nil
}

func (c *Cause) add(kind gadget.Kind, indexes ...int) {
	for _, i := range indexes {
		if i != problem.None {
			c.Elements = append(c.Elements, gadget.Element{Kind: kind, Index: i})
		}
	}
}

func (c *Cause) addBuys(in *model.Instance, buys []problem.Buy) {
	for _, b := range buys {
		c.add(gadget.Node, b.Node)
		c.add(gadget.Candidate, b.Candidate)
		if problem.PaysForNodes(in) {
			c.add(gadget.Node, b.From, b.To)
		}
	}
}

// addPaths adds the image's demands that stand for one of the original's, with their paths.
func (c *Cause) addPaths(ctx context.Context, im *chain.Image, held []problem.Buy, demand int) error {
	for _, pair := range im.Demands() {
		if pair[chain.Left] != demand || pair[chain.Right] == problem.None {
			continue
		}
		why, err := explain.New(im.Instance).Why(ctx, held, problem.Damage{}, pair[chain.Right])
		if err != nil {
			return fmt.Errorf("finding the cause: %w", err)
		}
		c.Elements = append(c.Elements, chain.DemandElement(im.Instance, pair[chain.Right]))
		for _, path := range why.Paths {
			c.add(gadget.Node, path.Nodes[0])
			for _, hop := range path.Hops {
				c.add(gadget.Edge, hop.Edge)
				if hop.Edge == problem.None {
					c.add(gadget.Candidate, hop.Item.Candidate)
				}
			}
		}
	}
	return nil
}
