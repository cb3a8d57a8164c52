package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// icons are stroked paths on a square of 20.
var icons = map[string]string{
	"menu":      "M3.5 5.5h13M3.5 10h13M3.5 14.5h13",
	"undo":      "M7 4.5 3.5 8 7 11.5M4 8h8a4 4 0 0 1 0 8H9",
	"redo":      "M13 4.5 16.5 8 13 11.5M16 8H8a4 4 0 0 0 0 8h3",
	"gallery":   "M3.5 3.5h5v5h-5zM11.5 3.5h5v5h-5zM3.5 11.5h5v5h-5zM11.5 11.5h5v5h-5z",
	"share":     "M8.5 11.5l3-3M9.5 5.5l1-1a3.5 3.5 0 0 1 5 5l-1 1M10.5 14.5l-1 1a3.5 3.5 0 0 1-5-5l1-1",
	"help":      "M10 2.5a7.5 7.5 0 1 0 .01 0M7.8 8a2.2 2.2 0 1 1 3.3 1.9c-.7.4-1.1.8-1.1 1.5M10 14v.01",
	"close":     "M5 5l10 10M15 5 5 15",
	"check":     "M4.5 10.5 8.5 14.5 15.5 6",
	"cut":       "M2.5 10h4M13.5 10h4M11.5 4.5l-3 11",
	"fold":      "M5 12.5l5-5 5 5",
	"select":    "M5 3v12.5l3.4-3 2.1 4.7 2-.9-2.1-4.6 4.6-.4z",
	"node":      "M10 3.5a6.5 6.5 0 1 0 .01 0M10 7.5v5M7.5 10h5",
	"edge":      "M4.5 13.5a2 2 0 1 0 .01 0M15.5 2.5a2 2 0 1 0 .01 0M6 14l8-8",
	"candidate": "M4.5 13.5a2 2 0 1 0 .01 0M15.5 2.5a2 2 0 1 0 .01 0M7.6 12.4l1.1-1.1M11.3 8.7l1.1-1.1",
	"demand":    "M3.5 15.5C4 9 8 6 16 6M13 3l3 3-3 3",
	"erase":     "M8 16.5h8.5M8 16.5 3.5 12 12 3.5l5 5-8 8M7 8.5l5 5",
	"pan":       "M10 2.5v15M2.5 10h15M8 4.5l2-2 2 2M8 15.5l2 2 2-2M4.5 8l-2 2 2 2M15.5 8l2 2-2 2",
	"note":      "M4.5 6V4h11v2M10 4v12M8 16h4",
	"slide":     "M3 4h14v10H3zM10 14v3M7 17h6M10 7v4M8 9h4",
	"plus":      "M10 5v10M5 10h10",
	"minus":     "M5 10h10",
	"fit":       "M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4",
	"first":     "M5.5 5v10M14.5 5l-5 5 5 5",
	"back":      "M12.5 5l-5 5 5 5",
	"play":      "M7 4.5v11l9-5.5z",
	"pause":     "M6 5h2v10H6zM12 5h2v10h-2z",
	"forth":     "M7.5 5l5 5-5 5",
	"last":      "M14.5 5v10M5.5 5l5 5-5 5",
	"delete":    "M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6L14.5 6",
	"copy":      "M7.5 7.5h9v9h-9zM12.5 4.5v-1h-9v9h1",
	"new":       "M5 2.5h6.5L15 6v11.5H5zM10 9v5M7.5 11.5h5",
	"open":      "M2.5 16V4.5h5l1.5 2h8.5V16z",
	"save":      "M10 3v9.5M6.5 9l3.5 3.5L13.5 9M3.5 13.5v3h13v-3",
	"picture":   "M3 4h14v12H3zM3 13.5l4-4 4 4 2-2 4 3.5M13 7.5v.01",
	"drawings":  "M10 3l7.5 4-7.5 4-7.5-4zM2.5 10.5l7.5 4 7.5-4M2.5 14l7.5 4 7.5-4",
	"generate":  "M3.5 3.5h13v13h-13zM7 7v.01M13 7v.01M10 10v.01M7 13v.01M13 13v.01",
	"arrange":   "M10 2.5a2 2 0 1 0 .01 0M4.5 13a2 2 0 1 0 .01 0M15.5 13a2 2 0 1 0 .01 0M9 6.3 5.5 13.2M11 6.3l3.5 6.9M6.5 15h7",
	"find":      "M14 9a5 5 0 1 1-10 0 5 5 0 0 1 10 0ZM12.6 12.6 17 17",
	"snap":      "M7.5 3v14M12.5 3v14M3 7.5h14M3 12.5h14",
	"out":       "M11.5 3.5h5v5M16.5 3.5 9 11M14 12v4.5H3.5V6H8",
	"logo":      "M10 2.5c3 3.8 5.3 6.6 5.3 9.7a5.3 5.3 0 0 1-10.6 0c0-3.1 2.3-5.9 5.3-9.7z",
}

func icon(name string) g.Node {
	return h.SVG(h.Class("glyph-"+name), g.Attr("viewBox", "0 0 20 20"), h.Aria("hidden", "true"), g.El("path", g.Attr("d", icons[name])))
}
