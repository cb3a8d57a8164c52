package anyfile

import (
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/dot"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/gexf"
	"wellspring/internal/codec/gml"
	"wellspring/internal/codec/graph6"
	"wellspring/internal/codec/graphml"
	"wellspring/internal/codec/jsonfile"
	"wellspring/internal/codec/linefile"
	"wellspring/internal/codec/share"
	"wellspring/internal/codec/sndlibxml"
	"wellspring/internal/codec/text"
)

// format is one that can be read.
type format struct {
	flag  string // its name for --from
	title string // its name in reports

	looks func(source string) bool // nil if its opening cannot tell
	read  reader                   // nil for links, JSON and tables, which give or take more
}

type reader func(source string, copies *draft.Copies) (in *model.Instance, notes []string, err error)

// keyless is the reader of a format whose edges have no attributes to choose from.
func keyless(read func(string) (*model.Instance, []string, error)) reader {
	return func(source string, _ *draft.Copies) (*model.Instance, []string, error) { return read(source) }
}

func (f format) tabular() bool { return f.read == nil && f.looks == nil }

// The formats that the reading treats in a way of its own.
var (
	link     = format{"link", "link", share.Looks, nil}
	json     = format{"json", "JSON", jsonfile.Looks, nil}
	metis    = format{"metis", "METIS", nil, keyless(linefile.ReadMETIS)}
	setCover = format{"scp", "OR-Library set cover", nil, keyless(linefile.ReadSetCover)}
	tables   = format{flag: "table", title: "table"}
	nodes    = format{flag: "nodes", title: "table of nodes"}
	workbook = format{flag: "xlsx", title: "Excel workbook"}
)

// formats lists those that can be read, the ones with the most distinctive openings first.
func formats() []format {
	return []format{
		link,
		{"stp", "STP", linefile.LooksSTP, keyless(linefile.ReadSTP)},
		{"sndlib", "SNDlib", sndlibxml.Looks, keyless(sndlibxml.Read)},
		{"sndlib", "SNDlib", linefile.LooksSNDlib, keyless(linefile.ReadSNDlib)},
		{"mtx", "Matrix Market", linefile.LooksMatrixMarket, keyless(linefile.ReadMatrixMarket)},
		{"pajek", "Pajek", linefile.LooksPajek, keyless(linefile.ReadPajek)},
		{"dimacs", "DIMACS", linefile.LooksDIMACS, keyless(linefile.ReadDIMACS)},
		{"epanet", "EPANET", linefile.LooksEPANET, keyless(linefile.ReadEPANET)},
		{"graph6", "graph6", graph6.Looks, keyless(graph6.Read)},
		json,
		{"gexf", "GEXF", gexf.Looks, gexf.Read},
		{"graphml", "GraphML", graphml.Looks, graphml.Read},
		{"dot", "DOT", dot.Looks, dot.Read},
		{"gml", "GML", gml.Looks, gml.Read},
		{"text", "text", text.Looks, keyless(text.Read)},
		metis, setCover, workbook, nodes, tables,
	}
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

// known lists the formats for a message.
func known() string {
	var titles []string
	for _, f := range formats() {
		if !f.tabular() {
			titles = append(titles, f.title)
		}
	}
	return "Wellspring reads tables of edges or nodes, as text or xlsx, and these formats: " + strings.Join(slices.Compact(titles), ", ")
}
