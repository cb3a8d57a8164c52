package store

import (
	"maps"
	"slices"
	"strings"
)

// Backend is localStorage or sessionStorage. Set fails when that is full or blocked.
type Backend interface {
	Keys() []string
	Get(key string) (value string, found bool)
	Set(key, value string) error
	Delete(key string)
}

// Database is IndexedDB. It answers later, in the order in which it was asked.
type Database interface {
	// All gives every value by its key.
	All(then func(map[string]string, error))
	// Update replaces a key's value in one transaction, in which "" stands for none. It calls then once
	// the new value is on the disk, or has been refused.
	Update(key string, change func(old string) string, then func(error))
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

// Immediate makes a Backend serve as a Database, which answers at once.
type Immediate struct{ Backend }

// All gives every value by its key.
func (b Immediate) All(then func(map[string]string, error)) { then(ours(b), nil) }

// Update replaces a key's value.
func (b Immediate) Update(key string, change func(old string) string, then func(error)) {
	old, _ := b.Get(key)
	var err error
	switch value := change(old); value {
	case old:
	case "":
		b.Delete(key)
	default:
		err = b.Set(key, value)
	}
	then(err)
}

// ours returns the drawings in a backend, and the marks of those that are deleted.
func ours(b Backend) map[string]string {
	all := map[string]string{}
	for _, key := range b.Keys() {
		if strings.HasPrefix(key, drawingPrefix) || strings.HasPrefix(key, deletedPrefix) {
			all[key], _ = b.Get(key)
		}
	}
	return all
}
