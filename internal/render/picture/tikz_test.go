package picture

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/render/paint"
	"wellspring/internal/render/scene"
)

func TestTikZKeepsTextAsText(t *testing.T) {
	var out strings.Builder
	require.NoError(t, TikZ(&out, new(scene.Builder).Build(awkwardInput())))
	for _, a := range awkward {
		assert.Contains(t, out.String(), a.tex+"};\n")
	}
	assert.False(t, strings.ContainsFunc(out.String(), func(r rune) bool { return r > unicode.MaxASCII }))
}

func TestEachAccentedLetterHasItsBareOne(t *testing.T) {
	for _, a := range accents {
		assert.Len(t, []rune(a.accented), len(a.bare), a.accented)
	}
}

func TestPdflatexSetsEveryKnownCharacterOnOnePage(t *testing.T) {
	if testing.Short() || os.Getenv("CI") == "" && exec.CommandContext(t.Context(), "kpsewhich", "tikz.sty").Run() != nil {
		t.Skip("this takes pdflatex with TikZ, and is left out by -short")
	}
	s := new(scene.Builder).Build(awkwardInput())
	var known []rune
	for word := range strings.FieldsSeq(symbols + " " + corkSymbols) {
		known = append(known, []rune(word)[0])
	}
	for _, a := range accents {
		known = append(append(known, []rune(a.accented)...), 'x', a.mark, a.mark, '∞', a.mark, ' ', a.mark, '(', a.mark)
	}
	for line := range slices.Chunk(known, 60) {
		s.Labels = append(s.Labels, paint.Label{Text: string(line), X: 450, Y: float64(len(s.Labels) * 12), Size: 11, Colour: 0xff})
	}
	var out bytes.Buffer
	require.NoError(t, TikZ(&out, s))

	pdflatex := exec.CommandContext(t.Context(), "pdflatex", "-halt-on-error", "-no-shell-escape", "picture.tex")
	pdflatex.Dir = t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(pdflatex.Dir, "picture.tex"), out.Bytes(), 0o600))
	log, err := pdflatex.CombinedOutput()
	require.NoError(t, err, "%s", log)
	assert.Contains(t, string(log), "(1 page,")
	assert.NotContains(t, string(log), "Warning")
}
