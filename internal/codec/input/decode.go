package input

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

const byteOrderMark = "\ufeff"

// Decode turns a file into UTF-8 text whose lines end in \n. It follows a
// byte-order mark, then a declared encoding; a file that has neither and is not
// UTF-8 is read in the likeliest code page, and the note says which.
func Decode(data []byte) (text, note string, err error) {
	if len(data) > MaxBytes {
		return "", "", ErrTooLarge
	}
	if err := refuseBinary(data); err != nil {
		return "", "", err
	}
	if size, order := wideUnits(data); size > 0 {
		text, err = decodeWide(data, size, order)
	} else {
		text, note, err = decodeNarrow(string(data))
	}
	if err != nil {
		return "", "", err
	}
	text = Lines(strings.TrimLeft(text, byteOrderMark))
	text = strings.TrimRight(text, "\x00\x1a") // padding, and DOS's end-of-file mark
	if at := strings.IndexByte(text, 0); at >= 0 {
		return "", "", Source(text).Errorf(at, "a zero byte: this is not a text file")
	}
	return unfence(text), note, nil
}

// unfence removes Markdown's ``` from around a whole text, and keeps the line numbers as they are.
func unfence(text string) string {
	const fence = "```"
	body := strings.TrimLeft(text, "\n")
	opener, inside, _ := strings.Cut(body, "\n")
	inside, closed := strings.CutSuffix(strings.TrimRight(inside, " \n"), "\n"+fence)
	if !closed || !strings.HasPrefix(opener, fence) {
		return text
	}
	return text[:len(text)-len(body)] + "\n" + inside + "\n"
}

// Lines makes every line of a text end in \n alone.
func Lines(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

func refuseBinary(data []byte) error {
	for _, kind := range []struct{ start, refusal string }{
		{"PK\x03\x04", "this is a workbook or a zip archive, not text"},
		{"\xd0\xcf\x11\xe0", "this is an Excel or Word file of the old kind, or one with a password; save it as xlsx or CSV"},
		{"BZh91AY", "this file is compressed with bzip2; unpack it first"},
		{"\xfd7zXZ", "this file is compressed with xz; unpack it first"},
		{"7z\xbc\xaf", "this is a 7-Zip archive; unpack it first"},
		{"MATLAB 5.0 MAT", "this is a MATLAB file; save the matrix as Matrix Market"},
		{"SQLite format 3", "this is an SQLite database; export its table of edges as CSV"},
		{"PAR1\x15", "this is a Parquet file; save it as CSV"},
		{"\x00\x00\x27\x0a", "this is a shapefile; export its table of edges as CSV"},
		{"\x1f\x8b", "this file is compressed with gzip; unpack it first"},
		{"\xff\xd8\xff", "this is a picture, not a network"},
		{"%PDF-", "this is a PDF document, not a network"},
		{`{\rtf`, "this is rich text; save it as plain text"},
	} {
		if bytes.HasPrefix(data, []byte(kind.start)) {
			return errors.New(kind.refusal)
		}
	}
	return nil
}

// wideUnits recognises UTF-16 and UTF-32 by the byte-order mark, or else by the zero bytes of two
// Latin letters at the start. It returns the size of a code unit, or 0 for other encodings.
func wideUnits(data []byte) (size int, order binary.ByteOrder) {
	for _, size := range []int{4, 2} {
		for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
			latin := func(i int) bool { u := unit(data[i*size:], size, order); return u >= '\t' && u < 0x100 }
			if len(data) >= size && unit(data, size, order) == 0xfeff || len(data) >= 2*size && latin(0) && latin(1) {
				return size, order
			}
		}
	}
	return 0, nil
}

func unit(data []byte, size int, order binary.ByteOrder) rune {
	if size == 2 {
		return rune(order.Uint16(data))
	}
	return rune(min(order.Uint32(data), utf8.MaxRune+1))
}

func decodeWide(data []byte, size int, order binary.ByteOrder) (string, error) {
	if len(data)%size != 0 {
		return "", fmt.Errorf("the file is UTF-%d and ends in the middle of a character; it seems to be cut off", 8*size)
	}
	text := make([]byte, 0, len(data)/size)
	for ; len(data) > 0; data = data[size:] {
		r := unit(data, size, order)
		if utf16.IsSurrogate(r) && len(data) >= 2*size {
			if pair := utf16.DecodeRune(r, unit(data[size:], size, order)); pair != utf8.RuneError {
				r, data = pair, data[size:]
			}
		}
		text = utf8.AppendRune(text, r)
	}
	return string(text), nil
}

