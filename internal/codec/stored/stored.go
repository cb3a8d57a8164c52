// Package stored is the format in which the page keeps a drawing, and that of its backups.
//
// A drawing is the JSON object {"version": 1, "name", "nodes", "saved" (Unix milliseconds), "revision",
// "link"}, and may also have "based" and "writer". The link is a share fragment, so drawings stay
// readable for as long as links do.
//
// A backup is {"version": 1, "drawings": {ID: text}}, where each text is a drawing as it was stored,
// damaged or not.
package stored

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
)

const version = 1

// Record is one revision of a drawing.
type Record struct {
	Version  int    `json:"version"`
	Name     string `json:"name"`
	Nodes    int    `json:"nodes"`
	Saved    int64  `json:"saved"`
	Revision string `json:"revision"` // new at each save
	Link     string `json:"link"`
	Based    string `json:"based,omitempty"`  // the revision that the writer opened
	Writer   string `json:"writer,omitempty"` // the same for all saves between opening the drawing and leaving it
}

// Parse reads a record. Even with an error, it returns what could be read.
func Parse(raw string) (Record, error) {
	var r Record
	err := json.Unmarshal([]byte(raw), &r)
	switch {
	case r.Version > version:
		return r, newer(r.Version)
	case err != nil || r.Link == "":
		return r, errors.New("its entry in the browser's storage is damaged")
	}
	return r, nil
}

func newer(version int) error {
	return fmt.Errorf("it was saved by a newer Wellspring (format %d); reload to update", version)
}

// String writes a record.
func (r Record) String() string {
	r.Version = version
	raw, _ := json.Marshal(r) // strings and integers cannot fail
	return string(raw)
}

// Follows reports whether a record can take the place of another without losing anyone's work.
func (r Record) Follows(old Record) bool {
	return old.Link == r.Link || old.Revision == r.Based && r.Based != "" || old.Writer == r.Writer && r.Writer != ""
}

type backup struct {
	Version  int               `json:"version"`
	Drawings map[string]string `json:"drawings"`
}

// Backup writes drawings, given by id, as one file.
func Backup(drawings map[string]string) []byte {
	data, _ := json.MarshalIndent(backup{version, drawings}, "", " ") // strings and integers cannot fail
	return data
}

// opens reports whether a text is a JSON object whose first keys are these.
func opens(text string, keys ...string) bool {
	tokens := json.NewDecoder(strings.NewReader(text[:min(len(text), 1<<16)]))
	if first, _ := tokens.Token(); first != json.Delim('{') {
		return false
	}
	for i, wanted := range keys {
		if i > 0 {
			_, _ = tokens.Token() // the value before; after a fault the next key is nil
		}
		if key, _ := tokens.Token(); key != wanted {
			return false
		}
	}
	return true
}

// IsRecord reports whether a text opens as a record does.
func IsRecord(text string) bool { return opens(text, "version", "name", "nodes", "saved") }

// IsBackup reports whether a text opens as a backup does.
func IsBackup(text string) bool { return opens(text, "version", "drawings") }

// ParseBackup returns the drawings of a backup, by id.
func ParseBackup(text string) (map[string]string, error) {
	var b backup
	err := json.Unmarshal([]byte(text), &b)
	switch {
	case b.Version > version:
		return nil, newer(b.Version)
	case err != nil:
		return nil, fmt.Errorf("the backup is damaged or cut off: %w", err)
	case b.Drawings == nil:
		return nil, errors.New("this file is no backup; open it by itself")
	}
	return b.Drawings, nil
}

// Link returns the link in a file that holds a record, and any other text as it is.
func Link(text string) (string, error) {
	switch {
	case IsBackup(text):
		return "", errors.New("this is a backup of several drawings; restore it in the page, under My drawings")
	case IsRecord(text):
		r, err := Parse(text)
		if err != nil {
			return "", fmt.Errorf("this file is a stored drawing, but %w", err)
		}
		return r.Link, nil
	}
	return text, nil
}
