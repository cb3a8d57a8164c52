// Package xmlwalk walks through the elements of XML without building a tree. It holds the limits on
// nesting and attributes, and its errors name their place.
package xmlwalk

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"wellspring/internal/codec/input"
)

// Element is an XML element.
type Element struct {
	Name       string // in lower case, without its namespace
	Attributes []xml.Attr
	At         int // the offset of its tag

	walker   *walker
	inner    int    // the offset of its content
	text     []byte // what it holds outside its children
	consumed bool
}

type walker struct {
	input.Source
	decoder *xml.Decoder
	base    int // the offset at which the decoder starts
	depth   int
}

// Walk calls visit for the outermost element of a text, which is UTF-8 whatever it declares.
func Walk(text string, visit func(*Element) error) error {
	w := &walker{Source: input.Source(text)}
	if strings.HasPrefix(strings.TrimSpace(text), "<?xml") { // encoding/xml refuses XML 1.1 and other encodings
		w.base = max(strings.Index(text, "?>"), 0)
	}
	w.decoder = xml.NewDecoder(strings.NewReader(text[w.base:]))
	w.decoder.Entity = xml.HTMLEntity
	return w.children(nil, visit)
}

// Root returns the outermost element without its content, or one without a name if the text is not XML.
func Root(text string) *Element {
	root := &Element{}
	if strings.HasPrefix(strings.TrimSpace(text), "<") {
		_ = Walk(text, func(e *Element) error { // the error only ends the walk
			root, e.consumed = e, true
			return io.EOF
		})
	}
	return root
}

// Get returns the value of an attribute, whose name may be in any letter case, or "".
func (e *Element) Get(name string) string {
	for _, a := range e.Attributes {
		if strings.EqualFold(a.Name.Local, name) {
			return a.Value
		}
	}
	return ""
}

// Children consumes the element, and calls visit for each child. A child that visit leaves alone is skipped.
func (e *Element) Children(visit func(*Element) error) error {
	if e.consumed {
		return nil
	}
	e.consumed = true
	return e.walker.children(e, visit)
}

// Text consumes the element, unless that has been done, and returns what it holds outside its children.
// Text that is set on lines of its own loses its indentation.
func (e *Element) Text() (string, error) {
	err := e.Children(skip)
	text := string(e.text)
	if strings.HasPrefix(strings.TrimLeft(string(e.walker.Source[e.inner:]), " \t"), "\n") {
		text = strings.TrimSpace(text)
	}
	return text, err
}

func skip(*Element) error { return nil }

func (w *walker) offset() int { return w.base + int(w.decoder.InputOffset()) }

// children consumes an element, or the whole file for nil.
func (w *walker) children(parent *Element, visit func(*Element) error) error {
	w.depth++
	if w.depth > input.MaxDepth+1 {
		return w.Errorf(parent.At, "%w", input.ErrTooDeep)
	}
	defer func() { w.depth-- }()
	for {
		at := w.offset()
		if err := w.CheckFields(countAttributes(string(w.Source[at:]))-1, at); err != nil {
			return err
		}
		token, err := w.decoder.RawToken()
		if err != nil {
			return w.explain(err, parent)
		}
		switch token := token.(type) {
		case xml.StartElement:
			child := &Element{Name: strings.ToLower(token.Name.Local), Attributes: token.Attr, At: at, walker: w, inner: w.offset()}
			if err := visit(child); err != nil {
				return err
			}
			if err := child.Children(skip); err != nil {
				return err
			}
		case xml.EndElement:
			if parent == nil || !strings.EqualFold(token.Name.Local, parent.Name) {
				return w.Errorf(at, "%s closes an element that is not the open one", input.Quote("</"+token.Name.Local+">"))
			}
			return nil
		case xml.CharData:
			if parent != nil {
				parent.text = append(parent.text, token...)
			}
		}
	}
}

// countAttributes counts the attributes of the tag that text starts with, if any. They are counted
// ahead of the XML decoder, which has no limit on them.
func countAttributes(text string) (count int) {
	if len(text) < 2 || text[0] != '<' || text[1] == '!' || text[1] == '?' {
		return 0
	}
	var quote byte
	for i := range len(text) {
		switch c := text[i]; {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
			count++
		case c == '>':
			return count
		}
	}
	return count
}

// explain adds the place to an error of the decoder. The end of the file is no error once all elements
// are closed.
func (w *walker) explain(err error, open *Element) error {
	var syntax *xml.SyntaxError
	switch {
	case errors.Is(err, io.EOF) && open == nil:
		return nil
	case errors.Is(err, io.EOF) || strings.Contains(err.Error(), "unexpected EOF"):
		return w.Expected(len(w.Source), "the rest of the XML")
	case errors.As(err, &syntax):
		return w.Errorf(w.offset(), "the XML is faulty: %s", syntax.Msg)
	}
	return w.Errorf(w.offset(), "%w", err)
}
