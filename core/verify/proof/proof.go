// Package proof checks that no answer to an instance costs less than some bound.
//
// A proof names cuts of the graph, puts a price on each and, where prices do not suffice, splits
// into cases. The checker takes no inequality on trust: it derives each from the instance, and
// computes in integers. It shares no code with the solvers. docs/proofs.md gives the format and
// the reason for each rule.
package proof

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
)

// Version is that of the format.
const Version = 1

// MaxBytes is the size of the largest proof that Read takes.
const MaxBytes = 64 << 20

// Proof is the JSON form of a proof. It names nodes by id, and rows and variables by their place
// in Rows and in System.Variables, from 0.
type Proof struct {
	Version int      `json:"version"`
	Roots   []string `json:"roots,omitempty"` // if there are any, each bought edge gets a direction
	Rows    []Row    `json:"rows"`
	Parts   []Part   `json:"parts"`
}

// Row is the reason for one inequality. Exactly one of its fields is set.
type Row struct {
	Cut       *Cut       `json:"cut,omitempty"`
	Entry     *Entry     `json:"entry,omitempty"`
	Limit     *int       `json:"limit,omitempty"` // a variable of an orientation, whose limit is meant
	Partition *Partition `json:"partition,omitempty"`
	Rounding  *Rounding  `json:"rounding,omitempty"`
}

// Cut is a biset that the paths of a demand must enter.
type Cut struct {
	From     string   `json:"from,omitempty"` // empty in source location
	To       string   `json:"to"`
	Inside   []string `json:"inside"`
	Boundary []string `json:"boundary,omitempty"`
	Payers   []string `json:"payers,omitempty"` // under node costs: inside nodes that stand for the new edges into them
}

// Entry is a set of nodes that directed edges must enter: on the way to To from the demand's other
// end, or, if From is empty, from the root that leads Roots[Root].
type Entry struct {
	From   string   `json:"from,omitempty"`
	To     string   `json:"to"`
	Root   int      `json:"root,omitempty"`
	Inside []string `json:"inside"`
}

// Partition divides the nodes into groups that new edges must join. The nodes that it does not
// name form one more group.
type Partition struct {
	Groups   [][]string `json:"groups"`
	Removed  []string   `json:"removed,omitempty"`
	Chosen   []int      `json:"chosen,omitempty"`   // in a directed graph: demands, by place, that enter different groups
	Reversed bool       `json:"reversed,omitempty"` // they leave different groups instead
}

// Rounding adds up earlier rows, and strengthens the sum because variables are integers.
type Rounding struct {
	Sum     [][2]int64 `json:"sum"`               // each a row, and how many times it counts
	Full    []int      `json:"full,omitempty"`    // variables that are counted down from their upper bounds
	Divisor int64      `json:"divisor,omitempty"` // 0 for a knapsack cover
}

// Part shows that what is spent on some variables is at least Bound.
type Part struct {
	Variables []int       `json:"variables,omitempty"` // if there are none, all that are in no earlier part
	Bound     json.Number `json:"bound"`
	Case      Case        `json:"case"`
}

// Case puts prices on rows. If they do not show the part's bound, they narrow the variables, and
// the proof goes on with Then or Split.
type Case struct {
	Prices [][2]int64 `json:"prices,omitempty"` // each a row, and its price times Over
	Over   int64      `json:"over,omitempty"`   // the prices' common denominator; 0 means 1
	Then   *Case      `json:"then,omitempty"`
	Split  *Split     `json:"split,omitempty"`
}

// Split has one case in which a variable is at most At, and one in which it is larger.
type Split struct {
	Variable int  `json:"variable"`
	At       int  `json:"at"`
	Below    Case `json:"below"`
	Above    Case `json:"above"`
}

// Read parses a proof. It refuses keys that it does not know.
func Read(data []byte) (*Proof, error) {
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("the proof is larger than the limit of %d MB", MaxBytes>>20)
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	var p Proof
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(&p)
	at := decoder.InputOffset()
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		at = syntax.Offset
	} else if kind, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		at, err = kind.Offset, fmt.Errorf("%q cannot be a JSON %s", kind.Field, kind.Value)
	}
	switch {
	case p.Version > Version:
		return nil, checkVersion(&p)
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return nil, errors.New("the proof is empty or cut short")
	case err != nil:
		return nil, fmt.Errorf("line %d of the proof: %w", 1+bytes.Count(data[:min(at, int64(len(data)))], []byte("\n")), err)
	case len(bytes.TrimSpace(data[at:])) > 0:
		return nil, errors.New("something follows the proof's closing brace")
	}
	return &p, checkVersion(&p)
}

func checkVersion(p *Proof) error {
	if p.Version != Version {
		return fmt.Errorf("the proof's version is %d, and this checker knows version %d", p.Version, Version)
	}
	return nil
}
