package lesson

import (
	"fmt"
	"slices"

	"wellspring/internal/codec/share"
	"wellspring/web/internal/edit"
)

func (l *Lesson) replace(slides []share.Slide) {
	l.Slides = slides
	l.save()
}

// full reports whether there is no room for another slide, and then says so.
func (l *Lesson) full() bool {
	if len(l.Slides) < share.MaxSlides {
		return false
	}
	l.shell.Notices.Warn(fmt.Sprintf("A drawing can have %d slides at most.", share.MaxSlides))
	return true
}

// Change changes the slide on screen.
func (l *Lesson) Change(change func(*share.Slide)) {
	slides := slices.Clone(l.Slides)
	change(&slides[l.Number-1])
	l.replace(slides)
}

// Add makes a slide of what is on screen: after the slide that is there, or else as the last.
func (l *Lesson) Add() {
	l.shell.CloseDialog()
	at := l.Number
	if at == 0 {
		at = len(l.Slides)
	}
	if l.full() {
		return
	}
	screen := l.page.Screen()
	l.setAside()
	l.Number, l.shown, l.Compared = at+1, screen.Instance, false
	l.replace(slices.Insert(slices.Clone(l.Slides), at, share.Slide{State: screen}))
	l.page.Show(screen, edit.NewHistory(screen.Instance))
	l.shell.Host.Focus(TitleID)
}

// Update has the slide show what is on screen now.
func (l *Lesson) Update() {
	screen := l.page.Screen()
	l.shown = screen.Instance
	l.Change(func(s *share.Slide) { s.State = screen })
}

// ToggleExercise makes the slide an exercise, or a plain slide again.
func (l *Lesson) ToggleExercise() {
	screen := l.page.Screen()
	l.Update()
	l.Change(func(s *share.Slide) {
		s.Exercise = !s.Exercise
		if !s.Exercise && len(screen.View.Picks) == 0 {
			s.View.Mode = ""
		}
	})
	l.Go(l.Number)
}

// Move moves the slide one place earlier or later.
func (l *Lesson) Move(by int) {
	slides, from := slices.Clone(l.Slides), l.Number-1
	if to := from + by; to >= 0 && to < len(slides) {
		slides[from], slides[to] = slides[to], slides[from]
		l.Number += by
		l.replace(slides)
	}
}

// Delete removes the slide, and offers to bring it back.
func (l *Lesson) Delete() {
	gone, at := *l.Slide(), l.Number-1
	l.shown = l.editor.History().Now() // there is no slide left to keep any changes in
	l.replace(slices.Delete(slices.Clone(l.Slides), at, at+1))
	l.Go(min(l.Number, len(l.Slides)))
	l.offer(fmt.Sprintf("Slide %d is deleted.", at+1), "Bring it back", at, gone)
}

// offerToKeep follows leaving a slide whose drawing was changed.
func (l *Lesson) offerToKeep(number int, screen share.State) {
	slide := l.Slides[number-1]
	slide.State = screen
	l.offer(fmt.Sprintf("Slide %d is as it was before your changes.", number), "Keep them as a new slide", number, slide)
}

// offer posts a notice whose button puts a slide at an index.
func (l *Lesson) offer(text, label string, at int, slide share.Slide) {
	l.shell.Notices.OfferBack(text, label, func() {
		if l.full() {
			l.offer(text, label, at, slide) // until there is room
			return
		}
		at = min(at, len(l.Slides))
		if l.Number > at {
			l.Number++
		}
		l.replace(slices.Insert(slices.Clone(l.Slides), at, slide))
		l.Go(at + 1)
	})
}
