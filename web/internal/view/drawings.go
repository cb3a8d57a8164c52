package view

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem/words"
	"wellspring/web/internal/library"
	"wellspring/web/internal/store"
	"wellspring/web/internal/thing"
	"wellspring/web/internal/vdom"
)

const dateAndTime = "2 Jan 2006, 15:04"

func drawings(lib *library.Library, newDrawing func()) g.Node {
	kept, deleted := lib.Entries()
	return g.Group{
		g.If(len(kept) == 0, h.P(h.ID("none-stored"), g.Text("Nothing is stored. A drawing is saved here as soon as you change it."))),
		h.Ul(h.ID("kept"), h.Class("stored"), g.Map(kept, func(e store.Entry) g.Node { return stored(lib, e) })),
		h.Div(h.ID("shelf-actions"), h.Class("actions"),
			namedButton("new", "New drawing", newDrawing),
			namedButton("save", "Back up all", lib.BackUp, h.ID("back-up"), disabledIf(len(kept) == 0)),
			namedButton("open", "Restore a backup", lib.OpenFile),
		),
		h.P(h.ID("shelf-said"), h.Role("status"), g.Text(lib.Shelf.Said)),
		g.If(len(deleted) > 0, recentlyDeleted(lib, deleted)),
		h.P(h.ID("storage"), h.Class("note"), g.Text(aboutStorage(lib))),
	}
}

func stored(lib *library.Library, e store.Entry) g.Node {
	name, about := thing.Title(e.Name), words.Count(e.Nodes, "node")+", "+e.Saved.Format(dateAndTime)
	switch {
	case e.Damaged:
		about = "damaged, or from a newer version"
	case e.Refusal != nil:
		about += ", not stored: it lasts only while this page is open"
	}
	return h.Li(h.ID("stored-"+e.ID),
		h.Button(h.Type("button"), h.ID("open-"+e.ID), h.Class("entry"), vdom.OnClick(func() { lib.OpenStored(e.ID) }),
			g.If(e.ID == lib.OpenID(), h.Aria("current", "true")), h.Strong(g.Text(name)), h.Small(g.Text(about))),
		iconButton("save", "Download "+name, func() { lib.DownloadStored(e.ID) }),
		iconButton("delete", "Delete "+name, func() { lib.Delete(e) }),
	)
}

func recentlyDeleted(lib *library.Library, deleted []store.Entry) g.Node {
	head := button("Empty…", func() { lib.AskToEmpty(true) }, h.ID("empty"), h.Class("link"))
	if lib.Shelf.Emptying {
		head = actions(
			button("Erase "+words.Count(len(deleted), "drawing")+" for good", lib.Empty, h.Class("danger")),
			button("Keep", func() { lib.AskToEmpty(false) }, h.ID("empty")),
		)
	}
	return h.Section(h.ID("deleted"),
		h.Div(h.Class("deleted-head"), h.H3(g.Text("Recently deleted")), head),
		h.Ul(h.Class("stored"), g.Map(deleted, func(e store.Entry) g.Node {
			name := thing.Title(e.Name)
			return h.Li(h.ID("deleted-"+e.ID),
				h.Div(h.Span(g.Text(name)), h.Small(g.Text(words.Count(e.Nodes, "node")+", kept until "+e.Deleted.AddDate(0, 0, store.KeptDays).Format("2 Jan")))),
				button("Restore", func() { lib.Undelete(e) }, h.ID("restore-"+e.ID), h.Aria("label", "Restore "+name)),
			)
		})),
	)
}

// aboutStorage says how much the browser holds, and for how long.
func aboutStorage(lib *library.Library) string {
	text, room := "Drawings are kept in this browser only", lib.Shelf.Room
	switch err := lib.Trouble(); {
	case err != nil:
		text += ". Its database is out of reach (" + err.Error() + "), so drawings in it are not listed, and at most 5 MB can be stored."
	case room != nil && room.Free > 0:
		text += ", which has room for " + size(room.Free) + " more."
	default:
		text += "."
	}
	if room != nil && room.Kept {
		return text + " It has agreed to keep them, unless you clear this site's data."
	}
	return text + " It may clear them when the disk is full, and Safari does after seven days without a visit. Back up what matters."
}

func size(bytes float64) string {
	if bytes >= 1e9 {
		return fmt.Sprintf("%.0f GB", bytes/1e9)
	}
	return fmt.Sprintf("%.0f MB", bytes/1e6)
}
