// Package attr is the vocabulary that the formats share. An attribute is a key
// with a value in a file. Most attributes are fields of a node or a link, and
// the table Fields defines those. The others say which element is meant, give a
// position in another way, or are settings of the whole instance.
package attr

import (
	"strings"
	"unicode"
)

// Name is the key under which an attribute is written, whatever its spelling in the file that was read.
type Name string

// The fields that some format treats in a way of its own. Other fields need no constant.
const (
	Label     Name = "label"
	Count     Name = "count"
	Cost      Name = "cost"
	R         Name = "r"
	X         Name = "x"
	Y         Name = "y"
	Longitude Name = "lon"
	Latitude  Name = "lat"
)

// The attributes that are not fields.
const (
	Unknown      Name = ""
	ID           Name = "id"
	From         Name = "from"
	To           Name = "to"
	Tag          Name = "kind" // says whether an edge or a row is a candidate or a demand
	Type         Name = "type" // Gephi's way to say whether an edge is directed
	Pos          Name = "pos"  // x and y in one value, with y growing upwards
	Title        Name = "name" // of the instance, or the label of a node that has no other
	Problem      Name = "problem"
	Directed     Name = "directed"
	Connectivity Name = "connectivity"
	Costs        Name = "costs"
	Centre       Name = "centre"
	Candidates   Name = "candidates"
	AllPairs     Name = "all_pairs"
	Value        Name = "value" // the column of a table that holds the values of settings
)

// otherNames has the synonyms of each attribute that is not a field.
var otherNames = map[Name][]string{
	ID: nil, From: {"source"}, To: {"target"}, Tag: nil, Type: nil,
	Pos: nil, AllPairs: {"allpairs"},
	Title: nil, Problem: nil, Directed: {"isdirect"}, Connectivity: nil, Costs: nil, Centre: {"center"}, Candidates: nil, Value: nil,
}

// Names is the number of names, Unknown included. No element needs more attributes than that.
var Names = len(Fields) + len(otherNames) + 1

// spellings finds an attribute by any of its names, as Fold gives them.
var spellings = func() map[string]Name {
	all := map[string]Name{}
	for name, synonyms := range otherNames {
		for _, spelling := range append(synonyms, string(name)) {
			all[spelling] = name
		}
	}
	for _, f := range Fields {
		for _, spelling := range f.spellings() {
			all[spelling] = f.Name
		}
	}
	return all
}()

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
