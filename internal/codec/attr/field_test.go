package attr

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
)

func TestANewNodeHasTheInitialValues(t *testing.T) {
	in := &model.Instance{Nodes: []model.Node{{ID: "a"}}}
	for _, f := range fieldsOf[Node] {
		f.reset(NodeOf(in, 0))
	}
	assert.Equal(t, model.NewNode("a"), in.Nodes[0])
}

func TestEverySpellingFindsItsField(t *testing.T) {
	for _, f := range Fields {
		assert.NotContains(t, otherNames, f.Name)
		for _, spelling := range f.spellings() {
			assert.Equal(t, spelling, Fold(spelling))
			assert.Equal(t, f.Name, Lookup(spelling), spelling)
		}
	}
}
