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
//
// A reader skips tags that it does not know, so later fields need a new version
// only if a link would be misread without them.
package share

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/pack"
)

// State is what a link restores.
type State struct {
	Instance   *model.Instance
	Drawn      bool // the coordinates are the page's own, and are not to be scaled or laid out
	Algorithm  string
	Step       int // the step on view, or -1 for the end of the run
	Reductions []Reduction
}

// Reduction is one of a chain of reductions that is on view.
type Reduction struct {
	Name   string
	Gadget string // the user's text, if edited
}

// The reasons why a link does not open. Decode's errors wrap them.
var (
	ErrNoLink   = errors.New("this is not a Wellspring link: the part from # on is missing or of another kind")
	ErrCutShort = errors.New("the link was cut short")
	ErrDamaged  = errors.New("the link is damaged: some of its characters were changed; ask for it again, or for the file")
	ErrNewer    = errors.New("the link is from a newer version of Wellspring; reload the page, or update the program")
)

const (
	tagInstance = 1 + iota
	tagDrawn
	tagAlgorithm
	tagStep
	tagReduction
	tagGadget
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
func Encode(s State) string {
	var fields []byte
	add := func(tag uint64, content []byte) {
		fields = binary.AppendUvarint(binary.AppendUvarint(fields, tag), uint64(len(content)))
		fields = append(fields, content...)
	}
	add(tagInstance, pack.Encode(s.Instance))
	if s.Drawn {
		add(tagDrawn, nil)
	}
	if s.Algorithm != "" {
		add(tagAlgorithm, []byte(s.Algorithm))
	}
	if s.Step >= 0 {
		add(tagStep, []byte(strconv.Itoa(s.Step)))
	}
	for _, r := range s.Reductions {
		add(tagReduction, []byte(r.Name))
		if r.Gadget != "" {
			add(tagGadget, []byte(r.Gadget))
		}
	}
	return seal(fields)
}

// Decode opens a link or its fragment, and validates the instance. Line breaks
// inside the link and punctuation around it do no harm.
func Decode(linkOrFragment string) (State, error) {
	fields, err := unseal(linkOrFragment, input.MaxBytes)
	if err != nil {
		return State{}, err
	}
	return parse(fields)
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
	return parse(fields)
}

func parse(fields []byte) (State, error) {
	s := State{Step: -1}
	for len(fields) > 0 {
		tag, a := binary.Uvarint(fields)
		size, b := binary.Uvarint(fields[max(a, 0):])
		if a <= 0 || b <= 0 || size > uint64(len(fields)-a-b) {
			return State{}, ErrDamaged
		}
		fields = fields[a+b:]
		if err := s.set(tag, fields[:size]); err != nil {
			return State{}, err
		}
		fields = fields[size:]
	}
	if s.Instance == nil {
		return State{}, ErrDamaged
	}
	if err := s.Instance.Validate(); err != nil {
		return State{}, fmt.Errorf("the link's instance: %w", err)
	}
	return s, nil
}

// mostReductions bounds the chain of reductions in a link.
const mostReductions = 100

func (s *State) set(tag uint64, content []byte) (err error) {
	text := func() string { return strings.ToValidUTF8(string(content), "\ufffd") }
	switch tag {
	case tagInstance:
		if s.Instance != nil {
			return ErrDamaged
		}
		s.Instance, err = pack.Decode(content)
		if errors.Is(err, pack.ErrNewer) {
			return ErrNewer
		} else if err != nil {
			return fmt.Errorf("the link's %w", err)
		}
	case tagDrawn:
		s.Drawn = true
	case tagAlgorithm:
		s.Algorithm = text()
	case tagStep:
		s.Step, err = strconv.Atoi(text())
		if err != nil || s.Step < 0 {
			return ErrDamaged
		}
	case tagReduction:
		if len(s.Reductions) == mostReductions {
			return fmt.Errorf("the link chains more reductions than the limit of %d", mostReductions)
		}
		s.Reductions = append(s.Reductions, Reduction{Name: text()})
	case tagGadget:
		if len(s.Reductions) == 0 {
			return ErrDamaged
		}
		s.Reductions[len(s.Reductions)-1].Gadget = text()
	}
	return nil
}
