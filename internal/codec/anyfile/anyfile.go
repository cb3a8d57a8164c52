// Package anyfile reads a file in any of the formats, which it recognises by content.
package anyfile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/graph6"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/share"
	"wellspring/internal/codec/table"
	"wellspring/internal/codec/text"
)

// Report says, for people, how a file was read.
type Report struct {
	Format string   // such as "GraphML" or "link"
	Notes  []string // sentences: first what was read, then what was assumed and ignored
}

// format is one that can be read.
type format struct {
	flag  string                   // its name for --from
	title string                   // its name in reports
	looks func(source string) bool // nil if content cannot tell
	read  func(source string) (in *model.Instance, notes []string, err error)
}

const known = "Wellspring reads its own JSON, text and links, GraphML, GML, DOT, node-link JSON, graph6, and tables of edges or nodes"

// Choices are what the user says about a file whose content leaves doubt.
type Choices struct {
	Format string // one of Formats; empty to recognise it
}

// formats lists those that can be read, the ones with the most distinctive openings first.
func formats() []format {
	return slices.Concat(
		[]format{{"link", "link", share.Looks, readLink}},
		lineFormats(),
		[]format{{"graph6", "graph6", graph6.Looks, graph6.Read}},
		nestedFormats(),
		[]format{{"text", "text", text.Looks, text.Read}, {"table", "table", nil, table.Read}},
	)
}

// Formats lists the names that Choices.Format takes.
func Formats() []string {
	var names []string
	for _, f := range formats() {
		names = append(names, f.flag)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Read returns the validated instance in a file or a share link.
func Read(data []byte, choices Choices) (*model.Instance, Report, error) {
	source, encoding, err := input.Decode(data)
	if err != nil {
		return nil, Report{}, err
	}
	if strings.TrimSpace(source) == "" {
		return nil, Report{}, errors.New("the file is empty")
	}
	f, err := recognise(source, choices.Format)
	if err != nil {
		return nil, Report{}, err
	}
	in, notes, err := f.read(source)
	if errors.Is(err, table.ErrNoTable) {
		return nil, Report{}, errors.New("the format is not recognised; " + known)
	} else if err != nil {
		return nil, Report{}, fmt.Errorf("%s: %w", f.title, err)
	}
	if encoding != "" {
		notes = append(notes, encoding)
	}
	return in, Report{f.title, notes}, nil
}

// recognise picks the format with a name or, if that is empty, the one that a text looks like.
// It takes what is left for a table.
func recognise(source, name string) (format, error) {
	if other := foreign(source); other != "" && name == "" && !share.Looks(source) {
		return format{}, fmt.Errorf("%s: this format is not read; %s", other, known)
	}
	all := slices.DeleteFunc(formats(), func(f format) bool { return name != "" && f.flag != name })
	if len(all) == 0 {
		return format{}, fmt.Errorf("the format %s is not known", input.Quote(name))
	}
	for _, f := range all {
		if f.looks != nil && f.looks(source) {
			return f, nil
		}
	}
	return all[len(all)-1], nil
}

func readLink(source string) (*model.Instance, []string, error) {
	state, err := share.Decode(source)
	if err != nil {
		return nil, nil, err
	}
	return state.Instance, []string{draft.Summary(state.Instance)}, nil
}
