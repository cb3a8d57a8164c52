package format_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/format"
	"wellspring/internal/codec/anyfile"
)

// workbook makes an xlsx file of shared texts and of the rows of sheets, which are named S1, S2 and so on.
func workbook(t testing.TB, texts string, sheets ...string) []byte {
	const relationship = `<Relationship Id="%s" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s" Target="%s"/>`
	parts := map[string]string{"xl/texts.xml": "<sst>" + texts + "</sst>"}
	listed, related := "", fmt.Sprintf(relationship, "t", "sharedStrings", "texts.xml")
	for i, rows := range sheets {
		name := fmt.Sprint("S", i+1)
		listed += fmt.Sprintf(`<sheet name="%s" r:id="%[1]s"/>`, name)
		related += fmt.Sprintf(relationship, name, "worksheet", "/xl/"+name+".xml")
		parts["xl/"+name+".xml"] = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"
	}
	parts["xl/workbook.xml"] = "<workbook><sheets>" + listed + "</sheets></workbook>"
	parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + related + "</Relationships>"
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, content := range parts {
		w, err := archive.Create(name)
		require.NoError(t, err)
		_, err = w.Write([]byte(content))
		require.NoError(t, err)
	}
	require.NoError(t, archive.Close())
	return file.Bytes()
}

// sheet spells out rows whose cells are parted by spaces. A cell that starts with < stands as it is.
func sheet(rows ...string) (xml string) {
	for _, row := range rows {
		xml += "<row>"
		for cell := range strings.FieldsSeq(row) {
			if cell[0] != '<' {
				cell = `<c t="inlineStr"><is><t>` + cell + "</t></is></c>"
			}
			xml += strings.ReplaceAll(cell, "_", " ")
		}
		xml += "</row>"
	}
	return xml
}

const sharedText = `<si><r><t xml:space="preserve">Old </t></r><r><t>mill</t></r><rPh><t>guide</t></rPh></si>`

var edgeSheet = sheet("Pipes", "", `<c_r="B3"_t="str"><f>A1</f><v>from</v></c> to`, `<c_r="B4"_t="s"><v>0</v></c> <c><v>7</v></c>`)

func TestTheSheetsOfAWorkbookAreTables(t *testing.T) {
	nodes := sheet("id cost demand", "<c><v>7</v></c> <c><v>1.234</v></c> <c><v>2.9999999999999996</v></c>")
	assert.Equal(t, `[Excel workbook] Read 2 nodes and 1 undirected edge.
Used on nodes: "cost", "demand".
Skipped sheet "S2", which has no header of nodes or edges.
In sheet "S1": Skipped 1 row above the data, starting with "Pipes".
The edges name 1 node that the list of nodes lacks, such as "Old mill".
  7 cost=1.234 d=3
  "Old mill"
  "Old mill" -- 7
`, describe(workbook(t, sharedText, edgeSheet, sheet("Ask Ann"), nodes), anyfile.Choices{}))
}

func TestWorkbooksThatAreRefused(t *testing.T) {
	long := "<si><t>" + strings.Repeat("x", 1<<20) + "</t></si>"
	for want, data := range map[string][]byte{
		`sheet "S1", cell B3: cost of node "b": "-1" is negative`: workbook(t, "", sheet("id cost", "a 1", "b -1")),
		"the formula in cell B1 has never been computed":          workbook(t, "", sheet(`a <c_r="B1"><f>A1</f></c>`)),
		"refers to a text that is missing":                        workbook(t, "", edgeSheet),
		"the workbook is empty":                                   workbook(t, "", ""),
		"once inflated, the input is larger than the limit":       workbook(t, "", strings.Repeat(" ", format.MaxBytes)),
		"expands to more than the limit of 128 MB":                workbook(t, long, sheet(strings.Repeat(`<c_t="s"><v>0</v></c> `, 200))),
		"more columns than the limit":                             workbook(t, "", sheet(`<c_r="ZZZZZZZZZZZZZZZ1"><v>1</v></c>`)),
		"above the limit of 1048576":                              workbook(t, "", `<row r="2000000000"/>`),
	} {
		_, _, err := format.Read(data)
		assert.ErrorContains(t, err, want)
	}
}

func FuzzWorkbook(f *testing.F) {
	f.Add(sharedText, edgeSheet, uint16(0))
	f.Fuzz(func(t *testing.T, texts, rows string, damaged uint16) {
		data := workbook(t, texts, rows)
		if damaged > 0 {
			data[int(damaged)%len(data)]++
		}
		if in, _, err := format.Read(data); err == nil {
			require.NoError(t, in.Validate())
		}
	})
}

func TestATableOfNodesAndOneOfEdges(t *testing.T) {
	nodes := anyfile.File{Name: "nodes.csv", Data: []byte("Id,Label,demand\n1,Mill,2\n2,Farm,0\n3,Hut,0\n")}
	read := func(edges string, choices anyfile.Choices) (string, error) {
		state, report, err := anyfile.ReadFiles([]anyfile.File{{Name: "edges.csv", Data: []byte(edges)}, nodes}, choices)
		if err != nil {
			return "", err
		}
		in := state.Instance
		assert.Equal(t, []string{"Mill", "Farm", "Hut"}, []string{in.Nodes[0].Label, in.Nodes[1].Label, in.Nodes[2].Label})
		return report.Notes[0], nil
	}
	summary, err := read("Source;Target;Type;Id\n2;1;Directed;0\n", anyfile.Choices{})
	require.NoError(t, err)
	assert.Equal(t, "Read 3 nodes and 1 directed edge.", summary)

	const doubtful = "route,here,there,tonnes\n1,1,2,3\n2,2,3,1\n3,3,1,2\n"
	_, err = read(doubtful, anyfile.Choices{})
	assert.ErrorContains(t, err, "edges.csv: line 1, column 1: the names and the values")
	for _, columns := range [][2]string{{"here", "there"}, {"2", "3"}} {
		summary, err = read(doubtful, anyfile.Choices{Columns: columns})
		require.NoError(t, err)
		assert.Equal(t, "Read 3 nodes and 3 undirected edges.", summary)
	}
	_, err = read("id,left,right\n7,1,2\n8,2,3\n9,3,1\n", anyfile.Choices{})
	assert.ErrorContains(t, err, "these rows could be nodes or edges")
	_, err = read("id,cost\n2,5\n", anyfile.Choices{})
	assert.ErrorContains(t, err, `nodes.csv: line 3, column 1: duplicate id "2": a node of an earlier table has it too`)
	_, err = read("graph { 1 -- 2 }", anyfile.Choices{})
	assert.EqualError(t, err, "edges.csv: this file is DOT, and only tables can be read together")
}
