package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"wellspring/internal/codec/input"
	"wellspring/internal/codec/share"
)

// linkFormat is what format.Read calls a share link, and the name of one given as an argument.
const linkFormat = "link"

// document is what an argument such as FILE stands for.
type document struct {
	name string // for messages
	data []byte
}

// open reads a file, or standard input for "-". A link stands for itself.
func (env Env) open(arg string) (document, error) {
	doc, from := document{name: "standard input"}, env.In
	if arg != "-" {
		file, err := os.Open(arg)
		if err != nil && share.Looks(arg) {
			return document{linkFormat, []byte(arg)}, nil
		}
		doc.name = arg
		if err != nil {
			return doc, doc.wrapError(err)
		}
		defer file.Close()
		from = file
	}
	data, err := io.ReadAll(io.LimitReader(from, input.MaxBytes+1))
	if len(data) > input.MaxBytes {
		err = input.ErrTooLarge
	}
	doc.data = data
	return doc, doc.wrapError(err)
}

// title is the document's name with the format that it turned out to have.
func (doc document) title(format string) string {
	if doc.name == format {
		return doc.name
	}
	return fmt.Sprintf("%s (%s)", doc.name, format)
}

// wrapError puts the document's name before an error, if there is one.
func (doc document) wrapError(err error) error {
	if err == nil {
		return nil
	}
	if doc.name == linkFormat && strings.HasPrefix(err.Error(), linkFormat+":") {
		return err
	}
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		err = onPath.Err
	}
	return fmt.Errorf("%s: %w", doc.name, err)
}

// text is the document in UTF-8, whatever its encoding.
func (doc document) text() (string, error) {
	text, _, err := input.Decode(doc.data)
	return text, doc.wrapError(err)
}
