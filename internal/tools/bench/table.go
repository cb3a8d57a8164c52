package main

import (
	"math"
	"strconv"
	"strings"
)

// table is a Markdown table, with a sentence below it.
type table struct {
	rows [][]string // the first is the head
	note string
}

func newTable(head ...string) *table { return &table{rows: [][]string{head}} }

func (t *table) add(cells ...string) { t.rows = append(t.rows, cells) }

func (t *table) String() string {
	var text strings.Builder
	for i, row := range t.rows {
		text.WriteString("| " + strings.Join(row, " | ") + " |\n")
		if i == 0 {
			text.WriteString("|---|" + strings.Repeat("--:|", len(row)-1) + "\n")
		}
	}
	if len(t.rows) > 0 && t.note != "" {
		text.WriteString("\n")
	}
	if t.note != "" {
		text.WriteString(t.note + "\n")
	}
	return text.String()
}

// figure writes a number to two significant digits.
func figure(x float64) string {
	if x <= 0 {
		return "0"
	}
	// Rounding comes first, since it may carry into a new digit, as from 9.97 to 10.
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 1, 64), 64) // what was just written parses
	decimals := 1 - int(math.Floor(math.Log10(rounded)+1e-9))
	return grouped(strconv.FormatFloat(rounded, 'f', max(decimals, 0), 64))
}

func count(n int) string { return grouped(strconv.Itoa(n)) }

// grouped puts commas into a whole number.
func grouped(digits string) string {
	if len(digits) <= 3 || strings.Contains(digits, ".") {
		return digits
	}
	return grouped(digits[:len(digits)-3]) + "," + digits[len(digits)-3:]
}

func times(ratio float64) string { return figure(ratio) + "×" }

func percent(share float64) string { return figure(100*share) + "%" }

func duration(seconds float64) string {
	if seconds < 0.995 { // more would round to 1,000 ms
		return figure(1000*seconds) + " ms"
	}
	return figure(seconds) + " s"
}
