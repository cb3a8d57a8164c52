package anyfile

import (
	"slices"
	"strings"

	"wellspring/internal/codec/value"
	"wellspring/internal/codec/xmlwalk"
)

// signatures identify the formats that are not read. Each is the start of one of a file's first lines,
// in lower case and with single spaces.
var signatures = []struct{ start, name string }{
	{"<number of zones>", "TNTP"}, {"<number of nodes>", "TNTP"}, {"<end of metadata>", "TNTP"},
	{"nodedef>", "GDF"}, {"*node data", "VNA"}, {"*node properties", "VNA"}, {"*tie data", "VNA"},
	{"dl n=", "UCINET DL"}, {"dl n =", "UCINET DL"}, {"dl nr", "UCINET DL"}, {"dl, n", "UCINET DL"}, {"dl\n", "UCINET DL"},
	{"node_coord_section", "TSPLIB"}, {"edge_weight_type:", "TSPLIB"}, {"edge_weight_type :", "TSPLIB"}, {"edge_data_format", "TSPLIB"},
	{"leda.graph", "LEDA"}, {"(tlp ", "Tulip"}, {"@nodes\n", "LEMON's LGF"}, {"@relation ", "ARFF"}, {"@prefix ", "RDF Turtle"},
	{"@startuml", "PlantUML"}, {"flowchart ", "Mermaid"}, {"graph td\n", "Mermaid"}, {"graph lr\n", "Mermaid"}, {"graph tb\n", "Mermaid"},
	{"function mpc", "MATPOWER"}, {"mpc.bus =", "MATPOWER"}, {"bus data follows", "IEEE common data format"},
	{"[subcatchments]", "SWMM"}, {"[conduits]", "SWMM"}, {"flow_routing ", "SWMM"}, {"new circuit.", "OpenDSS"},
	{"topology: (", "BRITE"}, {"adjacencygraph\n", "PBBS adjacency graph"}, {"p cnf ", "DIMACS CNF"}, {"p wcnf ", "DIMACS CNF"},
	{`\ the compact flow model`, "LP"}, {"subject to\n", "LP"}, {"rows\n n ", "MPS"}, {`\begin{tikzpicture}`, "TikZ"}, {`\documentclass`, "LaTeX"},
}

// roots name the kinds of XML that are not read, by their outermost element.
var roots = map[string]string{
	"gxl": "GXL", "html": "HTML", "osm": "OpenStreetMap's XML", "kml": "KML", "gpx": "GPX", "rdf": "RDF",
	"mxfile": "draw.io", "mxgraphmodel": "draw.io", "workbook": "Excel's XML spreadsheet", "net": "SUMO's network",
	"sbml": "SBML", "pnml": "PNML", "directedgraph": "DGML", "dynamicnetwork": "DyNetML",
}

// foreign names the format of a file that is not read, if it is a known one.
func foreign(source string) string {
	head := source[:min(len(source), 1<<12)]
	if root := xmlwalk.Root(head); roots[root.Name] != "" {
		return roots[root.Name]
	} else if root.Name == "graph" && strings.Contains(strings.ToLower(head), "xgmml") {
		return "XGMML"
	}
	lines := fieldsByLine(strings.ToLower(head))
	if len(lines) > 0 && holdsText(lines[0][0]) || strings.Contains(head, "\nconnectivity: ") {
		return ""
	}
	if name := signed(lines); name != "" {
		return name
	}
	if nodes, edges, parted := strings.Cut(source, "\n#\n"); parted && !strings.Contains(nodes+edges, "#") && isNodeList(nodes) {
		return "Trivial Graph Format"
	}
	if isLGL(fieldsByLine(head)) {
		return "LGL"
	}
	return ""
}

// signed finds a signature among the first lines. A line that opens a brace shows DOT, whose names can be anything.
func signed(lines [][]string) string {
	var joined strings.Builder
	for _, words := range lines {
		joined.WriteString("\n" + strings.Join(words, " "))
	}
	if strings.Contains(joined.String(), "{\n") {
		return ""
	}
	joined.WriteString("\n")
	for _, s := range signatures {
		if strings.Contains(joined.String(), "\n"+s.start) {
			return s.name
		}
	}
	return ""
}

// holdsText reports whether the first word is that of a file which Wellspring may have written, where a
// label or an id could be anything.
func holdsText(first string) bool {
	return slices.ContainsFunc([]string{"{", "<?xml", "<graphml", "kind,", "creator"}, func(s string) bool { return strings.HasPrefix(first, s) })
}

func fieldsByLine(text string) (lines [][]string) {
	for line := range strings.Lines(text) {
		if words := strings.Fields(line); len(words) > 0 {
			lines = append(lines, words)
		}
	}
	return lines
}

// isNodeList reports whether each line starts with an id of its own, and not all are pairs of such ids.
func isNodeList(text string) bool {
	ids, lines := map[string]bool{}, fieldsByLine(text[:min(len(text), 1<<16)])
	for _, words := range lines {
		ids[words[0]] = true
	}
	labelled := slices.ContainsFunc(lines, func(words []string) bool { return len(words) == 1 || words[1] == words[0] || !ids[words[1]] })
	return len(ids) == len(lines) && labelled && !strings.ContainsAny(lines[0][0], ",;")
}

// isLGL recognises lines such as "# node", each above that node's neighbours, one on a line.
func isLGL(lines [][]string) bool {
	var heads, neighbours []string
	for _, words := range lines[:max(len(lines)-1, 0)] { // the last may be cut
		switch {
		case words[0] == "#" && len(words) == 2:
			heads = append(heads, words[1])
		case len(heads) > 0 && (len(words) == 1 || len(words) == 2 && value.Numeric(words[1])):
			neighbours = append(neighbours, words[0])
		default:
			return false
		}
	}
	if len(neighbours) == 0 || len(heads) == 1 && (len(lines[1]) == 1 || value.Numeric(heads[0])) {
		return false
	}
	return !slices.ContainsFunc(slices.Concat(heads, neighbours), func(name string) bool { return value.Numeric(name) != value.Numeric(heads[0]) })
}

// resembles names a format that has no signature, for a text that could not be read as a table.
func resembles(source string) string {
	lines := fieldsByLine(source[:min(len(source), 1<<12)])
	relations := map[string]bool{}
	for _, words := range lines[:max(len(lines)-1, min(len(lines), 2))] {
		if len(words) == 2 || len(words) > 2 && (value.Numeric(words[1]) || value.Numeric(words[2]) != value.Numeric(words[0])) {
			return ""
		}
		if len(words) > 2 {
			relations[words[1]] = true
		}
	}
	if len(relations) > 0 && 2*len(relations) <= len(lines) && !strings.ContainsAny(lines[0][0], ",;|") && !relations["-"] {
		return "Cytoscape's SIF"
	}
	return ""
}
