package glossary

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEverySpellingHasItsRowInTheGlossary(t *testing.T) {
	for _, term := range terms() {
		assert.NotEmpty(t, term.meaning, term.spelling)
		assert.NotContains(t, term.meaning, "](", term.spelling)
	}
}

func TestTermsAreWholeWordsAndCountOnce(t *testing.T) {
	const sentence = "At the start, Star has two cuts. By Theorems 1 and 2, a cut is within the harmonic number H(3)."
	var whole string
	var found []string
	for piece, meaning := range Terms(sentence, map[string]bool{}) {
		whole += piece
		if meaning != "" {
			found = append(found, piece)
		}
	}
	assert.Equal(t, sentence, whole)
	assert.Equal(t, []string{"cuts", "Theorems 1 and 2", "harmonic number"}, found)
}
