package format_test

import (
	"errors"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/dot"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/gexf"
	"wellspring/internal/codec/gml"
	"wellspring/internal/codec/graph6"
	"wellspring/internal/codec/graphml"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/jsonfile"
	"wellspring/internal/codec/linefile"
	"wellspring/internal/codec/sndlibxml"
	"wellspring/internal/codec/table"
	"wellspring/internal/codec/text"
)

// fuzz seeds a fuzzer with the cases of one format, or of all for "*". Whatever
// the parser accepts must be valid, and must survive being written again.
func fuzz(f *testing.F, cases string, parse func([]byte) (*model.Instance, error), rewrite ...string) {
	files, err := filepath.Glob("testdata/cases/" + cases + ".txt")
	require.NoError(f, err)
	for _, file := range files {
		for _, c := range readCases(f, file) {
			f.Add(c.data(f))
		}
	}
	fixed := read(f, readFile(f, "testdata/v1/augmentation.json"))
	for _, writer := range rewrite {
		data, _, err := writers()[writer](fixed)
		require.NoError(f, err)
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		in, err := parse(data)
		if err != nil {
			require.NotEmpty(t, err.Error())
			return
		}
		require.NoError(t, in.Validate())
		if len(in.Nodes)+len(in.Edges) < 1000 {
			for _, writer := range rewrite {
				requireRoundTrip(t, in, writer)
			}
		}
	})
}

// parser feeds a reader directly, so that its input need not look like its format.
func parser(read func(string) (*model.Instance, []string, error)) func([]byte) (*model.Instance, error) {
	return func(data []byte) (*model.Instance, error) {
		source, _, err := input.Decode(data)
		if err != nil {
			return nil, err
		}
		in, _, err := read(source)
		return in, err
	}
}

func keyed(read func(string, *draft.Copies) (*model.Instance, []string, error)) func([]byte) (*model.Instance, error) {
	return parser(func(source string) (*model.Instance, []string, error) { return read(source, &draft.Copies{}) })
}

func FuzzRead(f *testing.F) {
	fuzz(f, "*", func(data []byte) (*model.Instance, error) {
		in, _, err := format.Read(data)
		return in, err
	}, "link")
}

func FuzzJSON(f *testing.F) {
	fuzz(f, "json", parser(func(source string) (*model.Instance, []string, error) {
		doc, notes, err := jsonfile.Read(source, nil)
		return doc.Instance, notes, err
	}), "json")
}

func FuzzGraphML(f *testing.F) { fuzz(f, "graphml", keyed(graphml.Read), "graphml") }
func FuzzGML(f *testing.F)     { fuzz(f, "gml", keyed(gml.Read), "gml") }
func FuzzDOT(f *testing.F)     { fuzz(f, "dot", keyed(dot.Read), "dot") }

func FuzzTable(f *testing.F) {
	fuzz(f, "table", parser(func(text string) (*model.Instance, []string, error) {
		return table.ReadFiles([]table.File{{Text: text}}, table.Choice{})
	}), "csv")
}

func FuzzGEXF(f *testing.F)         { fuzz(f, "gexf", keyed(gexf.Read)) }
func FuzzSNDlibXML(f *testing.F)    { fuzz(f, "sndlib", parser(sndlibxml.Read)) }
func FuzzSNDlib(f *testing.F)       { fuzz(f, "sndlib", parser(linefile.ReadSNDlib)) }
func FuzzSTP(f *testing.F)          { fuzz(f, "stp", parser(linefile.ReadSTP)) }
func FuzzSetCover(f *testing.F)     { fuzz(f, "scp", parser(linefile.ReadSetCover)) }
func FuzzEPANET(f *testing.F)       { fuzz(f, "epanet", parser(linefile.ReadEPANET)) }
func FuzzDIMACS(f *testing.F)       { fuzz(f, "dimacs", parser(linefile.ReadDIMACS)) }
func FuzzMETIS(f *testing.F)        { fuzz(f, "metis", parser(linefile.ReadMETIS)) }
func FuzzMatrixMarket(f *testing.F) { fuzz(f, "mtx", parser(linefile.ReadMatrixMarket)) }
func FuzzPajek(f *testing.F)        { fuzz(f, "pajek", parser(linefile.ReadPajek)) }

func FuzzColumns(f *testing.F) {
	fuzz(f, "table", func(data []byte) (*model.Instance, error) {
		columns := [][2]string{{"2", "3"}, {"from", "1"}, {"here", "there"}}[len(data)%3]
		state, _, err := anyfile.ReadFiles([]anyfile.File{{Data: data}, {Data: data[len(data)/2:]}}[:1+len(data)%2], anyfile.Choices{Columns: columns})
		return state.Instance, err
	})
}

func FuzzText(f *testing.F) {
	fuzz(f, "text", func(data []byte) (*model.Instance, error) { return text.Parse(string(data)) }, "text")
}

func FuzzGraph6(f *testing.F) {
	fuzz(f, "graph6", parser(func(source string) (*model.Instance, []string, error) {
		if !graph6.Looks(source) {
			return nil, nil, errors.ErrUnsupported
		}
		return graph6.Read(source)
	}))
}

func FuzzPaste(f *testing.F) {
	drawing := read(f, readFile(f, "testdata/v1/augmentation.json"))
	fuzz(f, "table", func(data []byte) (*model.Instance, error) {
		in, _, err := table.Merge(drawing, string(data), table.Kind(len(data)%4))
		return in, err
	})
}
