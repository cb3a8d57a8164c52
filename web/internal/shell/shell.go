// Package shell is the frame that every feature of the page stands in: the
// browser and the worker, the settings, the tab and dialog that are shown, and
// what has to be drawn again. It knows of no feature.
package shell

import (
	"time"

	"wellspring/internal/render/picture"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/doubt"
	"wellspring/web/internal/job"
	"wellspring/web/internal/notice"
	"wellspring/web/internal/store"
)

// Host is the browser, as far as the page needs it. It calls every callback as an event of its own.
type Host interface {
	job.Worker
	Now() time.Time
	After(d time.Duration, then func())
	Address() string             // of the page, without query and fragment
	SetFragment(fragment string) // without an event, or an entry in the browser's history
	Focus(id string)             // once the view has been drawn
	Copy(text string, then func(ok bool))
	PickFile()
	Download(name, mediaType string, data []byte)
	EncodePNG(stills []*scene.Scene, then func(file []byte))                                 // nil if it fails
	Record(reel *picture.Reel, wanted func() bool, then func(file []byte, extension string)) // likewise
	FullScreen(on bool)
	SetHead(title string, dark bool)
	AskToKeepStorage()
	MeasureRoom(then func(Room))
}

// Room is what the browser says of the site's storage.
type Room struct {
	Free float64 // in bytes
	Kept bool    // it will not clear it by itself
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

// The tabs. The proof has no button among them, and is opened from the answer.
const (
	EditTab    Tab = "Edit"
	PlanTab    Tab = "Plan"
	RunTab     Tab = "Run"
	ExploreTab Tab = "Explore"
	ReduceTab  Tab = "Reduce"
	DataTab    Tab = "Data"
	ProofTab   Tab = "Proof"
)

// Dialog is a sheet over the page, named by the id of its element.
type Dialog string

// The dialogs.
const (
	NoDialog       Dialog = ""
	MenuDialog     Dialog = "menu"
	GalleryDialog  Dialog = "gallery"
	DrawingsDialog Dialog = "drawings"
	GenerateDialog Dialog = "generate"
	ExportDialog   Dialog = "export"
	ShareDialog    Dialog = "share"
	QuestionDialog Dialog = "question"
	HelpDialog     Dialog = "help"
	FindDialog     Dialog = "find"
)

// FindID is the id of the field in FindDialog.
const FindID = "find-name"

// Draft is the text in the field that has the keyboard. It stays as it was typed until the field is left.
type Draft struct {
	ID   string // of the field
	Text string
	Err  error
	Void bool // Text is no value, so leaving the field takes back the values typed on the way to it
}

// Shown returns what the field with an id shows: the draft, if that is the field's, or else its value.
func (d Draft) Shown(id, value string) (string, error) {
	if d.ID == id {
		return d.Text, d.Err
	}
	return value, nil
}

// Stale says what has to be drawn again.
type Stale struct{ View, Canvas bool }

// Shell is the state that belongs to the page as a whole.
type Shell struct {
	Host     Host
	Jobs     *job.Client
	Notices  *notice.Board
	Env      Environment
	Settings store.Settings

	Tab        Tab
	PanelOpen  bool // on a narrow screen, whether the panel shows more than its head
	Presenting bool // the slides are shown in large type, without the panel
	Dialog     Dialog
	Question   *doubt.Question // what QuestionDialog asks
	Draft      Draft
	Announced  string // for screen readers
	Stale      Stale

	store  *store.Store
	motion Debounce
}

// New starts a worker, and reads the settings from a store.
func New(host Host, env Environment, stored *store.Store) *Shell {
	s := &Shell{Host: host, Jobs: job.NewClient(host), Env: env, Settings: stored.Settings(), Tab: EditTab, store: stored}
	s.Notices = notice.NewBoard(s.Jobs, host.After, s.Changed)
	return s
}

// Changed marks everything as stale. The host calls it for each event but the
// frequent ones (pointers, wheels, frames and messages), which say what they changed.
func (s *Shell) Changed() { s.Stale = Stale{View: true, Canvas: true} }

// Repaint marks the canvases as stale.
func (s *Shell) Repaint() { s.Stale.Canvas = true }

// Pointed follows the pointer's coming to another thing. Beside a gadget's text, that also lights its lines.
func (s *Shell) Pointed() { s.Stale = Stale{View: s.Stale.View || s.Tab == ReduceTab, Canvas: true} }

// Move repaints a picture that is in motion, which may show less detail. Once it rests, everything is drawn again.
func (s *Shell) Move() {
	s.Repaint()
	s.motion.Trigger(s.Host, 120*time.Millisecond, s.Changed)
}

// Moving reports whether a picture is in motion.
func (s *Shell) Moving() bool { return s.motion.waiting }

// Dark reports whether the dark theme is on.
func (s *Shell) Dark() bool {
	return s.Settings.Theme == "dark" || s.Settings.Theme != "light" && s.Env.Dark
}

// SetTheme chooses "light", "dark", or "" for the system's.
func (s *Shell) SetTheme(theme string) {
	s.Settings.Theme = theme
	s.store.SaveSettings(s.Settings)
}

// ToggleSnap turns snapping to the grid on or off.
func (s *Shell) ToggleSnap() {
	s.Settings.Snap = !s.Settings.Snap
	s.store.SaveSettings(s.Settings)
}

// Viewing reports whether the page is a player, with no tools and no panel.
func (s *Shell) Viewing() bool { return s.Env.Embedded || s.Presenting }

// SetPresenting hides the panel and the tools, or brings them back and leaves the full screen.
func (s *Shell) SetPresenting(on bool) {
	if s.Presenting && !on {
		s.Host.FullScreen(false)
	}
	s.Presenting = on
}

// Magnification is how much larger a canvas of a size is drawn, so that a room can read it.
func (s *Shell) Magnification(width, height float64) float64 {
	if !s.Presenting {
		return 1
	}
	return max(1, min(width/800, height/400, 2))
}

// ShowTab brings up a tab of the side panel.
func (s *Shell) ShowTab(tab Tab) { s.Tab, s.PanelOpen = tab, true }

// TogglePanel opens or closes the panel on a narrow screen.
func (s *Shell) TogglePanel() { s.PanelOpen = !s.PanelOpen }

// Opens returns the action that opens a dialog in place of any other.
func (s *Shell) Opens(d Dialog) func() { return func() { s.Dialog, s.Draft = d, Draft{} } }

// CloseDialog closes the dialog.
func (s *Shell) CloseDialog() { s.Dialog = NoDialog }

// Find opens the dialog that finds a node, ready for typing.
func (s *Shell) Find() {
	s.Opens(FindDialog)()
	s.Host.Focus(FindID)
}
