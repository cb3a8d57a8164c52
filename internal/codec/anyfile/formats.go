package anyfile

import (
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/dot"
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

	looks func(source string) bool                                            // nil if its opening cannot tell
	read  func(source string) (in *model.Instance, notes []string, err error) // nil for links, JSON and tables, which give or take more
}

func (f format) tabular() bool { return f.read == nil && f.looks == nil }

// The formats that the reading treats in a way of its own.
var (
	link     = format{"link", "link", share.Looks, nil}
	json     = format{"json", "JSON", jsonfile.Looks, nil}
	metis    = format{"metis", "METIS", nil, linefile.ReadMETIS}
	setCover = format{"scp", "OR-Library set cover", nil, linefile.ReadSetCover}
	tables   = format{flag: "table", title: "table"}
	nodes    = format{flag: "nodes", title: "table of nodes"}
	workbook = format{flag: "xlsx", title: "Excel workbook"}
)

// formats lists those that can be read, the ones with the most distinctive openings first.
func formats() []format {
	return []format{
		link,
		{"stp", "STP", linefile.LooksSTP, linefile.ReadSTP},
		{"sndlib", "SNDlib", sndlibxml.Looks, sndlibxml.Read},
		{"sndlib", "SNDlib", linefile.LooksSNDlib, linefile.ReadSNDlib},
		{"mtx", "Matrix Market", linefile.LooksMatrixMarket, linefile.ReadMatrixMarket},
		{"pajek", "Pajek", linefile.LooksPajek, linefile.ReadPajek},
		{"dimacs", "DIMACS", linefile.LooksDIMACS, linefile.ReadDIMACS},
		{"epanet", "EPANET", linefile.LooksEPANET, linefile.ReadEPANET},
		{"graph6", "graph6", graph6.Looks, graph6.Read},
		json,
		{"gexf", "GEXF", gexf.Looks, gexf.Read},
		{"graphml", "GraphML", graphml.Looks, graphml.Read},
		{"dot", "DOT", dot.Looks, dot.Read},
		{"gml", "GML", gml.Looks, gml.Read},
		{"text", "text", text.Looks, text.Read},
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
