package search

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
)

// With one value for a node and one for an edge, the classes are the unlabelled graphs (OEIS A000088) and digraphs (A000273).
func TestASpaceHasOneInstanceOfEachIsomorphismClass(t *testing.T) {
	for directed, counts := range map[bool][]int{false: {1, 2, 4, 11, 34}, true: {1, 3, 16, 218}} {
		for i, want := range counts {
			kind := model.New()
			kind.Directed, kind.Connectivity = directed, model.Lambda
			s, classes := newSpace(kind, i+1, len(ladder)-1, math.MaxInt), 0
			s.nodes = s.nodes[:1]
			for number := range int64(s.size()) {
				if s.canonical(s.point(number, nil)) {
					classes++
				}
			}
			assert.Equal(t, want, classes, "%d nodes", i+1)
		}
	}
}
