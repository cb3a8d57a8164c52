package draft

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
)

// way is the direction that the file gives one link, if it gives one.
type way uint8

const (
	asGraph way = iota
	oneWay
	bothWays
)

// Direction is the field that makes one link directed or undirected, whatever the graph is.
func Direction(directed bool) Field {
	return Field{Key: string(attr.Directed), Value: strconv.FormatBool(directed), Fallback: true}
}

func truth(text string) (bool, error) {
	switch attr.Fold(text) {
	case "true", "yes", "1":
		return true, nil
	case "false", "no", "0":
		return false, nil
	}
	if w := wayCalled(text); w != asGraph {
		return w == oneWay, nil
	}
	return false, fmt.Errorf("%s is neither true nor false", input.Quote(text))
}

// How "directed" starts in the languages that Gephi writes its column Type in, and what negates it.
var (
	directedStems = []string{
		"directed", "orient", "dirig", "direcionad", "gericht", "skierowan", "řízen", "irányított", "yönlü", "ориентирован", "направлен",
		"орієнтован", "有向", "방향",
	}
	negations       = []string{"un", "non", "no", "não", "on", "nie", "ne", "не", "무"}
	undirectedStems = []string{"mutual", "无向", "無向", "irányítatlan", "yönsüz"}
)

// wayCalled is the way that a word such as Directed or Non orienté stands for.
func wayCalled(text string) way {
	const longestEnding = len("ное")
	word := attr.Fold(text)
	among := func(stems []string, prefix string) bool {
		return slices.ContainsFunc(stems, func(stem string) bool {
			rest, negated := strings.CutPrefix(word, prefix)
			ending, found := strings.CutPrefix(rest, stem)
			return negated && found && len(ending) <= longestEnding && ending != "al"
		})
	}
	switch {
	case among(directedStems, ""):
		return oneWay
	case among(undirectedStems, "") || slices.ContainsFunc(negations, func(not string) bool { return among(directedStems, not) }):
		return bothWays
	}
	return asGraph
}

// finishWays decides whether the graph is directed: one directed edge makes it so. In a directed
// graph, each link that goes both ways then becomes two.
func (d *Draft) finishWays() {
	in, edges := d.In, slices.Concat(d.ways[attr.Edge], d.ways[attr.Candidate])
	switch {
	case d.edit != nil:
	case slices.Contains(edges, oneWay) && !in.Directed:
		in.Directed = true
		for _, ways := range d.ways {
			for i, w := range ways {
				if w == asGraph {
					ways[i] = bothWays
				}
			}
		}
	case !d.Strict && len(edges) > 0 && !slices.Contains(edges, oneWay) && !slices.Contains(edges, asGraph):
		in.Directed = false
	}
	if !in.Directed {
		return
	}
	for kind := range attr.LinkKinds {
		added := 0
		for i, w := range d.ways[kind] {
			link := attr.Element{In: in, Kind: kind, Index: i}
			if from, to := link.Ends(); w == bothWays && from != to {
				link.CopyTo(in, to, from)
				added++
			}
		}
		if added > 0 {
			d.Notef("The graph is directed, so each undirected %v (%d in all) became two, one in either direction.", kind, added)
		}
	}
}
