// Package lesson holds the drawing's slides, and shows them. While a slide is on screen the drawing itself is set
// aside, so whatever is tried on a slide changes neither, until the author updates the slide or adds another.
package lesson

import (
	"cmp"
	"reflect"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/solver/engine"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/shell"
)

// The ids of the fields that hold a slide's words.
const (
	TitleID = "slide-title"
	TextID  = "slide-text"
)

// Page is what is on screen, which is a state without slides.
type Page interface {
	Screen() share.State
	Show(share.State, *edit.History)
}

// Editor has the instance that is on screen.
type Editor interface {
	History() *edit.History
	SetName(name string)
}

// Lesson is the slides, and the one that is on screen.
type Lesson struct {
	Slides   []share.Slide // replaced, never changed; each has its instance
	Number   int           // of the slide on screen, from 1; 0 for the drawing itself
	Compared bool          // the student has asked how their choice compares

	aside   share.State // the drawing, while a slide is on screen
	history *edit.History
	shown   *model.Instance // the slide's instance, as the editor was given it

	shell  *shell.Shell
	page   Page
	editor Editor
	save   func()
}

// Init starts with no slides. It calls save when they change.
func (l *Lesson) Init(sh *shell.Shell, page Page, editor Editor, save func()) {
	*l = Lesson{shell: sh, page: page, editor: editor, save: save}
}

// Open takes the slides of a document that is on screen, and presents the one that it opens on. An embedded player starts with the first.
func (l *Lesson) Open(doc share.State) {
	l.Init(l.shell, l.page, l.editor, l.save)
	l.Slides = slices.Clone(doc.Slides)
	for i := range l.Slides {
		l.Slides[i].Instance = cmp.Or(l.Slides[i].Instance, doc.Instance)
	}
	l.shell.SetPresenting(doc.Slide > 0)
	if doc.Slide > 0 || l.shell.Env.Embedded {
		l.Go(max(doc.Slide, 1))
	}
}

// Document is the drawing with its slides, and its history.
func (l *Lesson) Document() (share.State, *edit.History) {
	doc, history := l.page.Screen(), l.editor.History()
	if l.Number > 0 {
		name := doc.Instance.Name
		doc, history = l.aside, l.history
		doc.Instance = named(doc.Instance, name)
	}
	doc.Slides, doc.Slide = l.Slides, l.Number
	return doc, history
}

// named gives an instance a name. There is one name for the drawing and all its slides.
func named(in *model.Instance, name string) *model.Instance {
	if in.Name == name {
		return in
	}
	return edit.With(in, func(out *model.Instance) { out.Name = name })
}

// Slide is the one on screen, or nil.
func (l *Lesson) Slide() *share.Slide {
	if l.Number == 0 {
		return nil
	}
	return &l.Slides[l.Number-1]
}

// Go shows the slide with a number as its author left it, or with 0 the drawing itself.
func (l *Lesson) Go(number int) {
	if number < 0 || number > len(l.Slides) || number+l.Number == 0 {
		return
	}
	screen, left, edited := l.page.Screen(), l.Number, l.Number > 0 && !sameDrawing(l.editor.History().Now(), l.shown)
	l.setAside()
	l.Number, l.Compared = number, false
	if number == 0 {
		l.page.Show(l.aside, l.history)
		if l.aside.Instance.Name != screen.Instance.Name {
			l.editor.SetName(screen.Instance.Name)
		}
	} else {
		state := opening(l.Slide())
		l.shown = named(state.Instance, screen.Instance.Name)
		l.page.Show(state, edit.NewHistory(l.shown))
	}
	if edited && !l.shell.Viewing() {
		l.offerToKeep(left, screen)
	}
}

// opening is the state in which a slide comes on screen. An exercise starts with the choice by hand.
func opening(slide *share.Slide) share.State {
	state := slide.State
	if slide.Exercise {
		state.View.Mode, state.Step = share.ByHand, share.LastStep
	}
	return state
}

func sameDrawing(a, b *model.Instance) bool {
	return share.Slide{State: share.State{Instance: a}}.OwnInstance(b) == nil
}

// setAside keeps the drawing, if that is what is on screen.
func (l *Lesson) setAside() {
	if l.Number == 0 {
		l.aside, l.history = l.page.Screen(), l.editor.History()
	}
}

// Turn goes some slides on, or back, but not past the first or the last.
func (l *Lesson) Turn(by int) {
	if to := max(1, min(l.Number+by, len(l.Slides))); to != l.Number {
		l.Go(to)
	}
}

// Present shows the slides without the panel, on the whole screen.
func (l *Lesson) Present() {
	l.shell.CloseDialog()
	l.Go(max(l.Number, 1))
	l.shell.SetPresenting(true)
	l.shell.Host.FullScreen(true)
}

// Strayed reports whether the screen differs from the slide.
func (l *Lesson) Strayed() bool {
	if l.Number == 0 {
		return false
	}
	slide, screen := opening(l.Slide()), l.page.Screen()
	return screen.Instance != l.shown || screen.Algorithm != cmp.Or(slide.Algorithm, engine.Auto) || screen.Step != slide.Step ||
		!slices.Equal(screen.Reductions, slide.Reductions) || !reflect.DeepEqual(screen.View, slide.View)
}

// Exercising reports whether an exercise is on screen, which hides the answer.
func (l *Lesson) Exercising() bool {
	return l.Number > 0 && l.Slide().Exercise && !l.Compared && l.shell.Tab == shell.ExploreTab
}

// Compare ends the hiding.
func (l *Lesson) Compare() { l.Compared = true }
