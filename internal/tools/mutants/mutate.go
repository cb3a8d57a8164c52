package main

import (
	"regexp"
	"slices"
	"strings"

	"wellspring/internal/reduction/chain"
)

// slip is a small change to a line: a pattern, and what each match of it may become.
type slip struct {
	pattern *regexp.Regexp
	becomes []string
}

func slipOf(pattern string, becomes ...string) slip {
	return slip{regexp.MustCompile(pattern), becomes}
}

var slips = []slip{
	slipOf(`^.*$`, ""),
	slipOf(`\s+if [^=]*(?:[!<> ]=[^=]*)*$`, ""),
	slipOf(`\b(?:c|cheapest)\(\w+\)`, "floor($0)", "ceil($0)", "min($0, 5000)", "max($0, 0.1)", "(if $0 = 17 then 1 else $0)"),
	slipOf(`\b(?:count|d|q|p|r|offers-in|offers-out)\(\w+\)|\bk\b`, "min($0, 1)", "min($0, 6)", "min($0, 40)", "($0 + 1)", "max($0 - 1, 0)"),
	slipOf(`\b\d+\b`, "($0 + 1)", "max($0 - 1, 0)"),
	slipOf(`\binf\b`, "1", "1000000"),
	slipOf(` != `, " = "), slipOf(` < `, " <= "), slipOf(` > `, " >= "), slipOf(` >= `, " > "), slipOf(` \+ `, " - "),
	slipOf(`\band\b`, "or"), slipOf(`\bor\b`, "and"), slipOf(`\bnot `, ""), slipOf(`\bmin\b`, "max"), slipOf(`\bmax\b`, "min"),
	slipOf(`\bdirected\b`, "undirected"), slipOf(`\bundirected\b`, "directed"), slipOf(`\blambda\b`, "kappa"), slipOf(`\bpq\b`, "lambda"),
	slipOf(`\bu\b`, "v"), slipOf(`\bv\b`, "u"), slipOf(`\.in\b`, ".out"), slipOf(`\.out\b`, ".in"), slipOf(`<=>`, "=>", "<="),
	slipOf(`^\s+(?:edge|candidate|demand|copy e)\b[^f]*$`, "$0  if n < 9", "$0  if degree(v) < 8", "$0  if not forced(v)", "$0  if u != v"),
}

// mutant is a gadget with one line changed.
type mutant struct {
	chain.Step
	was, is string
}

func (m mutant) String() string {
	tidy := func(line string) string { return strings.Join(strings.Fields(line), " ") }
	if m.is == "" {
		return m.Name + ": without " + tidy(m.was)
	}
	return m.Name + ": " + tidy(m.is)
}

// mutants lists the variants of a gadget that can be parsed. The lines that say what it is for stay as they are.
func mutants(step chain.Step) (all []mutant) {
	lines := strings.Split(step.Text, "\n")
	for i, line := range lines {
		line, _, _ = strings.Cut(line, "#")
		line = strings.TrimRight(line, " ")
		if words := strings.Fields(line); len(words) == 0 || slices.Contains([]string{"title", "about", "needs", "from"}, words[0]) {
			continue
		}
		for _, changed := range variants(line) {
			if parsed, err := chain.Parse(step.Name, strings.Join(slices.Concat(lines[:i], []string{changed}, lines[i+1:]), "\n")); err == nil {
				all = append(all, mutant{parsed, line, changed})
			}
		}
	}
	return all
}

func variants(line string) (all []string) {
	for _, s := range slips {
		for _, at := range s.pattern.FindAllStringSubmatchIndex(line, -1) {
			for _, template := range s.becomes {
				all = append(all, line[:at[0]]+string(s.pattern.ExpandString(nil, template, line, at))+line[at[1]:])
			}
		}
	}
	return all
}
