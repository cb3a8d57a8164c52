package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// shortcuts are groups of a title and then pairs of what is done and how.
var shortcuts = [][]string{
	{
		"Drawing",
		"Add a node", "Double-click, or N",
		"Join two nodes", "Drag the +, or E",
		"Add a candidate, a demand", "C, D",
		"Offer a star at a node", "S",
		"Write a note", "T",
		"Rename", "Double-click, or R",
		"Move", "Drag, or arrows",
		"Delete", "Del",
		"Tools", "1 to 8",
		"Snap, lay out", "G, L",
		"Undo, redo", "Ctrl Z, Ctrl Y",
	},
	{
		"Selecting",
		"Next, previous node or edge", "J, K",
		"Find a node by name", "/",
		"Select it", "Click, or Enter",
		"Add it to the selection", "Shift",
		"Many, all", "Drag a box, Ctrl A",
		"Go to its values, and back", "I, Esc",
		"Copy, paste, duplicate", "Ctrl C, V, D",
	},
	{
		"Watching",
		"Play or pause", "Space",
		"Step back, forward", "Comma, full stop",
		"First, last step", "Home, End",
		"Pan", "Scroll, or Space and drag",
		"Zoom", "Pinch, Ctrl and scroll, + −",
		"Fit", "F",
		"Next, previous slide", "Page Down, Page Up",
	},
}

func help() g.Node {
	return g.Group{
		h.P(g.Text("Each node demands d separate paths. Wellspring chooses the cheapest sources, or the cheapest new edges, that give every demand its paths. " +
			"An edge carries one path, a node lets q pass through, and a source starts up to p. The ring around a node has a segment for each path it needs.")),
		h.Div(h.Class("shortcuts"), g.Map(shortcuts, func(group []string) g.Node {
			var rows g.Group
			for i := 1; i < len(group); i += 2 {
				rows = append(rows, h.Div(h.Dt(g.Text(group[i])), h.Dd(g.Text(group[i+1]))))
			}
			return h.Section(h.H3(g.Text(group[0])), h.Dl(rows))
		})),
		h.P(h.Class("note"),
			g.Text("On a Mac, ⌘ stands for Ctrl. The algorithms are those of Zeev Nutov’s “A unified approach to source location via rooted network augmentation”. "),
			h.A(h.Href("licenses.txt"), h.Target("_blank"), g.Text("Licences")),
		),
	}
}
