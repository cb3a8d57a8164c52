package format_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
)

// The files in testdata/v2 are never to change either. They hold what version 2 of the packed instance adds.
func TestVersion2StaysReadable(t *testing.T) {
	for _, name := range []string{"plan.json", "plan.link"} {
		in := read(t, readFile(t, "testdata/v2/"+name))
		a := model.NewNode("a")
		a.X, a.Y, a.Placed, a.Lon, a.Lat, a.Located, a.InGroup = 1, 2, true, 8.5, 47.4, true, true
		assert.Equal(t, a, in.Nodes[0], name)
		assert.Equal(t, 2, in.AllPairs, name)
		assert.Equal(t, []int{0, 1}, in.Group(), name)
		assert.Equal(t, []model.Note{{Text: "The bottleneck", X: 5, Y: 7, Node: "a", Inner: []string{"a"}, Boundary: []string{"b"}}}, in.Notes, name)
	}
}
