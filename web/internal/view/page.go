// Package view is the page's markup, as a function of the state. Only this
// file sees the whole app: every other view is handed the features that it
// shows. Every text of a user's goes through gomponents' escaping, and nothing
// is styled inline, which the Content-Security-Policy forbids.
package view

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/web/internal/app"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
)

// Page is the whole view. Its data-busy attribute says that the worker has yet to answer something.
func Page(a *app.App) g.Node {
	sh, busy := a.Shell, g.If(a.Shell.Jobs.Busy(), h.Data("busy", ""))
	work := g.Group{
		h.Div(h.Class("stages"), drawingPane(sh, &a.Editor, &a.Explorer, a.Library.OpenFile, a.Fit), imagePane(&a.Reducer, sh, a.Fit)),
		marksLegend(a.Editor.Canvas.Builder.Legend(a.Editor.Canvas.Input())), below(a),
		h.P(h.ID("announced"), h.Class("unseen"), h.Role("status"), g.Text(sh.Announced)),
	}
	if sh.Viewing() {
		return viewer(a, busy, work)
	}
	class := "app on-" + strings.ToLower(string(sh.Tab))
	if a.Solver.Busy() && !a.Solver.Fresh {
		class += " outdated"
	}
	if sh.PanelOpen {
		class += " panel-open"
	}
	return g.Group{
		h.Div(h.Class(class), busy, bar(sh, &a.Library, &a.Editor, a.Sharer.Share), h.Main(h.Class("work"), slideStrip(&a.Lesson), boards(&a.Sketcher, &a.Boards), work), notices(sh.Notices), panel(a)),
		openDialog(a),
	}
}

// viewer is the page without its tools and its panel: an embedded player, or slides that are presented.
func viewer(a *app.App, busy, work g.Node) g.Node {
	sh, l := a.Shell, &a.Lesson
	class, title := "app viewing embedded", a.Editor.Title()
	var slide, turner g.Node
	if !sh.Env.Embedded {
		class = "app viewing presenting"
	}
	if l.Number > 0 {
		title, slide = slideTitle(l), slideWords(l)
		turner = g.Group{
			g.If(l.Strayed(), iconButton("undo", "Back to the slide", func() { l.Go(l.Number) })),
			g.If(sh.Env.Embedded && sh.Tab != shell.ExploreTab, button("What if?", a.WhatIf, h.Title("Knock out nodes and edges"))),
			slideTurner(l),
		}
	}
	// A slide gives the cost away only once its run has got there.
	told := l.Number == 0 || !a.Explorer.ByHand() && a.Player.AtLastStep() && a.Reducer.OnView() == nil && !a.Reducer.Classic()
	return h.Main(h.Class(class), busy,
		viewerBar(sh, title, h.Div(h.Class("told"), h.Div(g.If(!told, h.Class("unseen")), g.If(!l.Exercising(), verdict(&a.Solver)))), turner, a.Library.EditorLink(), l.Present),
		slide, work, notices(sh.Notices))
}

// below is what stands under the canvas: the timeline, unless a viewer is trying something or a slide speaks for itself.
func below(a *app.App) g.Node {
	sh, pl := a.Shell, &a.Player
	var unseen *job.Reason // without a panel, the sentence gives the reason
	if sh.Viewing() {
		unseen = a.Why.Reason.Value
	}
	switch {
	case sh.Viewing() && sh.Tab == shell.ExploreTab:
		return standing(&a.Lesson, &a.Editor, &a.Explorer, pl, a.Solver.Comparison.Value, hint(sh, &a.Editor, &a.Explorer))
	case a.SlideAlone() || a.Lesson.Exercising():
		return nil
	case a.Question() != "":
		return timeline(pl, a.Question()+" Press play to watch the answer being found.")
	}
	return timeline(pl, cmp.Or(weakSentence(&a.Editor, &a.Planner), proofSentence(&a.Prover), contrastSentence(&a.WhyNot), sentence(&a.Solver, &a.Explorer, pl.Shown, unseen, mappingSentence(&a.Reducer))))
}

