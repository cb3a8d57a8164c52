package format

import (
	"wellspring/core/model"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/input"
)

// MaxBytes is the size of the largest file that Read accepts, and of the
// largest link once inflated.
const MaxBytes = input.MaxBytes

// Report says, for people, how a file was read.
type Report struct {
	Format string   // such as "GraphML" or "link"
	Notes  []string // sentences: first what was read, then what was assumed and ignored
}

// Read returns the validated instance in a file or a share link, whose format
// and encoding it recognises by content. An error names the cause and, in a
// file, the line and the column.
//
// Coordinates keep the file's units, with y growing downwards; longitude and
// latitude are projected.
func Read(data []byte) (*model.Instance, Report, error) {
	in, report, err := anyfile.Read(data, anyfile.Choices{})
	return in, Report{report.Format, report.Notes}, err
}
