// Package input describes what a person does, with no browser types.
package input

import (
	"cmp"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Modifiers are the keys held during an event. Command is Ctrl, or ⌘ on a Mac.
type Modifiers struct {
	Shift, Command, Alt bool
}

// Phase is where a pointer is in its life.
type Phase int

// The phases.
const (
	Down Phase = iota
	Move
	Up
	Cancel
	Leave
)

// Button is a mouse button. A finger or pen is Primary.
type Button int

// The buttons.
const (
	Primary Button = iota
	Middle
	Secondary
)

// Pointer is a mouse, pen or finger, in CSS pixels from its element's corner.
type Pointer struct {
	Modifiers
	Phase  Phase
	ID     int
	X, Y   float64
	Button Button
	Touch  bool
	Second bool // the system counts this press as the second of a double click; not known of a finger
}

// Near reports whether a pointer has moved no more than a hand shakes.
func (p Pointer) Near(q Pointer) bool {
	reach := 4.0
	if p.Touch {
		reach = 12
	}
	return math.Hypot(p.X-q.X, p.Y-q.Y) <= reach
}

// Wheel is a turn of the wheel, or a scroll or pinch on a trackpad, in CSS pixels.
type Wheel struct {
	Modifiers
	X, Y   float64
	DX, DY float64
}

// Focus says which kind of element has the keyboard.
type Focus int

// The kinds of focus.
const (
	OnPage    Focus = iota // the drawing, or nothing
	OnControl              // a button, slider or list, which has its own use for Space, Enter and arrows
	OnText                 // a text field, which has a use for every key
)

// Key is a key going down or up, named as in KeyboardEvent.key.
type Key struct {
	Modifiers
	Name     string
	Released bool
	Focus    Focus
	On       string // the id of the element that has the keyboard
}

// KeyName is the name by which shortcuts know a key, given KeyboardEvent's key and code. On a layout of
// another script than Latin, that is what the same key types on an American one.
func KeyName(key, code string) string {
	letter, size := utf8.DecodeRuneInString(key)
	if size == 0 || size < len(key) || letter < utf8.RuneSelf || unicode.Is(unicode.Latin, letter) {
		return key
	}
	if latin, found := strings.CutPrefix(code, "Key"); found {
		return strings.ToLower(latin)
	}
	if digit, found := strings.CutPrefix(code, "Digit"); found {
		return digit
	}
	return cmp.Or(map[string]string{"Comma": ",", "Period": ".", "Minus": "-", "Equal": "="}[code], key)
}
