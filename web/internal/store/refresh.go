package store

import "maps"

// Refresh reads the database, moves into it what localStorage holds, and then calls then.
func (s *Store) Refresh(then func()) {
	s.reread(func() {
		waiting := 1
		done := func() {
			waiting--
			if waiting == 0 {
				then()
			}
		}
		if s.journal != nil {
			for key, raw := range ours(s.journal) {
				if s.pending[key] == nil && raw != "" {
					waiting++
					s.put(key, &write{value: parse(raw), journaled: true, then: done})
				}
			}
		}
		done()
	})
}

// reread brings the copy in memory up to date, except where a write is on its way.
func (s *Store) reread(then func()) {
	s.db.All(func(all map[string]string, err error) {
		defer then()
		if s.journal != nil {
			s.Trouble = err
		}
		if err != nil {
			return
		}
		maps.DeleteFunc(s.values, func(key string, _ value) bool { return s.pending[key] == nil && all[key] == "" })
		for key, raw := range all {
			if s.pending[key] == nil && s.values[key].raw != raw {
				s.remember(key, parse(raw))
			}
		}
	})
}
