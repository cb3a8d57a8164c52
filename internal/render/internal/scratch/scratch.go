// Package scratch reuses buffers, so that drawing a frame need not allocate.
package scratch

import "slices"

// Zeroed returns a slice of n zero values, in the memory of s if that has room.
func Zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}
