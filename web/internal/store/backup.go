package store

import (
	"maps"
	"slices"

	"wellspring/internal/codec/input"
	"wellspring/internal/codec/stored"
)

// Backup writes the drawings that are not deleted, as one file or as several that can each be read.
func (s *Store) Backup() (files [][]byte) {
	kept, _ := s.List()
	drawings, size := map[string]string{}, 0
	for _, e := range kept {
		raw := s.Raw(e.ID)
		if size > 0 && size+len(raw) > input.MaxBytes/2 {
			files, drawings, size = append(files, stored.Backup(drawings)), map[string]string{}, 0
		}
		drawings[e.ID], size = raw, size+len(raw)
	}
	return append(files, stored.Backup(drawings))
}

// Restore adds the drawings of a backup that the store lacks, and returns how many those are. It
// overwrites nothing: a drawing that has changed since is there twice afterwards.
func (s *Store) Restore(drawings map[string]string) (added int) {
	for _, id := range slices.Sorted(maps.Keys(drawings)) {
		v := parse(drawings[id])
		same, found := s.find(v)
		switch {
		case v.raw == "" || found && s.Has(same):
			continue
		case found:
			s.Undelete(same)
		default:
			if s.Raw(id) != "" {
				id = token()
			}
			s.put(drawingPrefix+id, &write{value: s.renamed(v, "from backup")})
		}
		added++
	}
	return added
}

// find looks for a drawing with the same content or revision.
func (s *Store) find(v value) (id string, found bool) {
	kept, deleted := s.List()
	for _, e := range slices.Concat(kept, deleted) {
		other := s.values[drawingPrefix+e.ID]
		if other.raw == v.raw || v.damage == nil && (other.record.Link == v.record.Link || other.record.Revision == v.record.Revision) {
			return e.ID, true
		}
	}
	return "", false
}
