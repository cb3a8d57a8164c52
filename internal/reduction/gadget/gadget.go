// Package gadget reads and applies reductions written as short texts.
//
// A text says what each node, edge, candidate and demand of an instance
// becomes, what it claims of the result, and how solutions map:
//
//	makes directed, lambda
//	claims same
//	for each node v
//	  node v.in   cost = inf, d = d(v)
//	  node v.out  cost = c(v)
//	  edge v.in -> v.out
//	  edge v.out -> v.in  count = k
//	  map v <=> v.out
//	for each edge e: u -> v
//	  edge u.out -> v.in  count = count(e)
//
// The text is data. Its loops run over the instance or over a bounded range,
// it has no recursion, and it can reach nothing but the instance's numbers.
// docs/reductions.md is the reference.
package gadget

import (
	"fmt"

	"wellspring/internal/reduction/classic"
)

// The limits of a text and of its work. The image obeys those of package model.
const (
	MaxText   = 64 << 10    // bytes
	MaxDepth  = 100         // loops within loops, and brackets within brackets
	maxTokens = 1000        // on one line
	maxWork   = 400_000_000 // words of text, counted each time that a loop repeats them
	maxNames  = 64 << 20    // bytes in the ids and labels of an image
)

// Gadget is a parsed text. It is immutable and safe for concurrent use.
type Gadget struct {
	Title string
	About string          // what it does and claims, in plain words
	Text  string          // as given to Parse
	Maps  bool            // it says how solutions map
	From  classic.Problem // the problem that the original is read as, if not its own

	Lines   []int     // the numbers of the lines that do something
	Numbers []float64 // those that the text spells out

	body  []statement
	slots int // how many names are bound at once
}

// Position is a place in a text. Lines and columns count from 1, in characters.
type Position struct{ Line, Column int }

// Error is a fault in a text, found while reading or applying it.
type Error struct {
	Position
	Message string
	Limit   bool // the line is sound, but what it makes is too large
}

func (e *Error) Error() string {
	return fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, e.Message)
}

// RefusalError says why a gadget does not apply to an instance.
type RefusalError struct {
	Why   string
	First string // a reduction whose image it may apply to, if any
	Use   string // a reduction that does the same job for this instance, if any
}

func (r *RefusalError) Error() string { return r.Why }

// bailout is the panic that carries an error from deep in the parser or the interpreter up to catch.
type bailout struct{ err error }

func (p Position) fail(format string, args ...any) {
	panic(bailout{&Error{Position: p, Message: fmt.Sprintf(format, args...)}})
}

// catch, when deferred, turns a bailout into the function's error.
func catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case bailout:
		*err = cause.err
	default:
		panic(cause)
	}
}
