package store

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"wellspring/internal/codec/share"
	"wellspring/internal/codec/stored"
	"wellspring/web/internal/thing"
)

// write is a value on its way to the database. An empty value removes its key.
type write struct {
	value
	ref       *Ref          // of the tab's drawing that it saves, if it does
	erases    stored.Record // the drawing that a removal is meant for
	journaled bool          // localStorage has it
	err       error         // the database's refusal
	then      func()        // called after the first attempt
}

// clashes reports whether writing under a key in place of a value would lose somebody's work.
func (w *write) clashes(key string, before value) bool {
	if before.raw == "" || before.raw == w.raw || !strings.HasPrefix(key, drawingPrefix) {
		return false
	}
	if w.raw == "" {
		return !w.erases.Follows(before.record) || before.record.Saved > w.erases.Saved
	}
	return before.damage != nil || w.damage != nil || !w.record.Follows(before.record)
}

// put writes to the copy in memory, to the journal and to the database.
func (s *Store) put(key string, w *write) {
	s.pending[key] = w
	s.remember(key, w.value)
	if s.journal != nil && !w.journaled {
		switch old, _ := s.journal.Get(key); {
		case w.clashes(key, parse(old)):
		case w.raw == "":
			s.journal.Delete(key)
		default:
			w.journaled = s.journal.Set(key, w.raw) == nil
		}
	}
	s.send(key, w)
}

func (s *Store) remember(key string, v value) {
	if v.raw == "" {
		delete(s.values, key)
	} else {
		s.values[key] = v
	}
}

func (s *Store) send(key string, w *write) {
	result, clash := w.value, false
	s.db.Update(key, func(old string) string {
		before := parse(old)
		clash = w.clashes(key, before)
		// A journal entry may be older than what its writer then got into the database.
		if clash || w.raw != "" && before.record.Writer == w.record.Writer && before.record.Saved > w.record.Saved {
			result = before
		}
		return result.raw
	}, func(err error) {
		finish := func() {
			if s.pending[key] == w { // or else a later write has taken its place
				s.settle(key, w, result, clash, err)
			}
			if then := w.then; then != nil {
				w.then = nil
				then()
			}
		}
		if clash {
			s.reread(finish) // for the names that other tabs have taken
		} else {
			finish()
		}
	})
}

// settle takes the database's answer to a write, after which the key has the value result.
func (s *Store) settle(key string, w *write, result value, clash bool, err error) {
	defer s.Settled()
	w.err = err
	if err != nil {
		return
	}
	delete(s.pending, key)
	s.remember(key, result)
	release := func() {
		if old, _ := s.local.Get(key); w.journaled && old == w.raw {
			s.local.Delete(key)
		}
	}
	if clash && w.raw != "" {
		s.keepCopy(w, release)
		return
	}
	release()
	s.hint()
	if w.raw == "" {
		s.Retry() // there may be room now
	}
}

// keepCopy stores a write that has clashed as a drawing of its own, and calls release once that is safe.
func (s *Store) keepCopy(w *write, release func()) {
	id := token()
	copied := &write{value: s.renamed(w.value, "other tab"), ref: w.ref}
	copied.then = func() {
		if copied.err == nil || copied.journaled {
			release()
		}
	}
	if w.ref != nil {
		w.ref.ID = id
	}
	s.put(drawingPrefix+id, copied)
	if w.ref != nil {
		s.Copied(w.ref, w.record.Name, copied.record.Name)
	}
}

// renamed returns a drawing under a name that no other has, by adding a remark to it if need be.
func (s *Store) renamed(v value, remark string) value {
	kept, _ := s.List()
	taken := func(name string) bool { return slices.ContainsFunc(kept, func(e Entry) bool { return e.Name == name }) }
	state, err := share.Decode(v.record.Link)
	if cmp.Or(v.damage, err) != nil || !taken(v.record.Name) {
		return v
	}
	title := thing.Title(v.record.Name)
	name := fmt.Sprintf("%s (%s)", title, remark)
	for n := 2; taken(name); n++ {
		name = fmt.Sprintf("%s (%s %d)", title, remark, n)
	}
	state.Instance.Name = name
	v.record.Name, v.record.Link = name, share.Encode(state)
	v.raw = v.record.String()
	return v
}

func (s *Store) hint() {
	if kept, _ := s.List(); len(kept) == 0 || s.journal == nil {
		s.local.Delete(hintKey)
	} else {
		_ = s.local.Set(hintKey, "yes") // without it, the loading screen shows the first example
	}
}

// Retry sends again what the database has refused.
func (s *Store) Retry() {
	for key, w := range maps.Clone(s.pending) {
		if w.err != nil && w.raw != "" && s.pending[key] == w {
			s.send(key, w)
		}
	}
}
