package app_test

import (
	"bytes"
	"cmp"
	"image"
	"image/png"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/share"
	"wellspring/internal/codec/text"
	"wellspring/internal/render/picture"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/app"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/input"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/stage"
	"wellspring/web/internal/store"
	"wellspring/web/internal/vdom"
	"wellspring/web/internal/view"
)

// session is a tab without a browser: the app with its real view and a real
// worker, on a clock that moves only when told to.
type session struct {
	*app.App
	t    *testing.T
	tree *vdom.Node

	server  *job.Server
	replies chan job.Message
	now     time.Time
	timers  []timer

	fragment, clipboard, focused string
	files                        map[string][]byte
}

type timer struct {
	at   time.Time
	then func()
}

func newSession(t *testing.T, lasting store.Backend, fragment string) *session {
	t.Helper()
	s := &session{t: t, now: time.Unix(1_800_000_000, 0), fragment: fragment, files: map[string][]byte{}}
	s.App = app.New(s, shell.Environment{}, store.New(lasting, nil), store.Memory{})
	s.do(func() {
		s.Library.Begin(func() string { return fragment }, func() {})
		s.Resize(editor.CanvasID, stage.Window{Width: 900, Height: 600})
	})
	return s
}

// opened is a session on a link to an instance in the text form.
func opened(t *testing.T, lines ...string) *session {
	t.Helper()
	return newSession(t, store.Memory{}, linkTo(t, lines...))
}

func linkTo(t *testing.T, lines ...string) string {
	t.Helper()
	in, err := text.Parse(strings.Join(lines, "\n"))
	require.NoError(t, err)
	return "#" + share.Encode(share.State{Instance: in, Drawn: true, Step: -1})
}

func (s *session) Start() {
	replies := make(chan job.Message, 1<<12)
	s.replies, s.server = replies, job.NewServer(func(m job.Message) { replies <- m }, func() {})
}

func (s *session) Send(m job.Message)                   { s.server.Receive(m) }
func (s *session) Now() time.Time                       { return s.now }
func (s *session) Address() string                      { return "https://example.org/" }
func (s *session) SetFragment(fragment string)          { s.fragment = fragment }
func (s *session) Focus(id string)                      { s.focused = id }
func (s *session) AskToKeepStorage()                    {}
func (s *session) MeasureRoom(func(shell.Room))         {}
func (s *session) PickFile()                            {}
func (s *session) SetHead(string, bool)                 {}
func (s *session) Download(name, _ string, data []byte) { s.files[name] = data }

func (s *session) After(d time.Duration, then func()) {
	s.timers = append(s.timers, timer{s.now.Add(d), then})
}

func (s *session) Copy(text string, then func(bool)) {
	s.clipboard = text
	s.After(0, func() { then(true) })
}

func (s *session) FullScreen(bool) {}

func (s *session) EncodePNG(_ []*scene.Scene, then func([]byte)) {
	var file bytes.Buffer
	require.NoError(s.t, png.Encode(&file, image.NewGray(image.Rect(0, 0, 1, 1))))
	s.After(0, func() { then(file.Bytes()) })
}

func (s *session) Record(_ *picture.Reel, _ func() bool, then func([]byte, string)) { then(nil, "") }

// event is one event, drawn as the page would, with the worker's replies still to come.
func (s *session) event(action func()) {
	s.Shell.Changed()
	action()
	s.Sync()
	tree, err := vdom.Build(view.Page(s.App))
	require.NoError(s.t, err)
	s.tree = tree
	s.Scene(editor.CanvasID)
}

func (s *session) busy() bool { return s.Shell.Jobs.Busy() }

func (s *session) direct() { s.Editor.Change(func(in *model.Instance) { in.Directed = true }) }

func (s *session) hear() {
	select {
	case m := <-s.replies:
		s.event(func() { s.Receive(m) })
	case <-time.After(time.Minute):
		s.t.Fatal("the worker does not answer")
	}
}

