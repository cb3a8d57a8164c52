// Package share turns a drawing into the fragment of a link, and back.
//
// # Format
//
// A fragment is "ws", the version in decimal, a dot, and a frame in base 62.
// It ends in a letter or a digit and holds nothing that chat programs trim or
// take for markup. This is version 1, which must stay readable for ever.
//
// Base 62 has the digits 0-9, A-Z and a-z. The frame is padded with zeros to a
// multiple of 8 bytes, and each 8 bytes become 11 digits, the highest first.
//
// The frame is the length of the body as a varint, the body's CRC-32 (IEEE) in
// 4 bytes with the highest first, and the body. The length tells a link that
// was cut short from one that was damaged.
//
// The body is a DEFLATE stream of at most 64 MB of fields. A field is a varint
// tag, a varint length and that many bytes:
//
//	1  the instance, as in package pack
//	2  empty; present if the coordinates are the page's own
//	3  the algorithm's name
//	4  the step, in decimal; absent for the end of the run
//	5  a reduction's name; once for each, in order
//	6  the gadget text of the reduction before it
//	7  the view, as the JSON of [View]
//	8  a slide, once for each: fields 1 to 7, and 10 its title, 11 its text and
//	   12, which is empty, if it is an exercise. Without field 1 it shows the
//	   document's instance
//	9  the slide to open on, in decimal and from 1
//
// A reader skips tags that it does not know, so later fields need a new version
// only if a link would be misread without them.
package share

import (
	"cmp"
	"errors"
	"strings"

	"wellspring/internal/codec/input"
)

// The reasons why a link does not open. Decode's errors wrap them.
var (
	ErrNoLink   = errors.New("this is not a Wellspring link: the part from # on is missing or of another kind")
	ErrCutShort = errors.New("the link was cut short")
	ErrDamaged  = errors.New("the link is damaged: some of its characters were changed; ask for it again, or for the file")
	ErrNewer    = errors.New("the link is from a newer version of Wellspring; reload the page, or update the program")
)

// LongestOpened is the length of the longest address that Chromium opens.
const LongestOpened = 2 << 20

// ServedAt is where "wellspring serve" shows the page, unless told otherwise.
const ServedAt = "127.0.0.1:8080"

// Link returns the link to a state in the page at base, or at ServedAt if base is empty.
func Link(base string, s State) string {
	page, _, _ := strings.Cut(strings.TrimSpace(base), "#")
	return cmp.Or(page, "http://"+ServedAt+"/") + "#" + Encode(s)
}

// Encode returns the fragment, without #, for a state that has an instance.
func Encode(s State) string { return seal(Pack(s)) }

// Decode opens a link or its fragment, and validates the instance. Line breaks
// inside the link and punctuation around it do no harm.
func Decode(linkOrFragment string) (State, error) {
	fields, err := unseal(linkOrFragment, input.MaxBytes)
	if err != nil {
		return State{}, err
	}
	return Unpack(fields)
}

// ErrSwells is the refusal of a link that holds far more than its length suggests, as one does with a
// million copies of an edge.
var ErrSwells = errors.New("the link unpacks to far more than its length")

// DecodeUnlessItSwells is Decode in time that is in proportion to the link's own length.
func DecodeUnlessItSwells(link string) (State, error) {
	const least, ratio = 2 << 20, 30
	fields, err := unseal(link, min(max(least, ratio*min(len(link), least)), input.MaxBytes))
	switch {
	case errors.Is(err, input.ErrTooLarge) && len(link) <= input.MaxBytes:
		return State{}, ErrSwells
	case err != nil:
		return State{}, err
	}
	return Unpack(fields)
}
