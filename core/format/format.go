// Package format reads instances from files and links, and writes them.
package format

import (
	"fmt"
	"io"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/jsonfile"
	"wellspring/internal/share"
)

// MaxBytes is the size of the largest file that Read accepts, and of the largest link once inflated.
const MaxBytes = input.MaxBytes

// Format is a format that Write can write.
type Format string

// The formats.
const (
	JSON    Format = "json"
	DOT     Format = "dot"
	GraphML Format = "graphml"
	GML     Format = "gml"
	CSV     Format = "csv"
	LP      Format = "lp"
)

// Formats lists the formats that Write can write.
func Formats() []Format { return []Format{JSON, DOT, GraphML, GML, CSV, LP} }

// Report says how a file was read.
type Report struct {
	Format string
	Notes  []string
}

// Read returns the validated instance in a file or a share link.
func Read(data []byte) (*model.Instance, Report, error) {
	text, _, err := input.Decode(data)
	if err != nil {
		return nil, Report{}, err
	}
	if share.Looks(text) {
		s, err := share.Decode(text)
		if err != nil {
			return nil, Report{}, err
		}
		return s.Instance, Report{"link", []string{draft.Summary(s.Instance)}}, nil
	}
	in, notes, _, err := jsonfile.Read(text)
	return in, Report{"JSON", notes}, err
}

// Write writes a valid instance.
func Write(w io.Writer, in *model.Instance, f Format) (lost []string, err error) {
	if f != JSON {
		return nil, fmt.Errorf("unknown format %q", f)
	}
	_, err = io.WriteString(w, jsonfile.Print(in))
	return nil, err
}

// Link returns a link that opens the instance in the page at base.
func Link(in *model.Instance, base string) (string, error) {
	if base, _, _ = strings.Cut(base, "#"); base == "" {
		base = "http://127.0.0.1:8080/"
	}
	return base + "#" + share.Encode(share.State{Instance: in, Step: -1}), in.Validate()
}
