// Package attr is the vocabulary that the formats share: the names that
// readers accept for each part of an instance, and the attributes that writers
// list for it.
package attr

import (
	"strings"
	"unicode"
)

// Name is an attribute, whatever its spelling in a file.
type Name uint8

// The attributes.
const (
	Unknown Name = iota
	ID
	Label
	Title // "name": of a graph, or a node's label when it has no other
	Cost
	Q
	P
	D
	Force
	X
	Y
	Pos // x and y in one value, y growing upwards
	Longitude
	Latitude
	From
	To
	Kind
	Type
	Count
	R
	Problem
	Directed
	Connectivity
	Costs
	Centre
	Candidates
	Value // of a setting, in a table
	Names // the number of names
)

// Lookup finds the attribute that a key stands for. It ignores letter case,
// spaces and punctuation, and a unit in brackets.
func Lookup(key string) Name {
	if name := spellings[key[:min(len(key), longestKey)]]; name != Unknown {
		return name
	}
	return spellings[Fold(key)]
}

// Fold reduces a key to its letters and digits, in lower case, up to any
// bracket. It looks only at the start of a long key.
func Fold(key string) string {
	key = key[:min(len(key), longestKey)]
	if unit := strings.IndexAny(key, "(["); unit > 0 {
		key = key[:unit]
	}
	return strings.Map(func(r rune) rune {
		if r >= '０' && r <= 'ｚ' { // the wide forms of East Asian keyboards
			r += '0' - '０'
		}
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, key)
}

const longestKey = 100

var spellings = map[string]Name{
	"id": ID, "label": Label, "name": Title,
	"cost": Cost, "costc": Cost,
	"q": Q, "capacity": Q, "capacityq": Q,
	"p": P, "supply": P, "supplyp": P,
	"d": D, "demand": D, "demandd": D,
	"force": Force,
	"x":     X, "y": Y, "pos": Pos,
	"lon": Longitude, "lng": Longitude, "long": Longitude, "longitude": Longitude,
	"lat": Latitude, "latitude": Latitude,
	"from": From, "source": From, "to": To, "target": To,
	"kind": Kind, "type": Type,
	"count": Count, "copies": Count, "multiplicity": Count,
	"r": R, "requirement": R, "demandr": R, "pathsr": R,
	"problem": Problem, "directed": Directed, "connectivity": Connectivity, "costs": Costs,
	"centre": Centre, "center": Centre, "candidates": Candidates, "value": Value,
	"maintext": Label, "positionx": X, "positiony": Y, "isdirect": Directed, // as Graph Online writes
}

// LinkKind is the list of an instance that a pair of nodes belongs to.
type LinkKind uint8

// The kinds of link.
const (
	Edge LinkKind = iota
	Candidate
	Demand
	LinkKinds // the number of kinds
)

func (k LinkKind) String() string { return [...]string{"edge", "candidate", "demand"}[k] }

// KindNamed finds the kind of link that a word names, in any letter case.
func KindNamed(word string) (kind LinkKind, ok bool) {
	for kind := range LinkKinds {
		if strings.EqualFold(word, kind.String()) {
			return kind, true
		}
	}
	return Edge, false
}
