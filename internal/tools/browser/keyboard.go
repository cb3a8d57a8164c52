//go:build !js

package browser

import (
	"strings"
	"unicode"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp/kb"
)

var modifiers = map[string]kb.Modifier{
	"Alt": kb.ModifierAlt, "Control": kb.ModifierCtrl, "Meta": kb.ModifierMeta, "Shift": kb.ModifierShift,
}

// key finds a key by its name in KeyboardEvent.key, or as "Ctrl" or "Space".
func (p *Page) key(name string) kb.Key {
	p.tb.Helper()
	name = strings.NewReplacer("Ctrl", "Control", "Space", " ").Replace(name)
	if letters := []rune(name); len(letters) == 1 {
		if p.modifiers&kb.ModifierShift != 0 {
			return typed(unicode.ToUpper(letters[0]))
		}
		return typed(letters[0])
	}
	for _, key := range kb.Keys {
		if key.Key == name {
			return *key
		}
	}
	p.tb.Fatalf("there is no key %q", name)
	return kb.Key{}
}

// typed is the key that types a letter.
func typed(letter rune) kb.Key {
	if letter == '\n' {
		letter = '\r'
	}
	if key, known := kb.Keys[letter]; known && letter <= unicode.MaxASCII {
		return *key
	}
	return kb.Key{Key: string(letter), Text: string(letter), Print: true}
}

// hold presses a key, calls during, and releases the key.
func (p *Page) hold(key kb.Key, during func()) {
	p.tb.Helper()
	before := p.modifiers
	p.modifiers |= modifiers[key.Key]
	event := input.DispatchKeyEventParams{
		Type: kb.KeyRawDown, Key: key.Key, Code: key.Code, WindowsVirtualKeyCode: key.Windows, Modifiers: p.modifiers.Int64(),
	}
	if key.Shift {
		event.Modifiers |= kb.ModifierShift.Int64()
	}
	if key.Print && p.modifiers&^kb.ModifierShift == 0 {
		event.Type, event.Text = kb.KeyDown, key.Text
	}
	Call(p, input.DispatchKeyEvent, event)
	during()
	p.modifiers = before
	event.Type, event.Text, event.Modifiers = kb.KeyUp, "", before.Int64()
	Call(p, input.DispatchKeyEvent, event)
}

// Holding keeps a key or a chord such as "Ctrl+Shift" down while during runs.
func (p *Page) Holding(chord string, during func()) {
	p.tb.Helper()
	first, rest, _ := strings.Cut(chord, "+")
	if first == "" || rest == "" {
		p.hold(p.key(chord), during)
		return
	}
	p.hold(p.key(first), func() { p.Holding(rest, during) })
}

// Press presses keys in turn, each such as "n", "Enter", "ArrowLeft", "Space" or "Ctrl+Shift+z".
func (p *Page) Press(chords ...string) {
	p.tb.Helper()
	for _, chord := range chords {
		p.Holding(chord, func() {})
	}
}

// Type types text, key by key.
func (p *Page) Type(text string) {
	p.tb.Helper()
	for _, letter := range text {
		p.hold(typed(letter), func() {})
	}
}

// Fill clicks a field and replaces what it holds with text, in one edit. The field keeps the focus.
func (p *Page) Fill(selector, text string) {
	p.tb.Helper()
	p.Click(selector)
	p.Run("document.activeElement.select()")
	if text == "" {
		p.Press("Delete")
		return
	}
	Call(p, input.InsertText, input.InsertTextParams{Text: text})
}

// Choose picks the option of a select element that has the given value or text.
// The open list is a window of the operating system, which DevTools cannot send input to,
// so this sets the value and dispatches the events from a script.
func (p *Page) Choose(selector, option string) {
	p.tb.Helper()
	p.reach(selector, "")
	p.Run(`((e, wanted) => {
		const option = [...e.options].find(o => !o.disabled && (o.value === wanted || o.text === wanted));
		if (!option) throw new Error("no such option: " + wanted);
		e.value = option.value;
		for (const type of ["input", "change"]) e.dispatchEvent(new Event(type, {bubbles: true}));
	})(` + visible(selector) + "[0], " + Quote(option) + ")")
}
