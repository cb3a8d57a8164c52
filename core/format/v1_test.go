package format_test

import (
	"math"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
)

// The files in testdata/v1 are never to change: they are what users have saved.
func TestVersion1StaysReadable(t *testing.T) {
	inf := math.Inf(1)
	want := &model.Instance{
		Name: `Every <field> & "more"`, Problem: model.Augmentation, Directed: true,
		Connectivity: model.KappaHat, Costs: model.NodeCosts, Centre: "hub",
		Nodes: []model.Node{
			{ID: "hub", Label: "Mühle 100%", Cost: 2.5, Q: 1, P: 3, D: 2, Force: model.ForceIn, X: -12.25, Y: 0.30000000000000004, Placed: true},
			{ID: "7", Label: "=C:\\well\nsecond line", Cost: inf, P: model.Inf},
			{ID: "8", Q: model.Inf, P: model.Inf, Force: model.ForceOut, Y: 40, Placed: true},
		},
		Edges:      []model.Edge{{From: 1, To: 2, Count: 2}, {From: 2, To: 2, Count: 1}},
		Candidates: []model.Candidate{{From: 0, To: 2, Count: 3, Cost: 1.234, Force: model.ForceIn}, {From: 1, To: 0, Count: 1, Cost: inf}},
		Demands:    []model.Demand{{From: 0, To: 2, R: 2}},
	}
	files, err := filepath.Glob("testdata/v1/augmentation.*")
	require.NoError(t, err)
	require.Len(t, files, 7)
	for _, file := range files {
		assert.Equal(t, want, read(t, readFile(t, file)), file)
	}
}

func TestADrawingThatVersion1DownloadedOpens(t *testing.T) {
	link := strings.TrimSpace(string(readFile(t, "testdata/v1/augmentation.link")))
	_, fragment, _ := strings.Cut(link, "#")
	entry := `{"version":1,"name":"A \"star\"","nodes":5,"saved":1797821528659,"revision":"3c3v","link":"` + fragment + `"}`
	assert.Equal(t, read(t, []byte(link)), read(t, []byte(entry)))
}
