// Package sketching lets a person draw a gadget. Each of its three parts is a small drawing in an editor of its own.
// What is done there becomes a change to the gadget's text, and the drawings are then made from that text again.
package sketching

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/reduction/sketch"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/shell"
)

// CanvasIDs are the ids of the canvases, by part.
var CanvasIDs = [sketch.Parts]string{"for-node", "for-edge", "added-once"}

// NameID is the id of the field for a node's name.
const NameID = "part-name"

// Board is the editor of one part.
type Board interface {
	Drawing() *model.Instance
	Follow(*model.Instance)
	Selected() scene.Target
	SelectOnly(scene.Target)
	Deselect()
	Dragging() bool
	WantsName() bool
}

// Reducer has the text.
type Reducer interface {
	Sketched() (text string, shown bool)
	TypeGadget(text string)
}

// Sketcher keeps the boards and the text in step.
type Sketcher struct {
	Sketch *sketch.Sketch // nil while the gadget is not being drawn
	Part   sketch.Part    // the one that has the selection

	text         string
	past, future []string // texts, for undoing
	typing       string   // the id of the field whose changes are one step of that history
	views        [sketch.Parts]view

	shell   *shell.Shell
	reducer Reducer
	boards  [sketch.Parts]Board
}

// Init starts with nothing drawn.
func (s *Sketcher) Init(sh *shell.Shell, reducer Reducer, boards [sketch.Parts]Board) {
	*s = Sketcher{shell: sh, reducer: reducer, boards: boards}
}

// Sync turns what has been done on a board into text, and any new text into drawings.
func (s *Sketcher) Sync() {
	text, shown := s.reducer.Sketched()
	if !shown {
		s.Sketch = nil
		return
	}
	if s.Sketch == nil || text != s.text {
		s.past, s.future = nil, nil
		s.show(text)
	}
	for part, board := range s.boards {
		v := &s.views[part]
		if board.Drawing() != v.drawn && !board.Dragging() {
			s.change(v.difference(s.Sketch, sketch.Part(part), board.Drawing()), "")
		}
		if t := board.Selected(); t != v.selected && t.Kind != scene.Nothing {
			s.Part, s.shell.Draft = sketch.Part(part), shell.Draft{}
		}
		if board.WantsName() {
			s.shell.Host.Focus(NameID)
		}
	}
	for part, board := range s.boards {
		if sketch.Part(part) != s.Part && board.Selected().Kind != scene.Nothing {
			board.Deselect()
		}
		s.views[part].selected = board.Selected()
	}
}

func (s *Sketcher) show(text string) {
	s.text, s.Sketch = text, sketch.Read(text)
	for part, board := range s.boards {
		s.views[part] = viewOf(s.Sketch, sketch.Part(part), s.views[part].selected)
		board.Follow(s.views[part].drawn)
	}
}

// change makes an edit. Those in a row that are typed into one field are one step of history.
func (s *Sketcher) change(e *sketch.Edit, field string) {
	text := e.Text()
	if text != s.text && (field == "" || field != s.typing) {
		s.past, s.future = append(s.past, s.text), nil
	}
	s.typing = field
	s.write(text)
}

func (s *Sketcher) write(text string) {
	if text != s.text {
		s.reducer.TypeGadget(text)
	}
	s.show(text)
}

// CanUndo reports whether there is a change to take back.
func (s *Sketcher) CanUndo() bool { return len(s.past) > 0 }

// Undo takes back the last change.
func (s *Sketcher) Undo() { s.travel(&s.past, &s.future) }

// Redo makes it again.
func (s *Sketcher) Redo() { s.travel(&s.future, &s.past) }

func (s *Sketcher) travel(from, to *[]string) {
	if last := len(*from) - 1; last >= 0 {
		text := (*from)[last]
		*from, *to, s.typing, s.shell.Draft = (*from)[:last], append(*to, s.text), "", shell.Draft{}
		s.write(text)
	}
}

// Selected returns the item that is selected, if one is.
func (s *Sketcher) Selected() (item sketch.Item, ok bool) {
	item, ok = s.views[s.Part].items[s.boards[s.Part].Selected()]
	return item, ok
}

// Mirror adds the selected link of an edge's part again, from the other end and for undirected edges.
func (s *Sketcher) Mirror() {
	if link, ok := s.Selected(); ok {
		e := s.Sketch.Edit()
		e.Add(s.Part, s.Sketch.Mirrored(link))
		s.change(e, "")
	}
}

// CanMirror reports whether that would add anything.
func (s *Sketcher) CanMirror() bool {
	link, ok := s.Selected()
	return ok && s.Part == sketch.ForEdge && link.Kind != gadget.Node &&
		!slices.ContainsFunc(s.Sketch.Links[s.Part], func(other sketch.Item) bool { return other.Head() == s.Sketch.Mirrored(link).Head() })
}

// ToggleChosen says whether choosing the selected item stands for choosing the original's node.
func (s *Sketcher) ToggleChosen() {
	if item, ok := s.Selected(); ok {
		e := s.Sketch.Edit()
		item.Chosen = !item.Chosen
		e.Put(item)
		s.change(e, "")
	}
}
