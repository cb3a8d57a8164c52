package graphml

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"wellspring/internal/codec/input"
)

// element is an XML element, without its namespace and in lower case.
type element struct {
	name       string
	attributes []xml.Attr
	at, inner  int    // the offsets of its tag and of its content
	text       []byte // what it holds outside its children, once consumed
}

func (e *element) get(name string) string {
	for _, a := range e.attributes {
		if strings.EqualFold(a.Name.Local, name) {
			return a.Value
		}
	}
	return ""
}

func (r *reader) offset() int { return r.base + int(r.xml.InputOffset()) }

// children consumes an element, or the whole file for nil. It calls visit for
// each child, which visit must consume.
func (r *reader) children(parent *element, visit func(*element) error) error {
	r.depth++
	if r.depth > input.MaxDepth+1 {
		return r.d.Errorf(parent.at, "%w", input.ErrTooDeep)
	}
	defer func() { r.depth-- }()
	for {
		at := r.offset()
		if err := r.d.CheckFields(countAttributes(string(r.d.Source[at:]))-1, at); err != nil {
			return err
		}
		token, err := r.xml.RawToken()
		if err != nil {
			return r.explain(err, parent)
		}
		switch token := token.(type) {
		case xml.StartElement:
			child := element{name: strings.ToLower(token.Name.Local), attributes: token.Attr, at: at, inner: r.offset()}
			if err := visit(&child); err != nil {
				return err
			}
		case xml.EndElement:
			if parent == nil || !strings.EqualFold(token.Name.Local, parent.name) {
				return r.d.Errorf(at, "%s closes an element that is not the open one", input.Quote("</"+token.Name.Local+">"))
			}
			return nil
		case xml.CharData:
			if parent != nil && parent.name != "graph" {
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
func (r *reader) explain(err error, open *element) error {
	var syntax *xml.SyntaxError
	switch {
	case errors.Is(err, io.EOF) && open == nil:
		return nil
	case errors.Is(err, io.EOF) || strings.Contains(err.Error(), "unexpected EOF"):
		return r.d.Expected(len(r.d.Source), "the rest of the XML")
	case errors.As(err, &syntax):
		return r.d.Errorf(r.offset(), "the XML is faulty: %s", syntax.Msg)
	}
	return r.d.Errorf(r.offset(), "%w", err)
}

func (r *reader) skip(e *element) error { return r.children(e, r.skip) }

// text consumes an element and returns its content.
func (r *reader) text(e *element) (string, error) {
	err := r.skip(e)
	return r.content(e), err
}

// content is the text of a consumed element. Text that is set on lines of its
// own loses its indentation.
func (r *reader) content(e *element) string {
	if strings.HasPrefix(strings.TrimLeft(string(r.d.Source[e.inner:]), " \t"), "\n") {
		return strings.TrimSpace(string(e.text))
	}
	return string(e.text)
}
