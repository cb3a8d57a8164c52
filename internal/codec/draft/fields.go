package draft

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
)

// errForeign is what a setter returns for an attribute that its owner does not have.
var errForeign = errors.New("unknown attribute")

var errRepeatedSetting = errors.New("it is repeated; keep one")

// owner is a kind of thing that has attributes.
type owner struct {
	noun string
	keys []string // suggested in place of an unknown key
}

var (
	graphOwner = owner{"graph", []string{
		"version", "name", "problem", "directed", "connectivity", "nodes", "edges", "costs", "centre", "candidates", "demands", "all_pairs",
	}}
	owners = [...]owner{ownerOf(attr.Edge), ownerOf(attr.Candidate), ownerOf(attr.Demand), ownerOf(attr.Node)} // by kind
)

func ownerOf(kind attr.Kind) owner { return owner{kind.String(), kind.Keys()} }

// apply calls set for each field, the fallbacks first so that the others override them. It adds the
// place and the subject to any error. Two fields for one attribute must agree, and a strict format
// allows only one.
func (d *Draft) apply(o owner, subject func() string, fields []Field, set func(attr.Name, *Field) error) error {
	givers := make([]giver, 0, 16)
	for _, fallback := range [...]bool{true, false} {
		for i := range fields {
			f := &fields[i]
			if f.Fallback != fallback {
				continue
			}
			name := cmp.Or(f.As, d.lookup(f.Key))
			var earlier *Field
			if i := slices.IndexFunc(givers, func(g giver) bool { return g.name == name }); i >= 0 {
				earlier = givers[i].field
			}
			used, err := d.applyOne(o, subject, giver{name, f}, earlier, set)
			if err != nil {
				return err
			}
			if used && earlier == nil && !fallback && f.Value != "" {
				givers = append(givers, giver{name, f})
				if !d.Strict {
					remember(d.used, o.noun, f.Key)
				}
			}
		}
	}
	return nil
}

// giver is a field with the attribute that it gives.
type giver struct {
	name  attr.Name
	field *Field
}

// applyOne is apply for one field, and reports whether that was used. An earlier field, if there is
// one, has given the same attribute.
func (d *Draft) applyOne(o owner, subject func() string, g giver, earlier *Field, set func(attr.Name, *Field) error) (used bool, err error) {
	f := g.field
	if err := d.Spend(len(f.Value), f.At); err != nil {
		return false, err
	}
	if earlier != nil && d.Foreign && (g.name == attr.Label || g.name == attr.Title || value.Missing(f.Value)) {
		d.Ignore(o.noun, f.Key) // the first label stays, and a blank contradicts nothing
		return false, nil
	}
	switch err := set(g.name, f); {
	case errors.Is(err, errForeign) && d.Strict:
		return false, d.Errorf(f.At, "%s: unknown key %s; %s", subject(), input.Quote(f.Key), input.Advice(f.Key, o.keys))
	case errors.Is(err, errForeign):
		d.Ignore(o.noun, f.Key)
		return false, nil
	case err != nil:
		return false, d.excuse(o, g.name, f, func() error { return d.Errorf(f.At, "%s of %s: %w", f.Key, subject(), err) })
	case earlier != nil && (d.Strict || earlier.Value != f.Value):
		return false, d.excuse(o, g.name, f, func() error { return d.Repeated(subject(), *earlier, *f) })
	}
	return true, nil
}

// Spend counts bytes against the limit on how far a file may expand. The file's own length is no bound
// on that, since a default or a chain applies one value to many elements.
func (d *Draft) Spend(bytes, at int) error {
	const limit = 2 * input.MaxBytes
	d.spent += bytes
	if d.spent > limit {
		return d.Errorf(at, "the defaults, chains and subgraphs expand to more than the limit of %d MB", limit>>20)
	}
	return nil
}

// Repeated is the error for two fields that give the same attribute of a subject.
func (d *Draft) Repeated(subject string, first, second Field) error {
	if first.Key == second.Key {
		return d.Errorf(second.At, "%s: the key %s is repeated; keep one", subject, input.Quote(second.Key))
	}
	return d.Errorf(second.At, "%s: %s and %s mean the same; keep one", subject, input.Quote(first.Key), input.Quote(second.Key))
}

// lookup is attr.Lookup, with the paper's c for a cost where it can mean nothing else.
func (d *Draft) lookup(key string) attr.Name {
	if d.Strict && (key == "c" || key == "C") {
		return attr.Cost
	}
	return attr.Lookup(key)
}

// absent reports whether a field stands for no value, which leaves the default.
func (d *Draft) absent(f *Field) bool { return !d.Strict && value.Missing(f.Value) }

// noteAbsent reports an absent field that holds a word such as "n/a".
func (d *Draft) noteAbsent(f *Field) {
	if strings.TrimSpace(f.Value) != "" {
		d.Notef("%s under %s was read as no value.", input.Quote(f.Value), input.Quote(f.Key))
	}
}

// setField sets the entry of attr.Fields that the name stands for on an element.
func (d *Draft) setField(e attr.Element, name attr.Name, f *Field) error {
	field, text := e.Kind.Field(name), f.Value
	switch {
	case field == nil:
		return errForeign
	case field.Type == attr.Choice && text == "":
		return nil
	case field.Type == attr.Choice:
		if err := choice(d, &text, f, field.Choices...); err != nil {
			return err
		}
	case field.Type.Numeric() && d.absent(f):
		d.noteAbsent(f)
		return nil
	}
	return field.Set(e, text)
}

// choice sets place to the one of the words that a field holds. In another program's file, a value
// that resembles none of them is taken for a different attribute of the same name, and ignored.
func choice[T ~string](d *Draft, place *T, f *Field, words ...T) error {
	known := make([]string, len(words))
	plain := !strings.ContainsAny(f.Value, "'′^\u0302([") // kappa' is not kappa
	for i, word := range words {
		known[i] = string(word)
		if plain && attr.Fold(known[i]) == attr.Fold(f.Value) {
			*place = word
			return nil
		}
	}
	if !d.Strict && (len(f.Value) < len("node") || input.Nearest(f.Value, known) == "") {
		return errForeign
	}
	if !plain {
		return fmt.Errorf("%s is not known; use one of %s", input.Quote(f.Value), strings.Join(known, ", "))
	}
	return fmt.Errorf("%s is not known; %s", input.Quote(f.Value), input.Advice(f.Value, known))
}

// checkForce refuses a node or a candidate that is forced in and cannot be chosen.
func (d *Draft) checkForce(subject func() string, at int, cost float64, force model.Force) error {
	if force == model.ForceIn && math.IsInf(cost, 1) {
		return d.Errorf(at, "%s is forced in, but its cost of inf says that it cannot be chosen", subject())
	}
	return nil
}
