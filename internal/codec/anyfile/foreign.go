package anyfile

import "strings"

// openings identify the formats that are not read and could be mistaken for a list of edges. Each is
// the start, in lower case, of the first line that is not a comment.
var openings = []struct{ start, name string }{
	{"*vertices", "Pajek"}, {"*network", "Pajek"}, {"%%matrixmarket", "Matrix Market"}, {"?sndlib", "SNDlib"}, {"nodedef>", "GDF"},
	{"p edge ", "DIMACS"}, {"p sp ", "DIMACS"}, {"p max ", "DIMACS"}, {"p min ", "DIMACS"}, {"33d32945", "STP"},
	{`\ the compact flow model`, "LP"},
}

// foreign names the format of a file that is not read, if it is a known one.
func foreign(source string) string {
	for line := range strings.Lines(source[:min(len(source), 1<<12)]) {
		line = strings.ToLower(strings.TrimSpace(line))
		for _, o := range openings {
			if strings.HasPrefix(line, o.start) {
				return o.name
			}
		}
		if line != "" && line[0] != '%' && !strings.HasPrefix(line+" ", "c ") {
			break
		}
	}
	if nodes, edges, parted := strings.Cut(source, "\n#\n"); parted && strings.HasPrefix(nodes, "1 ") && !strings.Contains(nodes+edges, "#") {
		return "Trivial Graph Format"
	}
	return ""
}
