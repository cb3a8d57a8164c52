// Package xlsx reads the cells of an Excel workbook, as ECMA-376 stores them: XML files in a zip archive.
//
// The well-kept libraries also write workbooks and compute formulas, and are too large for the page.
package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"wellspring/internal/codec/input"
	"wellspring/internal/codec/xmlwalk"
)

// Sheet is the text of the cells of one sheet, by row and column. A formula gives its last result.
type Sheet struct {
	Name string
	Rows [][]string
}

// Looks reports whether data is a zip archive.
func Looks(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

const mostSheets = 100

// Read returns the sheets that are neither hidden nor empty.
func Read(data []byte) ([]Sheet, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written to a path
		return nil, fmt.Errorf("the archive is damaged or cut off: %w", err)
	}
	b := workbook{parts: map[string]*zip.File{}}
	for _, f := range archive.File {
		b.parts[strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/"))] = f
	}
	switch {
	case b.parts["xl/workbook.bin"] != nil:
		return nil, input.NotReadError("Excel's binary workbook (xlsb)")
	case b.parts["content.xml"] != nil:
		return nil, input.NotReadError("OpenDocument")
	case b.parts["word/document.xml"] != nil:
		return nil, input.NotReadError("Word")
	case b.parts["xl/workbook.xml"] == nil:
		return nil, errors.New("this is a zip archive without a workbook; unpack it first")
	}
	return b.sheets()
}

type workbook struct {
	parts   map[string]*zip.File // by path in lower case
	strings []string             // the texts that cells refer to by number
	spent   int                  // bytes, as inflated and as spelled out
}

// spend counts bytes against the limit. A small archive can inflate a thousandfold, and many cells can
// refer to one long text.
func (b *workbook) spend(size int) error {
	b.spent += size
	if b.spent > 2*input.MaxBytes {
		return fmt.Errorf("the workbook expands to more than the limit of %d MB", 2*input.MaxBytes>>20)
	}
	return nil
}

// each calls visit for the elements with a name in one part of the archive.
func (b *workbook) each(part, name string, visit func(*xmlwalk.Element) error) error {
	text, err := b.inflate(part)
	var descend func(*xmlwalk.Element) error
	descend = func(e *xmlwalk.Element) error {
		if e.Name == name {
			return visit(e)
		}
		return e.Children(descend)
	}
	if err == nil {
		err = xmlwalk.Walk(text, descend)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", part, err)
	}
	return nil
}

func (b *workbook) inflate(part string) (string, error) {
	f := b.parts[strings.ToLower(part)]
	switch {
	case f == nil:
		return "", errors.New("this part of the workbook is missing")
	case f.UncompressedSize64 > input.MaxBytes: // package zip fails a file that is longer than it says
		return "", fmt.Errorf("once inflated, %w", input.ErrTooLarge)
	}
	if err := b.spend(int(f.UncompressedSize64)); err != nil {
		return "", err
	}
	inflater, err := f.Open()
	if err != nil {
		return "", err
	}
	defer inflater.Close()
	data, err := io.ReadAll(inflater)
	if err != nil {
		return "", fmt.Errorf("the archive is damaged: %w", err)
	}
	text, _, err := input.Decode(data)
	return text, err
}

func (b *workbook) sheets() ([]Sheet, error) {
	worksheets, texts := map[string]string{}, "" // parts: the former by the id of their relationship
	err := b.each("xl/_rels/workbook.xml.rels", "relationship", func(e *xmlwalk.Element) error {
		part, absolute := strings.CutPrefix(e.Get("Target"), "/")
		if !absolute {
			part = path.Join("xl", part)
		}
		switch path.Base(e.Get("Type")) {
		case "worksheet":
			worksheets[e.Get("Id")] = part
		case "sharedStrings":
			texts = part
		}
		return nil
	})
	if err == nil && texts != "" {
		err = b.each(texts, "si", func(e *xmlwalk.Element) error {
			text, err := richText(e)
			b.strings = append(b.strings, text)
			return err
		})
	}
	var names, parts []string
	if err == nil {
		err = b.each("xl/workbook.xml", "sheet", func(e *xmlwalk.Element) error {
			if part := worksheets[e.Get("id")]; part != "" && !strings.HasSuffix(strings.ToLower(e.Get("state")), "hidden") {
				names, parts = append(names, e.Get("name")), append(parts, part)
			}
			return nil
		})
	}
	if len(parts) > mostSheets {
		return nil, fmt.Errorf("there are more sheets than the limit of %d", mostSheets)
	}
	var sheets []Sheet
	for i := 0; i < len(parts) && err == nil; i++ {
		g := grid{workbook: b}
		err = b.each(parts[i], "row", g.row)
		if g.filled {
			sheets = append(sheets, Sheet{names[i], g.rows})
		}
	}
	if err == nil && len(sheets) == 0 {
		err = errors.New("the workbook is empty")
	}
	return sheets, err
}