func panel(a *app.App) g.Node {
	sh := a.Shell
	if a.Lesson.Exercising() {
		return h.Aside(h.Class("panel exercise"), h.Aria("label", "Exercise"),
			h.Div(h.ID("tab-exercise"), h.Class("tab"), byHand(&a.Editor, &a.Explorer, &a.Player, nil), actions(compareButton(&a.Lesson))))
	}
	head := answer(&a.Editor, &a.Solver, &a.Prover, &a.Planner, a.Explorer.ByHand(), a.ShowProof)
	if a.Reducer.OnView() != nil {
		head = checkedAnswer(&a.Editor, &a.Solver, &a.Reducer)
	}
	return h.Aside(h.Class("panel"), h.Aria("label", "Answer and settings"),
		head,
		h.Nav(h.Class("tabs"), h.Aria("label", "Panel"),
			g.Map([]shell.Tab{shell.EditTab, shell.PlanTab, shell.RunTab, shell.ExploreTab, shell.ReduceTab, shell.DataTab}, func(tab shell.Tab) g.Node {
				return button(string(tab), func() { a.ChooseTab(tab) }, pressed(sh.Tab == tab))
			}),
			iconButton("fold", "Show or hide the panel", sh.TogglePanel, h.Aria("expanded", boolText(sh.PanelOpen)), h.ID("fold")),
		),
		h.Div(h.ID("tab-"+strings.ToLower(string(sh.Tab))), h.Class("tab"), h.TabIndex("-1"), openTab(a)),
	)
}

func openTab(a *app.App) g.Node {
	why := g.Group{contrast(&a.WhyNot), reason(a.Editor.Problem(), a.Why.Reason.Value, a.Shell.Dark())}
	switch a.Shell.Tab {
	case shell.PlanTab:
		return planTab(&a.Editor, &a.Planner, why)
	case shell.RunTab:
		return runTab(&a.Editor, &a.Solver, &a.Player, why, worsening(&a.Solver, &a.Climb), a.Watch)
	case shell.ExploreTab:
		return g.Group{exploreTab(&a.Editor, &a.Explorer, &a.Player, a.Solver.Comparison.Value), why}
	case shell.ReduceTab:
		return reduceTab(&a.Reducer, a.Shell.Dark(), a.Editor.LeaveText, sketchPart(&a.Sketcher, a.Boards[a.Sketcher.Part].Delete))
	case shell.ProofTab:
		return proofTab(a.Editor.Problem(), &a.Solver.Answer, &a.Prover, a.Sharer.SaveProof)
	case shell.DataTab:
		return dataTab(&a.Editor, &a.Sheet)
	default:
		return editTab(&a.Editor, a.Library.Example.Note(a.Solver.Algorithm), why)
	}
}

func openDialog(a *app.App) g.Node {
	switch sh := a.Shell; sh.Dialog {
	case shell.MenuDialog:
		return dialog(sh, "Menu", menu(sh, &a.Library, a.NewDrawing, a.Sharer.SaveFile, a.Editor.Arrange, a.Lesson.Add))
	case shell.GalleryDialog:
		return dialog(sh, "Examples", gallery(&a.Library, &a.Gallery))
	case shell.DrawingsDialog:
		return dialog(sh, "My drawings", drawings(&a.Library, a.NewDrawing))
	case shell.GenerateDialog:
		return dialog(sh, "Generate a network", generator(&a.Gallery, sh.Draft))
	case shell.ExportDialog:
		return dialog(sh, "Export", export(&a.Solver, &a.Sharer))
	case shell.ShareDialog:
		return dialog(sh, "Share", links(&a.Sharer, a.Editor.Leave))
	case shell.QuestionDialog:
		return dialog(sh, "How to read it", question(sh.Question))
	case shell.FindDialog:
		return dialog(sh, "Find a node", finder(sh, &a.Editor))
	case shell.HelpDialog:
		return dialog(sh, "Help", help())
	default:
		return nil
	}
}