// do is an event and all that the worker has to say to it.
func (s *session) do(action func()) {
	s.event(action)
	for s.busy() {
		s.hear()
	}
}

// wait lets time pass, in frames.
func (s *session) wait(d time.Duration) {
	const frame = 100 * time.Millisecond
	for end := s.now.Add(d); s.now.Before(end); {
		s.do(func() { s.advance(frame) })
	}
}

// advance moves the clock, and with it the timers and the animations.
func (s *session) advance(d time.Duration) {
	timers := s.timers
	s.now, s.timers = s.now.Add(d), nil
	for _, t := range timers {
		if t.at.After(s.now) {
			s.timers = append(s.timers, t)
		} else {
			t.then()
		}
	}
	s.Tick()
}

func (s *session) all(wanted func(*vdom.Node) bool) []*vdom.Node {
	var found []*vdom.Node
	s.tree.Walk(func(n *vdom.Node) {
		if _, off := n.Attr("disabled"); !off && wanted(n) {
			found = append(found, n)
		}
	})
	return found
}

func label(n *vdom.Node) string {
	aria, _ := n.Attr("aria-label")
	return cmp.Or(aria, n.Text())
}

func (s *session) byID(id string) *vdom.Node {
	s.t.Helper()
	found := s.all(func(n *vdom.Node) bool { has, _ := n.Attr("id"); return has == id })
	require.Len(s.t, found, 1, "elements with the id %q", id)
	return found[0]
}

// click presses the last button with a text, which in a dialog is the one on top.
func (s *session) click(texts ...string) {
	s.t.Helper()
	for _, text := range texts {
		found := s.all(func(n *vdom.Node) bool { return n.On.Click != nil && label(n) == text })
		require.NotEmpty(s.t, found, "buttons that say %q", text)
		s.do(found[len(found)-1].On.Click)
	}
}

func (s *session) fill(id, text string) {
	s.t.Helper()
	s.do(func() { s.byID(id).On.Input(text) })
}

func (s *session) key(names ...string) {
	for _, name := range names {
		name, command := strings.CutPrefix(name, "Ctrl+")
		s.do(func() { s.Key(input.Key{Name: name, Modifiers: input.Modifiers{Command: command}}) })
	}
}

func (s *session) node(id string) scene.Target {
	return scene.Target{Kind: scene.Node, Index: s.Editor.Drawing().Index()[id]}
}

func (s *session) point(phase input.Phase, x, y float64) {
	s.do(func() { s.Editor.Canvas.Pointer(input.Pointer{Phase: phase, X: x, Y: y}) })
}

func (s *session) tap(t scene.Target) {
	x, y := s.Editor.Canvas.Anchor(t)
	s.point(input.Down, x, y)
	s.point(input.Up, x, y)
}

func (s *session) drag(x0, y0, x1, y1 float64) {
	s.point(input.Down, x0, y0)
	s.point(input.Move, (x0+x1)/2, (y0+y1)/2)
	s.point(input.Move, x1, y1)
	s.point(input.Up, x1, y1)
}

// answer is the cost and the status, as outside checks read them.
func (s *session) answer() string {
	var parts []string
	for _, n := range s.all(func(n *vdom.Node) bool { id, _ := n.Attr("data-testid"); return strings.HasPrefix(id, "result-") }) {
		parts = append(parts, n.Text())
	}
	return strings.Join(parts, " ")
}

func (s *session) open(name, content string) {
	s.do(func() { s.Library.Import(anyfile.File{Name: name, Data: []byte(content)}) })
}

func (s *session) notices() string { return s.byID("notices").Text() }

func (s *session) ids() []string {
	var ids []string
	for _, n := range s.Editor.Drawing().Nodes {
		ids = append(ids, n.ID)
	}
	return slices.Clip(ids)
}

// triangle has the optimum 3, with a and b as sources.
var triangle = []string{
	"connectivity: kappa-hat", "a cost=1 at 0,0", "b cost=2 at 200,0", "c cost=5 d=2 at 100,160", "a -- b -- c -- a",
}
