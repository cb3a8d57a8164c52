// Package app is the page without the browser: its state, and the actions that change it.
//
// Data flows one way. An event calls an action, which changes the state. Settle
// then asks the worker for whatever the new state needs, and the views and the
// canvas are drawn from the state. All of it happens on one goroutine.
package app

import (
	"time"

	"wellspring/core/model"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/engine"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/store"
)

// Host is the browser, as far as the app needs it. It calls every callback as an event of its own.
type Host interface {
	job.Worker
	Now() time.Time
	After(d time.Duration, then func())
	Address() string             // of the page, without query and fragment
	SetFragment(fragment string) // without an event, or an entry in the browser's history
	Reload()
	Focus(id string) // once the view has been drawn
	Copy(text string, then func(ok bool))
	PickFile()
	Download(name, mediaType string, data []byte)
	DownloadPNG(name string, picture *scene.Scene, then func(ok bool))
	SetHead(title string, dark bool)
}

// Environment is what the browser says about the person and the page.
type Environment struct {
	Dark          bool
	ReducedMotion bool
	Touch         bool // the main pointer is a finger
	Embedded      bool // only the player is shown, and nothing is edited or stored
}

// Tab is a part of the side panel.
type Tab string

// The tabs.
const (
	EditTab    Tab = "Edit"
	RunTab     Tab = "Run"
	ExploreTab Tab = "Explore"
	ReduceTab  Tab = "Reduce"
	DataTab    Tab = "Data"
)

// Dialog is a sheet over the page.
type Dialog int

// The dialogs.
const (
	NoDialog Dialog = iota
	MenuDialog
	GalleryDialog
	DrawingsDialog
	GenerateDialog
	ExportDialog
	ShareDialog
	HelpDialog
)

// App is the state of the page. Views read its fields; only its methods change them.
type App struct {
	Env      Environment
	Settings store.Settings

	Tab       Tab
	PanelOpen bool // on a narrow screen, whether the panel shows more than its head
	Dialog    Dialog
	Notices   []Notice
	Announced string // for screen readers
	Lesson    string // of the example that is open

	Stage     Stage
	Tool      Tool
	Selection Selection
	Renaming  bool // the selected node's name is being typed on the canvas
	Draft     Draft

	Solver    Solver
	Player    Player
	Explore   Explore
	Reason    Query[job.Reason]
	Data      Data
	Library   Library
	Gallery   Gallery
	Sharing   Sharing
	Work      Work
	Reduction Reduction

	host     Host
	jobs     *job.Client
	history  *edit.History
	problem  *model.Instance // the drawing when it last changed in more than positions
	pointing pointing
	overlay  overlay
	stale    Stale
}

// Stale says what has to be drawn again.
type Stale struct{ View, Canvas bool }

// New returns an app with an empty drawing; see Begin. Drawings are kept in
// lasting, and which of them this tab shows in perTab.
func New(host Host, env Environment, lasting, perTab store.Backend) *App {
	a := &App{Env: env, Tab: EditTab, host: host, jobs: job.NewClient(host), history: edit.NewHistory(model.New())}
	a.problem = a.Drawing()
	a.Library = Library{store: store.New(lasting), perTab: perTab}
	a.Settings = a.Library.store.Settings()
	a.Solver.Algorithm = engine.Auto
	a.Player = Player{Step: end, Speed: 1}
	a.Data.Kind = scene.Node
	a.Gallery.Spec = defaultSpec()
	a.watchWorker()
	return a
}

// Drawing is the instance on the canvas.
func (a *App) Drawing() *model.Instance { return a.history.Now() }

// Changed marks everything as stale. The host calls it for each event but the
// frequent ones (Pointer, Wheel, Tick, Receive), which say what they changed.
func (a *App) Changed() { a.stale = Stale{View: true, Canvas: true} }

func (a *App) repaint() { a.stale.Canvas = true }

// Settle ends an event: it starts the work that the state calls for, and returns what to draw again.
func (a *App) Settle() Stale {
	if a.stale.View {
		a.settleLink()
		a.settleSolver()
		a.settlePlayer()
		a.settleReason()
		a.settleComparison()
		a.settleData()
		a.settleGallery()
		a.settleReduction()
		a.host.SetHead(a.Title()+" · Wellspring", a.Dark())
	}
	stale := a.stale
	a.stale = Stale{}
	return stale
}

// Tick advances the animations to now, and reports whether they go on.
func (a *App) Tick() bool {
	playing, building := a.tickPlayer(), a.tickReduction()
	return playing || building
}

// Title is the drawing's name.
func (a *App) Title() string { return NameOr(a.Drawing().Name) }

// NameOr returns a drawing's name, or what stands for none.
func NameOr(name string) string {
	if name == "" {
		return "Untitled"
	}
	return name
}

// Dark reports whether the dark theme is on.
func (a *App) Dark() bool {
	return a.Settings.Theme == "dark" || a.Settings.Theme != "light" && a.Env.Dark
}

// SetEnvironment takes note of the system's settings.
func (a *App) SetEnvironment(env Environment) { a.Env = env }

// SetTheme chooses "light", "dark", or "" for the system's.
func (a *App) SetTheme(theme string) {
	a.Settings.Theme = theme
	a.Library.store.SaveSettings(a.Settings)
}

// ToggleSnap turns snapping to the grid on or off.
func (a *App) ToggleSnap() {
	a.Settings.Snap = !a.Settings.Snap
	a.Library.store.SaveSettings(a.Settings)
}

// ShowTab brings up a tab of the side panel.
func (a *App) ShowTab(tab Tab) {
	a.Tab, a.PanelOpen = tab, true
	if tab == ExploreTab {
		a.Tool, a.Player.Playing = SelectTool, false
		a.Selection.clear()
	}
}

// TogglePanel opens or closes the panel on a narrow screen.
func (a *App) TogglePanel() { a.PanelOpen = !a.PanelOpen }

// ShowDialog opens a dialog in place of any other.
func (a *App) ShowDialog(d Dialog) {
	a.Dialog, a.Draft = d, Draft{}
	if d == DrawingsDialog {
		a.listDrawings()
	}
}

// CloseDialog closes the dialog.
func (a *App) CloseDialog() { a.Dialog = NoDialog }
