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

// target is a bar that each row may miss.
type target struct {
	says   string
	tried  int
	missed []string
}

func (t *target) judge(name string, met bool) {
	if t.tried++; !met {
		t.missed = append(t.missed, name)
	}
}

func (t *target) String() string {
	verdict := "Met."
	switch {
	case t.tried == 0:
		verdict = "Not measured."
	case len(t.missed) > 0:
		verdict = "**Missed** on " + strings.Join(t.missed, ", ") + "."
	}
	return "Target: " + t.says + ". " + verdict
}

// figure writes a number to two significant digits.
func figure(x float64) string {
	if x <= 0 {
		return "0"
	}
	decimals := 1 - int(math.Floor(math.Log10(x)))
	scale := math.Pow10(decimals)
	return grouped(strconv.FormatFloat(math.Round(x*scale)/scale, 'f', max(decimals, 0), 64))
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

func duration(seconds float64) string {
	if seconds < 1 {
		return figure(1000*seconds) + " ms"
	}
	return figure(seconds) + " s"
}
