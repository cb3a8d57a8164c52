package algo

import (
	"fmt"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/network"
)

// Wants is a sentence on what a network's demands ask for.
func Wants(net *network.Network) string {
	total := 0
	for _, d := range net.Demands {
		total += d.Need
	}
	noun := "pair"
	if net.Instance.Problem == model.SourceLocation {
		noun = "node"
	}
	switch len(net.Demands) {
	case 0:
		return "Nothing asks for a path yet."
	case 1:
		return fmt.Sprintf("%s asks for %s.", words.DemandName(net.Instance, net.Demands[0].Index), words.Count(total, "path"))
	default:
		return fmt.Sprintf("%s ask for %d paths in all.", words.Count(len(net.Demands), noun), total)
	}
}

// WhyNoStar says that an augmentation's candidates do not form a star, or "" if they do.
func WhyNoStar(in *model.Instance) string {
	if offers := problem.Offers(in); len(offers) > 0 && problem.Centre(in, offers) == problem.None {
		return "It needs candidate edges that all meet at one node (a star), and these do not."
	}
	return ""
}
