package table

import (
	"slices"
	"strings"
	"unicode/utf8"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/value"
)

// columnsOf names the columns that are written. The ends of a link follow the label.
func columnsOf(in *model.Instance) []attr.Name {
	used := map[attr.Name]bool{}
	for v := range in.Nodes {
		for _, p := range attr.NodeOf(in, v).Pairs() {
			used[p.Name] = true
		}
	}
	names := []attr.Name{attr.Tag, attr.ID}
	for _, f := range attr.Fields {
		if !f.Rare || used[f.Name] {
			names = append(names, f.Name)
		}
	}
	return append(slices.Insert(names, slices.Index(names, attr.Label)+1, attr.From, attr.To), attr.Value)
}

// Print gives the instance as one CSV table, in which the column "kind" says whether a row is a node,
// an edge, a candidate, a demand or a setting. Its text must have only characters that Holds accepts.
func Print(in *model.Instance) string {
	w := writer{columns: columnsOf(in)}
	for _, name := range w.columns[:len(w.columns)-1] {
		w.WriteString(string(name) + ",")
	}
	w.WriteString(string(attr.Value) + "\n")
	cell := func(column attr.Name, text string) attr.Pair { return attr.Pair{Name: column, Value: text} }
	directed := cell(attr.Directed, "no")
	if in.Directed {
		directed.Value = "yes"
	}
	for _, p := range append(attr.Settings(in), directed) {
		w.row("setting", cell(attr.ID, string(p.Name)), cell(attr.Value, p.Value))
	}
	for v := range in.Nodes {
		w.row("node", append(attr.NodeOf(in, v).Pairs(), cell(attr.ID, in.Nodes[v].ID))...)
	}
	for link := range attr.Links(in) {
		from, to := link.Ends()
		w.row(link.Kind.String(), append(link.Pairs(), cell(attr.From, in.Nodes[from].ID), cell(attr.To, in.Nodes[to].ID))...)
	}
	return ForExcel(w.String())
}

// PrintCells gives lines of cells as CSV, or with tabs between them for a clipboard.
func PrintCells(lines [][]string, separator byte) string {
	var w writer
	spaced := strings.NewReplacer("\r", " ", "\x00", " ")
	for _, line := range lines {
		for i, cell := range line {
			if i > 0 {
				w.WriteByte(separator)
			}
			w.text(spaced.Replace(cell))
		}
		w.WriteByte('\n')
	}
	return w.String()
}

// ForExcel marks a CSV file as UTF-8 unless it is ASCII, or Excel takes it for a code page.
func ForExcel(text string) string {
	if utf8.RuneCountInString(text) < len(text) {
		return "\ufeff" + text
	}
	return text
}

// Holds reports whether a cell can hold a character.
func Holds(r rune) bool { return r != '\r' && r != 0 }

type writer struct {
	strings.Builder
	columns []attr.Name
}

func (w *writer) row(kind string, pairs ...attr.Pair) {
	w.WriteString(kind)
	for _, name := range w.columns[1:] {
		w.WriteByte(',')
		switch i := slices.IndexFunc(pairs, func(p attr.Pair) bool { return p.Name == name }); {
		case i < 0:
		case !pairs[i].IsNumber():
			w.text(pairs[i].Value)
		default:
			w.WriteString(unambiguous(pairs[i].Value))
		}
	}
	w.WriteByte('\n')
}

// unambiguous writes 1.234 as 1.2340, so that no reader takes the point for a separator of thousands.
func unambiguous(number string) string {
	if _, ambiguous := value.MarkOf(number); ambiguous {
		return number + "0"
	}
	return number
}

func (w *writer) text(text string) {
	text = guard(text)
	if strings.ContainsAny(text, ",;|\"\t\n") || trim(text) != text {
		text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	w.WriteString(text)
}

// formula reports whether a spreadsheet would run the text, once any apostrophes
// and spaces at its start are gone.
func formula(text string) bool {
	text = strings.TrimLeft(text, "' \t\n")
	return text != "" && strings.ContainsRune("=+-@", rune(text[0]))
}

// guard puts an apostrophe before text that looks like a formula, so that a spreadsheet does not run
// it (CSV injection).
func guard(text string) string {
	if formula(text) {
		return "'" + text
	}
	return text
}

func unguard(text string) string {
	if formula(text) {
		return strings.TrimPrefix(text, "'")
	}
	return text
}
