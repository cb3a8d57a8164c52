package cli

import (
	"fmt"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/engine"
)

// mostListed bounds the impossible demands that the text shows, and the parts of each one's cut.
const mostListed = 10

// description is a solution being put into text for people.
type description struct {
	strings.Builder
	in *model.Instance
	at map[string]int
}

func describe(in *model.Instance, result *engine.Result) string {
	d, s := description{in: in, at: in.Index()}, result.Solution
	d.row("Problem", engine.Classify(in).Name)
	d.row("Algorithm", s.Algorithm)
	d.row("Time", duration(s.Seconds))
	d.row("Status", string(s.Status))
	if s.Status == model.Infeasible {
		d.impossible(s.Unmet, result.Impossible)
		return d.String()
	}
	d.row("Cost", words.Number(s.Cost))
	if s.Status != model.Optimal {
		d.bounds(s)
	}
	if s.Tolerance > 0 {
		d.row("Tolerance", "nothing is cheaper by more than "+words.Share(s.Tolerance))
	}
	if in.Problem == model.SourceLocation {
		d.row("Sources", strconv.Itoa(len(s.Sources)))
		for _, id := range s.Sources {
			fmt.Fprintf(&d, "  %s, cost %s\n", d.node(id), words.Number(in.Nodes[d.at[id]].Cost))
		}
		return d.String()
	}
	copies := 0
	for _, link := range s.Added {
		copies += link.Count
	}
	d.row("Edges added", strconv.Itoa(copies))
	for _, link := range s.Added {
		fmt.Fprintf(&d, "  %s\n", d.link(link))
	}
	return d.String()
}

func (d *description) row(heading, text string) { fmt.Fprintf(d, "%-12s %s\n", heading, text) }

// bounds rounds the gap and the guarantee up, so that what it prints is still true.
func (d *description) bounds(s *model.Solution) {
	if s.LowerBound > 0 {
		d.row("Lower bound", fmt.Sprintf("%s (no answer is more than %s%% cheaper)", words.Number(s.LowerBound), words.Ratio(100*(s.Cost-s.LowerBound)/s.Cost)))
	}
	if s.Guarantee != nil {
		d.row("Guarantee", fmt.Sprintf("at most %s times the optimum", words.Ratio(*s.Guarantee)))
	}
}

func (d *description) impossible(unmet []model.Unmet, count int) {
	d.row("Impossible", words.Count(count, "demand")+", even with everything bought")
	unmet = unmet[:min(len(unmet), mostListed)]
	for _, u := range unmet {
		who := d.node(u.To)
		if u.From != "" {
			who = d.node(u.From) + " to " + who
		}
		fmt.Fprintf(d, "  %s needs %s and can get %d: %s\n", who, words.Count(u.Demand, "path"), u.Flow, d.cut(u))
	}
	if rest := count - len(unmet); rest > 0 {
		fmt.Fprintf(d, "  and %d more; see --json\n", rest)
	}
}

func (d *description) cut(u model.Unmet) string {
	var parts []string
	for _, id := range u.Cut.Nodes {
		parts = append(parts, fmt.Sprintf("node %s (q = %s)", d.node(id), words.Limit(d.in.Capacity(d.at[id]))))
	}
	for _, link := range u.Cut.Edges {
		parts = append(parts, "edge "+d.link(link))
	}
	for _, id := range u.Cut.Supplies {
		parts = append(parts, fmt.Sprintf("the supply of %s (p = %s)", d.node(id), words.Limit(d.in.Supply(d.at[id]))))
	}
	if len(parts) == 0 {
		return "no path can reach it"
	}
	if rest := len(parts) - mostListed; rest > 1 {
		parts = append(parts[:mostListed], fmt.Sprintf("one of %d more", rest))
	}
	return "every path uses " + strings.Join(parts, " or ")
}

// node gives the id too where there is a label, since labels may repeat.
func (d *description) node(id string) string {
	if label := d.in.Nodes[d.at[id]].Label; label != "" && label != id {
		id = fmt.Sprintf("%s [%s]", label, id)
	}
	return escapeControls(id, "")
}

func (d *description) link(l model.Link) string {
	joint := " -- "
	if d.in.Directed {
		joint = " -> "
	}
	text := d.node(l.From) + joint + d.node(l.To)
	if l.Count > 1 {
		text += fmt.Sprintf(" (%d copies)", l.Count)
	}
	return text
}

func duration(seconds float64) string {
	if seconds < 1 {
		return fmt.Sprintf("%.1f ms", seconds*1000)
	}
	return fmt.Sprintf("%.1f s", seconds)
}