func decodeNarrow(raw string) (text, note string, err error) {
	// Valid UTF-8 overrules a declaration: editors save as UTF-8 and leave an old
	// declaration standing, and text in a code page is almost never valid by chance.
	if utf8.ValidString(raw) {
		return raw, "", nil
	}
	bad, wide := firstInvalid(raw)
	if wide && !utf8.FullRuneInString(raw[bad:]) {
		return "", "", Source(raw).Errorf(bad, "the file ends in the middle of a character; it seems to be cut off")
	}
	if name := declaredEncoding(raw); name != "" && !strings.EqualFold(name, "utf-8") {
		text, err = decodeDeclared(name, raw)
		return text, "", err
	}
	name, text, likely := guess(raw, bad)
	if !likely || strings.HasPrefix(raw, byteOrderMark) || wide && mostlyUTF8(raw) {
		return "", "", Source(raw).Errorf(bad, "the text is not valid UTF-8, and its encoding cannot be told; save the file as UTF-8")
	}
	const breaks = " \t\r\n,;\"<>"
	first := strings.IndexFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
	word := text[strings.LastIndexAny(text[:first], breaks)+1:]
	if end := strings.IndexAny(word, breaks); end >= 0 {
		word = word[:end]
	}
	return text, fmt.Sprintf("The file is not UTF-8 and was read as %s, which gives %s on line %d. If that looks wrong, save it as UTF-8.",
		name, Quote(word), Source(text).Line(first)), nil
}

func decodeDeclared(name, raw string) (string, error) {
	if page, known := namedPage(name); known {
		return page.decode(raw), nil
	}
	for _, page := range widePages() {
		if !isNamed(name, page.names) {
			continue
		}
		text, valid := decodeWidePage(page.names[0], raw)
		if !valid {
			return "", Source(text).Errorf(strings.IndexRune(text, utf8.RuneError), "the text is not valid %s, which the file declares", page.names[0])
		}
		return text, nil
	}
	return "", fmt.Errorf("the encoding %s is not supported; save the file as UTF-8", Quote(name))
}

// guess decodes a text that declares nothing, and whose first byte that is not UTF-8 is at an offset.
func guess(raw string, bad int) (name, text string, likely bool) {
	start := strings.LastIndexAny(raw[:bad], "\n,;\t ") + 1 // no page has these as the second byte of a character
	wide, sure, possible := guessWidePage(raw[start:])
	if sure {
		text, likely = decodeWidePage(wide.names[0], raw)
		return wide.names[0], text, likely
	}
	page, likely := guessPage(raw[start:], possible)
	return page.names[0], page.decode(raw), likely
}

// firstInvalid finds the first byte that is not UTF-8, and reports whether a
// character of several bytes comes before it.
func firstInvalid(raw string) (at int, wide bool) {
	for at < len(raw) {
		r, size := utf8.DecodeRuneInString(raw[at:])
		if r == utf8.RuneError && size == 1 {
			break
		}
		at, wide = at+size, wide || size > 1
	}
	return at, wide
}

// mostlyUTF8 tells a damaged or mixed UTF-8 file from one in a code page.
func mostlyUTF8(raw string) bool {
	balance := 0
	for _, r := range raw {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance >= 0
}

// declaredEncoding finds XML's encoding="…", DOT's charset=… or a comment's
// "coding: …" near the start.
func declaredEncoding(raw string) string {
	head := strings.ToLower(raw[:min(len(raw), 400)])
	for _, key := range []string{"coding", "charset"} {
		_, rest, _ := strings.Cut(head, key)
		rest = strings.TrimLeft(rest, " ")
		if rest == "" || rest[0] != '=' && rest[0] != ':' {
			continue
		}
		rest = strings.TrimLeft(rest[1:], ` "'`)
		return rest[:len(rest)-len(strings.TrimLeft(rest, "abcdefghijklmnopqrstuvwxyz0123456789-_"))]
	}
	return ""
}
