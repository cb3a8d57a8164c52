package store

import (
	"strconv"
	"time"
)

// KeptDays is how long a drawing stays among the recently deleted.
const KeptDays = 30

// Delete moves a drawing to the recently deleted.
func (s *Store) Delete(id string, now time.Time) {
	at := max(now.UnixMilli(), s.values[drawingPrefix+id].record.Saved)
	s.put(deletedPrefix+id, &write{value: value{raw: strconv.FormatInt(at, 10)}})
}

// Undelete brings a deleted drawing back.
func (s *Store) Undelete(id string) {
	if _, marked := s.values[deletedPrefix+id]; marked {
		s.put(deletedPrefix+id, &write{})
	}
}

// Erase removes for good the drawings that were deleted up to a time.
func (s *Store) Erase(until time.Time) {
	_, deleted := s.List()
	for _, e := range deleted {
		if !e.Deleted.After(until) {
			s.put(drawingPrefix+e.ID, &write{erases: s.values[drawingPrefix+e.ID].record, then: func() { s.Undelete(e.ID) }})
		}
	}
}
