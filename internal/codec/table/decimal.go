package table

import (
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/value"
)

// numeric reports whether a column of this name holds numbers, in a row of any kind.
func numeric(name attr.Name) bool {
	for kind := range attr.Node + 1 {
		if field := kind.Field(name); field != nil {
			return field.Type.Numeric()
		}
	}
	return coordinate(name)
}

func coordinate(name attr.Name) bool {
	return name == attr.X || name == attr.Y || name == attr.Longitude || name == attr.Latitude
}

// number resolves an ambiguous cell, such as 1,234 or 1.234, by the decimal mark of the table's other
// numbers. If they show none, a comma is the decimal mark in a table with semicolons and a point in
// any other, and a cell with the other mark is refused unless it is a coordinate.
func (r *reader) number(text string, name attr.Name) (string, error) {
	if _, ambiguous := value.MarkOf(text); !ambiguous {
		return text, nil
	}
	if r.file.sheet && !strings.Contains(text, ",") {
		return text, nil
	}
	if !r.markSought {
		r.mark, r.markSought = r.findMark(), true
	}
	own := value.Point
	if strings.Contains(text, ",") {
		own = value.Comma
	}
	switch {
	case name == attr.Longitude || name == attr.Latitude:
		return value.Plain(text, own), nil
	case r.mark != value.Unknown:
		return value.Plain(text, r.mark), nil
	case coordinate(name) || (own == value.Comma) == (r.separator == ';'):
		return value.Plain(text, own), nil
	}
	return "", value.Ambiguous(text)
}

// findMark is the decimal mark that the first rows of the current table prove,
// or Unknown if they prove neither or both.
func (r *reader) findMark() value.Mark {
	const mostRows = 50 * sampleRows
	found, rows := value.Unknown, 0
	for row := range r.rows() {
		rows++
		if rows > mostRows {
			break
		}
		for column, isNumeric := range r.numeric {
			if !isNumeric || !value.Numeric(row.text(column)) {
				continue
			}
			switch mark, _ := value.MarkOf(row.text(column)); {
			case mark == value.Unknown || !strings.ContainsAny(row.text(column), "0123456789"):
			case found != value.Unknown && found != mark:
				return value.Unknown
			default:
				found = mark
			}
		}
	}
	return found
}
