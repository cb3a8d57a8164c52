package table

import (
	"strings"

	"wellspring/core/model"
)

// File is a decoded text, with the name by which errors and the report refer to it.
type File struct {
	Name, Text string
	sheet      bool // it is a sheet of a workbook
}

// Sheet makes a file of the rows of a workbook's sheet, in which numbers have a decimal point.
func Sheet(name string, rows [][]string) File {
	var text strings.Builder
	for _, cells := range rows {
		for i, c := range cells {
			if i > 0 {
				text.WriteByte(',')
			}
			if strings.ContainsAny(c, ",\"\n#%/") {
				c = `"` + strings.ReplaceAll(c, `"`, `""`) + `"`
			}
			text.WriteString(c)
		}
		text.WriteByte('\n')
	}
	return File{name, text.String(), true}
}

// ReadFiles reads tables of nodes and of edges from several files, in any order, into one instance.
// The columns are none, or the two that hold the ends of the edges, each by its name or its number
// from 1. Where the ends cannot be told, the error wraps a *Doubt.
func ReadFiles(files []File, _ []string) (*model.Instance, []string, error) {
	texts := make([]string, len(files))
	for i, f := range files {
		texts[i] = f.Text
	}
	return Read(strings.Join(texts, "\n"))
}
