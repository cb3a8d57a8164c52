package xlsx

import (
	"fmt"
	"strconv"
	"strings"

	"wellspring/internal/codec/input"
	"wellspring/internal/codec/xmlwalk"
)

// mostRows is the number of rows that a sheet can have.
const mostRows = 1 << 20

// bytesPerCell is what a cell counts against the limit on expansion, even an empty one before a filled one.
const bytesPerCell = 8

// grid collects the cells of a sheet.
type grid struct {
	*workbook
	rows   [][]string
	filled bool
}

func (g *grid) row(e *xmlwalk.Element) error {
	number, err := strconv.Atoi(e.Get("r"))
	if err != nil {
		number = len(g.rows) + 1
	}
	if number <= len(g.rows) || number > mostRows {
		return fmt.Errorf("the row number %d is out of order, or above the limit of %d", number, mostRows)
	}
	if err := g.spend(bytesPerCell * (number - len(g.rows))); err != nil {
		return err
	}
	g.rows = append(g.rows, make([][]string, number-len(g.rows))...)
	cells, column := &g.rows[number-1], 0
	return e.Children(func(e *xmlwalk.Element) error {
		if e.Name != "c" {
			return nil
		}
		column = max(column+1, columnOf(e.Get("r")))
		text, err := g.cell(e)
		switch {
		case err != nil || text == "":
			return err
		case column > input.MaxFields:
			return fmt.Errorf("row %d has more columns than the limit of %d", number, input.MaxFields)
		}
		err = g.spend(len(text) + bytesPerCell*(column-len(*cells)))
		*cells = append(append(*cells, make([]string, column-1-len(*cells))...), text)
		g.filled = true
		return err
	})
}

// columnOf gives the number, from 1, of the column in a reference such as AB12.
func columnOf(reference string) (column int) {
	for _, letter := range strings.ToUpper(reference) {
		if letter >= 'A' && letter <= 'Z' && column <= input.MaxFields {
			column = 26*column + int(letter-'A') + 1
		}
	}
	return column
}

func (g *grid) cell(c *xmlwalk.Element) (text string, err error) {
	formula, valued := false, false
	err = c.Children(func(e *xmlwalk.Element) (err error) {
		switch e.Name {
		case "v":
			text, err = e.Text()
			valued = text != "" || c.Get("t") == "str"
		case "is":
			text, err = richText(e)
			valued = true
		case "f":
			formula = true
		}
		return err
	})
	switch kind := c.Get("t"); {
	case err != nil:
		return "", err
	case formula && !valued:
		return "", fmt.Errorf("the formula in cell %s has never been computed; open the workbook in a spreadsheet and save it", c.Get("r"))
	case kind == "s" && valued:
		i, err := strconv.Atoi(text)
		if err != nil || i < 0 || i >= len(g.strings) {
			return "", fmt.Errorf("cell %s refers to a text that is missing", c.Get("r"))
		}
		return g.strings[i], nil
	case kind == "b" && valued:
		return strconv.FormatBool(text == "1"), nil
	case kind == "" || kind == "n":
		return shown(text), nil
	}
	return text, nil
}

// shown gives a number the 15 digits that a spreadsheet shows, so that 2.9999999999999996 is 3.
func shown(number string) string {
	x, err := strconv.ParseFloat(number, 64)
	if err != nil || !strings.ContainsAny(number, ".eE") {
		return number
	}
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 15, 64), 64)
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// richText joins the runs of a text, without its phonetic guides.
func richText(e *xmlwalk.Element) (string, error) {
	var all strings.Builder
	var visit func(*xmlwalk.Element) error
	visit = func(e *xmlwalk.Element) error {
		switch e.Name {
		case "r":
			return e.Children(visit)
		case "t":
			text, err := e.Text()
			all.WriteString(text)
			return err
		}
		return nil
	}
	err := e.Children(visit)
	return input.Lines(strings.ReplaceAll(all.String(), "_x000D_", "\r")), err
}
