// Package store keeps named drawings and settings in the browser.
//
// A drawing is one entry of the database, "wellspring.drawing.ID", in the format of package stored. An
// entry that cannot be read is listed as damaged and left as it is. A deleted drawing stays, beside a
// mark "wellspring.deleted.ID" that holds the time in Unix milliseconds.
//
// The database is IndexedDB, whose writes may be lost when a page closes. So each is first put in
// localStorage, under the same key, and removed from there once the database has it. Whatever is found
// in localStorage is moved over in the same way. That is also the migration from version 1, which kept
// its drawings there. Where IndexedDB cannot be opened, localStorage is the database.
package store

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"

	"wellspring/internal/codec/share"
	"wellspring/internal/codec/stored"
)

const (
	drawingPrefix = "wellspring.drawing."
	deletedPrefix = "wellspring.deleted."
	hintKey       = "wellspring.stored" // in localStorage, where it tells boot.js that there is a drawing to open
)

// Ref is a drawing as one tab has opened it. A new Ref is a drawing not yet stored.
type Ref struct {
	ID            string // the store changes it if the drawing has to become a copy
	based, writer string
}

// Entry describes a stored drawing.
type Entry struct {
	ID      string
	Name    string
	Nodes   int
	Saved   time.Time
	Deleted time.Time // zero unless it is among the recently deleted
	Damaged bool
	Refusal error // why the browser has not stored it, so that it lasts only as long as the page
}

// Store is a copy of the database in memory, with the writes that have yet to reach it.
type Store struct {
	// Settled is called when a write has been stored or refused.
	Settled func()
	// Copied is called when another tab has saved a drawing first, so that this tab's has become a
	// drawing of its own, perhaps with another name.
	Copied func(ref *Ref, oldName, name string)
	// Trouble is why the database is not in use, or could not be read.
	Trouble error

	local   Backend
	journal Backend // local, or nil if that is the database
	db      Database
	values  map[string]value // by key
	pending map[string]*write
}

// value is an entry of the database, parsed once.
type value struct {
	raw    string
	record stored.Record
	damage error
}

func parse(raw string) value {
	record, err := stored.Parse(raw)
	return value{raw, record, err}
}

// New returns an empty store; see Refresh. It keeps the drawings in db or, if that is nil, in local.
func New(local Backend, db Database) *Store {
	s := &Store{
		Settled: func() {}, Copied: func(*Ref, string, string) {},
		local: local, journal: local, db: db, values: map[string]value{}, pending: map[string]*write{},
	}
	if db == nil {
		s.db, s.journal = Immediate{local}, nil
	}
	return s
}

// Raw returns a drawing's entry as it is stored, damaged or not.
func (s *Store) Raw(id string) string { return s.values[drawingPrefix+id].raw }

// Entry describes the drawing with an id, if there is one.
func (s *Store) Entry(id string) (Entry, bool) {
	v, found := s.values[drawingPrefix+id]
	e := Entry{ID: id, Name: v.record.Name, Nodes: v.record.Nodes, Saved: time.UnixMilli(v.record.Saved), Damaged: v.damage != nil}
	if w := s.pending[drawingPrefix+id]; w != nil && !w.journaled {
		e.Refusal = w.err
	}
	// A drawing that another tab has saved since it was deleted is wanted again.
	if at, err := strconv.ParseInt(s.values[deletedPrefix+id].raw, 10, 64); err == nil && at >= v.record.Saved {
		e.Deleted = time.UnixMilli(at)
	}
	return e, found
}

// Has reports whether there is a drawing with an id that is not deleted.
func (s *Store) Has(id string) bool {
	e, found := s.Entry(id)
	return found && e.Deleted.IsZero()
}

// List returns the drawings, the last saved first, and the deleted ones, the last deleted first.
func (s *Store) List() (kept, deleted []Entry) {
	for key := range s.values {
		if id, isDrawing := strings.CutPrefix(key, drawingPrefix); isDrawing {
			e, _ := s.Entry(id)
			kept = append(kept, e)
		}
	}
	slices.SortFunc(kept, func(a, b Entry) int {
		return cmp.Or(a.Deleted.Compare(b.Deleted), b.Saved.Compare(a.Saved), strings.Compare(a.ID, b.ID))
	})
	if i := slices.IndexFunc(kept, func(e Entry) bool { return !e.Deleted.IsZero() }); i >= 0 {
		kept, deleted = kept[:i:i], kept[i:]
		slices.Reverse(deleted)
	}
	return kept, deleted
}

// Load reads a drawing, and returns the Ref for saving changes to it.
func (s *Store) Load(id string) (share.State, *Ref, error) {
	v, found := s.values[drawingPrefix+id]
	if !found {
		return share.State{}, nil, errors.New("it is no longer stored")
	}
	if v.damage != nil {
		return share.State{}, nil, v.damage
	}
	state, err := share.Decode(v.record.Link)
	if err != nil {
		return share.State{}, nil, fmt.Errorf("its entry in the browser's storage is damaged: %w", err)
	}
	return state, &Ref{ID: id, based: v.record.Revision}, nil
}

// Save stores a drawing in place of what ref has opened or saved. If that has been changed elsewhere, it
// stores a copy. A drawing that the browser refuses is kept in memory.
func (s *Store) Save(ref *Ref, state share.State, now time.Time) {
	ref.ID, ref.writer = cmp.Or(ref.ID, token()), cmp.Or(ref.writer, token())
	s.Undelete(ref.ID)
	saved := max(now.UnixMilli(), s.values[drawingPrefix+ref.ID].record.Saved+1) // even if the clock has been put back
	r := stored.Record{
		Name: state.Instance.Name, Nodes: len(state.Instance.Nodes), Saved: saved,
		Revision: token(), Link: share.Encode(state), Based: ref.based, Writer: ref.writer,
	}
	s.put(drawingPrefix+ref.ID, &write{value: value{raw: r.String(), record: r}, ref: ref})
}

func token() string { return strconv.FormatUint(rand.Uint64(), 36) } //nolint:gosec // a name, not a secret

// Refused lists the drawings that the browser has not stored.
func (s *Store) Refused() (entries []Entry) {
	for _, key := range slices.Sorted(maps.Keys(s.pending)) {
		id, isDrawing := strings.CutPrefix(key, drawingPrefix)
		if e, found := s.Entry(id); isDrawing && found && e.Refusal != nil && e.Deleted.IsZero() {
			entries = append(entries, e)
		}
	}
	return entries
}

// Safe reports whether a drawing, as it was last saved, would outlast the page.
func (s *Store) Safe(id string) bool {
	w := s.pending[drawingPrefix+id]
	return w == nil || w.journaled
}

// AtRisk reports whether some drawing would be lost with the page.
func (s *Store) AtRisk() bool {
	for key := range s.pending {
		if id, isDrawing := strings.CutPrefix(key, drawingPrefix); isDrawing && s.Has(id) && !s.Safe(id) {
			return true
		}
	}
	return false
}
