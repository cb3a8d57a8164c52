// Package store keeps named drawings and settings in the browser's storage.
//
// A drawing is one entry, "wellspring.drawing.ID", whose value is the JSON
// object {"version": 1, "name", "nodes", "saved" (Unix milliseconds),
// "revision", "link"}. The link is a share fragment, so drawings stay readable
// for as long as links do. The revision is new at each save: a tab that finds
// another revision than the one it knows saves a copy rather than overwrite.
// An entry that cannot be read is listed as damaged and left as it is.
package store

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"

	"wellspring/internal/codec/share"
)

const (
	version = 1
	prefix  = "wellspring.drawing."
)

// Backend is the browser's storage. Set fails when that is full or blocked.
type Backend interface {
	Keys() []string
	Get(key string) (value string, found bool)
	Set(key, value string) error
	Delete(key string)
}

// Memory is a Backend that lasts as long as the page.
type Memory map[string]string

// Keys lists the keys.
func (m Memory) Keys() []string { return slices.Collect(maps.Keys(m)) }

// Get returns a key's value.
func (m Memory) Get(key string) (string, bool) { value, found := m[key]; return value, found }

// Set gives a key a value.
func (m Memory) Set(key, value string) error { m[key] = value; return nil }

// Delete removes a key.
func (m Memory) Delete(key string) { delete(m, key) }

// Ref names one revision of a stored drawing. The zero Ref is a drawing not yet stored.
type Ref struct{ ID, Revision string }

// Entry describes a stored drawing.
type Entry struct {
	ID      string
	Name    string
	Nodes   int
	Saved   time.Time
	Damaged bool
	Unsaved bool // the browser refused it, so it lasts only as long as the page
}

type record struct {
	Version  int    `json:"version"`
	Name     string `json:"name"`
	Nodes    int    `json:"nodes"`
	Saved    int64  `json:"saved"`
	Revision string `json:"revision"`
	Link     string `json:"link"`
}

// Store is the drawings in a Backend, and those that it refused.
type Store struct {
	backend Backend
	refused Memory
	based   map[string]string // for a refused drawing, the revision that the backend still has
}

// New returns the store in a backend.
func New(backend Backend) *Store {
	return &Store{backend: backend, refused: Memory{}, based: map[string]string{}}
}

// Raw returns a drawing's entry as it is stored, damaged or not.
func (s *Store) Raw(id string) (string, bool) {
	if raw, found := s.refused[prefix+id]; found {
		return raw, true
	}
	return s.backend.Get(prefix + id)
}

func (s *Store) read(id string) (record, error) {
	raw, found := s.Raw(id)
	if !found {
		return record{}, errors.New("it is no longer stored")
	}
	return parse(raw)
}

func parse(raw string) (record, error) {
	var r record
	err := json.Unmarshal([]byte(raw), &r)
	switch {
	case r.Version > version:
		return r, fmt.Errorf("it was saved by a newer Wellspring (format %d); reload to update", r.Version)
	case err != nil || r.Link == "":
		return r, errors.New("its entry in the browser's storage is damaged")
	}
	return r, nil
}

// List returns the drawings, the last saved first.
func (s *Store) List() []Entry {
	keys := append(s.backend.Keys(), s.refused.Keys()...)
	slices.Sort(keys)
	var entries []Entry
	for _, key := range slices.Compact(keys) {
		if id, ours := strings.CutPrefix(key, prefix); ours {
			r, err := s.read(id)
			_, refused := s.refused[key]
			entries = append(entries, Entry{ID: id, Name: r.Name, Nodes: r.Nodes, Saved: time.UnixMilli(r.Saved), Damaged: err != nil, Unsaved: refused})
		}
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return cmp.Compare(b.Saved.UnixMilli(), a.Saved.UnixMilli()) })
	return entries
}

// Load reads a drawing.
func (s *Store) Load(id string) (share.State, Ref, error) {
	r, err := s.read(id)
	if err != nil {
		return share.State{}, Ref{}, err
	}
	state, err := share.Decode(r.Link)
	if err != nil {
		return share.State{}, Ref{}, fmt.Errorf("its entry in the browser's storage is damaged: %w", err)
	}
	return state, Ref{ID: id, Revision: r.Revision}, nil
}

// Changed reports whether something else has written over the revision that ref names.
func (s *Store) Changed(ref Ref) bool {
	raw, found := s.backend.Get(prefix + ref.ID)
	if ref.ID == "" || !found {
		return false
	}
	known, refused := s.based[ref.ID]
	if !refused {
		known = ref.Revision
	}
	r, err := parse(raw)
	return err != nil || r.Revision != known
}

// Save stores a drawing in place of the revision that ref names, or as a new
// drawing where that has Changed. The Ref holds even with an error: a drawing
// that the backend refuses is kept in memory.
func (s *Store) Save(ref Ref, state share.State, now time.Time) (Ref, error) {
	if s.Changed(ref) {
		s.forget(ref.ID)
		ref = Ref{}
	}
	next := Ref{ID: cmp.Or(ref.ID, token()), Revision: token()}
	raw, err := json.Marshal(record{
		Version: version, Name: state.Instance.Name, Nodes: len(state.Instance.Nodes),
		Saved: now.UnixMilli(), Revision: next.Revision, Link: share.Encode(state),
	})
	if err == nil {
		err = s.backend.Set(prefix+next.ID, string(raw))
	}
	if err != nil {
		if _, already := s.based[next.ID]; !already {
			s.based[next.ID] = ref.Revision
		}
		s.refused[prefix+next.ID] = string(raw)
		return next, err
	}
	s.forget(next.ID)
	return next, nil
}

// Delete removes a drawing.
func (s *Store) Delete(id string) {
	s.forget(id)
	s.backend.Delete(prefix + id)
}

// AtRisk reports whether some drawing would be lost with the page.
func (s *Store) AtRisk() bool { return len(s.refused) > 0 }

func (s *Store) forget(id string) {
	delete(s.refused, prefix+id)
	delete(s.based, id)
}

func token() string { return strconv.FormatUint(rand.Uint64(), 36) } //nolint:gosec // a name, not a secret
