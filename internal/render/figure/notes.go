package figure

import (
	"math"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
	"wellspring/internal/solver/trace"
)

// The type of a note at zoom 1, and how much of it is shown.
const (
	noteSize    = 13.5
	noteWidth   = 230
	noteLines   = 24
	NoteLeading = 1.35 // from line to line, in sizes
	NotePadding = 0.6  // between the text and the card's edge, in sizes
)

// Card is a note, set in lines.
type Card struct {
	problem.PlacedNote
	Lines []string
	Width float64 // of the longest line at zoom 1
	Key   int     // of the region that it outlines, or 0
}

func cardsOf(in *model.Instance) []Card {
	cards, keys := make([]Card, len(in.Notes)), 0
	for i, placed := range problem.PlaceNotes(in) {
		card := Card{PlacedNote: placed, Width: noteSize}
		for paragraph := range strings.SplitSeq(strings.TrimSpace(in.Notes[i].Text), "\n") {
			if len(card.Lines) >= noteLines {
				card.Lines[len(card.Lines)-1] += "…"
				break
			}
			lines := paint.Wrap(paragraph, noteSize, noteWidth, noteLines-len(card.Lines))
			card.Lines = append(card.Lines, lines...)
			if len(lines) == 0 {
				card.Lines = append(card.Lines, "")
			}
		}
		for _, line := range card.Lines {
			card.Width = max(card.Width, paint.TextWidth(line, noteSize))
		}
		if len(placed.Outline.Inner) > 0 {
			keys++
			card.Key = keys
		}
		cards[i] = card
	}
	return cards
}

// On returns the card's box and the size of its type under a camera. Like a node, it shrinks more slowly than the zoom.
func (c *Card) On(camera Camera) (box geom.Box, size float64) {
	scale := geom.Clamp(math.Pow(camera.Scale(), 0.6), 0.75, 1.2)
	size = math.Round(noteSize*scale*2) / 2
	inner := geom.Pt(c.Width*size/noteSize, float64(len(c.Lines))*NoteLeading*size)
	return geom.BoxAround(camera.Project(c.X, c.Y), inner).Grown(NotePadding * size), size
}

// outlined is a frame with the regions that the notes outline. A frame's own regions go before those.
func outlined(frame *trace.Frame, cards []Card) *trace.Frame {
	var regions []problem.Biset
	for _, c := range cards {
		if c.Key > 0 {
			regions = append(regions, c.Outline)
		}
	}
	if len(regions) == 0 || len(frame.Regions) > 0 {
		return frame
	}
	with := *frame
	with.Regions, with.Keys = regions, nil
	return &with
}

// Outlining reports whether the regions on view are those of the notes.
func (f *Figure) Outlining() bool { return f.Frame != f.given }
