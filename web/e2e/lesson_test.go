//go:build !js

package e2e_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/assets/examples"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/share"
	"wellspring/internal/tools/browser"
)

var projector = browser.Viewport(1024, 768, 1)

// clickNode does at a node what a click does, by way of the keyboard's cursor.
func clickNode(p *browser.Page, name string) {
	p.Run(`document.querySelector("#drawing").focus()`)
	for range 30 {
		p.Press("j")
		if strings.HasPrefix(strings.NewReplacer("\u2068", "", "\u2069", "").Replace(browser.Eval[string](p, `document.querySelector("#announced").textContent`)), "node "+name+",") {
			break
		}
	}
	p.Press("Enter")
	waitIdle(p)
}

func addSlide(p *browser.Page, title, text string) {
	menu(p, "Add slide")
	p.WaitFor("#slide-title")
	p.Type(title)
	p.Fill("#slide-text", text)
}

func TestALessonIsWrittenSharedAndPlayed(t *testing.T) {
	site := browser.Serve(t)
	p := site.Open(linkTo(t, "", triangle...), projector)
	expectAnswer(p, "3", "optimal")
	p.Click("#tool-note")
	p.ClickAt(p.Box(drawing).At(0.2, 0.8))
	p.Type("c <needs> two")
	p.Press("Escape")
	p.Click("#first")
	addSlide(p, "The question", "Who should be a source?")
	p.Click("#last")
	tab(p, "Explore")
	clickNode(p, "a")
	addSlide(p, "A failure", "Without a, c is short.")
	tab(p, "Edit")
	addSlide(p, "Yours", "Beat it.")
	inspect(t, p, "lesson-writing")
	p.ClickText("#slides button", "Exercise")
	link := shareLink(p)
	_, fragment, _ := strings.Cut(link, "#")

	for name, way := range map[string]struct {
		query  string
		option browser.Option
	}{"projector": {"", projector}, "phone": {"", browser.Phone}, "embed": {"?embed", browser.Viewport(800, 520, 1)}} {
		student := site.Open(way.query+"#"+fragment, way.option)
		student.WaitExact(".bar h1", "The question")
		student.WaitExact("#slide-words", "Who should be a source?")
		student.WaitGone(".panel")
		inspect(t, student, "lesson-"+name+"-1")
		student.Press("ArrowRight")
		student.WaitText("#tally", "0 of 1 demand met")
		inspect(t, student, "lesson-"+name+"-2")
		clickNode(student, "a")
		student.WaitText("#tally", "Every demand is met")
		student.ClickText(".bar button", "Back to the slide")
		student.WaitText("#tally", "0 of 1 demand met")

		student.Press("PageDown")
		student.WaitExact(".bar h1", "Yours")
		clickNode(student, "a")
		student.WaitText("#outcome", "1 of 2")
		student.Press(" ", ".")
		assert.Empty(t, student.Texts(resultCost), "the answer is hidden")
		inspect(t, student, "lesson-"+name+"-3")
		clickNode(student, "c")
		student.ClickText("#outcome button", "Compare with the optimum")
		student.WaitExact("#compared", "The optimum costs 3, which is 3 less.")
		student.Close()
	}

	for _, format := range []string{"PNG", "SVG", "JSON"} {
		menu(p, "Export")
		inspect(t, p, "lesson-export")
		name, file := p.Download(func() { p.ClickText("#export button", format) })
		doc, _, err := anyfile.ReadFiles([]anyfile.File{{Name: name, Data: file}}, anyfile.Choices{})
		require.NoError(t, err)
		assert.Equal(t, "c <needs> two", doc.Instance.Notes[0].Text, format)
		assert.Len(t, doc.Slides, 3, format)
	}
}

func TestTheLessonsOfTheGalleryPlay(t *testing.T) {
	site := browser.Serve(t)
	for i, doc := range append(examples.Lessons(), examples.Proofs()...) {
		doc.Slide = 1
		for name, option := range map[string]browser.Option{"projector": projector, "phone": browser.Phone} {
			p := site.Open("#"+share.Encode(doc), option, browser.ReducedMotion)
			for number, slide := range doc.Slides {
				p.WaitExact(".bar h1", slide.Title)
				waitIdle(p)
				p.SaveScreenshot(fmt.Sprintf("gallery-%d-%s-%d", i+1, name, number+1))
				assert.Empty(t, p.Texts(`[aria-label="Back to the slide"]`), "slide %d of lesson %d is shown as it was made", number+1, i+1)
				p.ClickText(".bar button", "Next slide")
				if number+2 == len(doc.Slides) {
					p.WaitExact(".bar h1", doc.Slides[number+1].Title)
					inspect(t, p, fmt.Sprintf("gallery-%d-%s-%d", i+1, name, number+2))
					break
				}
			}
			p.Close()
		}
	}
}

func TestARunIsRecordedAsAVideo(t *testing.T) {
	p := browser.Serve(t).Open(linkTo(t, "greedy", "a at 0,0"), projector)
	expectAnswer(p, "0", "optimal")
	menu(p, "Export")
	name, file := p.Download(func() { p.ClickText("#export button", "Video") })
	t.Logf("%s has %d bytes", name, len(file))
	magic := map[string]string{"Untitled.run.mp4": "ftyp", "Untitled.run.webm": "webm"}[name]
	require.NotEmpty(t, magic, name)
	assert.Contains(t, string(file[:64]), magic)
	assert.Greater(t, len(file), 5000)
}

func TestATermExplainsItself(t *testing.T) {
	p := browser.Serve(t).Open("", projector)
	p.WaitText("#sentence", "Where should the wells go")
	inspect(t, p, "first-minute")
	p.Click("#last")
	p.WaitText("#sentence", "harmonic number")
	p.WaitText("#marks", "root")
	p.ClickText("#sentence .term", "harmonic number")
	assert.Contains(t, browser.Eval[string](p, `getComputedStyle(document.activeElement, "::after").content`), "1 + 1/2")
	p.SaveScreenshot("first-minute-term")
}
