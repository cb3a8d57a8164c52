package table

import (
	"slices"
	"strings"
)

// endNames are the pairs of names for the ends of a link, the surest first.
var endNames = [][2]string{
	{"from", "to"}, {"source", "target"}, {"source", "destination"}, {"source", "dest"}, {"src", "dst"}, {"src", "dest"},
	{"src", "tgt"}, {"origin", "destination"}, {"von", "nach"}, {"quelle", "ziel"}, {"origen", "destino"},
	{"origine", "destination"}, {"origine", "destinazione"}, {"origem", "destino"}, {"source", "cible"}, {"de", "vers"},
	{"van", "naar"}, {"откуда", "куда"}, {"aend", "bend"}, {"aend", "zend"}, {"起点", "终点"}, {"始点", "終点"}, {"起點", "終點"}, {"출발", "도착"},
}

// doubtfulEndNames are pairs that name the ends of a link, but could also be the two nodes of a first
// edge, or the bounds of a range.
var doubtfulEndNames = [][2]string{
	{"tail", "head"}, {"start", "end"}, {"start", "ziel"}, {"anfang", "ende"}, {"parent", "child"}, {"source", "sink"}, {"upstream", "downstream"},
	{"de", "à"}, {"de", "para"}, {"od", "do"}, {"u", "v"}, {"i", "j"},
}

// endMarks tell two columns apart that otherwise have one name, as in bus0 and bus1, or fbus and tbus.
var endMarks = [][2]string{
	{"", ""}, {"", "1"}, {"", "2"}, {"0", "1"}, {"1", "2"}, {"a", "b"}, {"a", "z"}, {"f", "t"}, {"s", "t"}, {"o", "d"},
	{"init", "term"}, {"orig", "dest"}, {"origin", "dest"}, {"first", "second"}, {"one", "two"},
}

// nodeWords are what the nodes of a network are called.
var nodeWords = []string{
	"node", "vertex", "bus", "city", "site", "station", "stop", "router", "switch", "junction", "airport", "endpoint", "point",
}

// edgeWords are what its edges are called, or the numbers of its rows.
var edgeWords = []string{"", "edge", "link", "arc", "line", "branch", "pipe", "segment", "row", "index"}

// measureWords are the names of what is measured on an edge or a node.
var measureWords = []string{
	"weight", "length", "distance", "dist", "km", "miles", "delay", "latency", "bandwidth", "speed", "flow", "load", "price", "amount",
	"time", "timestamp", "date", "year", "score", "rating", "degree", "indegree", "outdegree",
}

// called reports whether a folded name is one of the words, alone or as in node_id and bus number.
func called(name string, words []string) bool {
	return slices.ContainsFunc([]string{"", "id", "name", "no", "nr", "number", "code"}, func(ending string) bool {
		word, found := strings.CutSuffix(name, ending)
		return found && slices.Contains(words, word)
	})
}

// endColumn finds a column such as "from", or else "From node" or "source_id".
func endColumn(folded []string, name string) int {
	if i := slices.Index(folded, name); i >= 0 || len(name) == 1 {
		return i
	}
	return slices.IndexFunc(folded, func(key string) bool {
		rest, found := strings.CutPrefix(key, name)
		if !found {
			rest, found = strings.CutSuffix(key, name)
		}
		return found && (rest == "id" || rest == "name" || called(rest, nodeWords))
	})
}

// commonStem is the "node" of names such as node1 and node2, or node A and node B.
func commonStem(first, second string) string {
	for _, endings := range [][2]string{{"1", "2"}, {"a", "b"}, {"a", "z"}} {
		stem, found := strings.CutSuffix(first, endings[0])
		if found && second == stem+endings[1] && (stem == "id" || len(stem) > 3) && !strings.ContainsAny(stem, "0123456789") {
			return stem
		}
	}
	return ""
}

// paired reports whether two folded names differ only as those of two ends do, and returns what they
// have in common.
func paired(first, second string) (stem string, ok bool) {
	for _, marks := range slices.Concat(endNames, doubtfulEndNames, endMarks) {
		for at := range len(first) + 1 {
			if rest, found := strings.CutPrefix(first[at:], marks[0]); found && first != "" && second == first[:at]+marks[1]+rest {
				return first[:at] + rest, true
			}
		}
	}
	return "", false
}
