package sketching

import (
	"errors"
	"slices"
	"strings"

	"wellspring/internal/reduction/gadget"
	"wellspring/internal/reduction/sketch"
	"wellspring/web/internal/shell"
)

// ConditionKey stands in place of a value's key for the condition under which an item is made.
const ConditionKey = "if"

// ClaimID is the id of the field for the claim.
const ClaimID = "sketch-claim"

// typed makes an edit that was typed into a field, unless it puts a fault on a line, which the field then shows.
func (s *Sketcher) typed(id, text string, e *sketch.Edit, line int) {
	s.shell.Draft = shell.Draft{ID: id, Text: text}
	_, err := gadget.Parse(e.Text())
	switch fault, _ := errors.AsType[*gadget.Error](err); {
	case strings.ContainsAny(text, "#\n"):
		s.shell.Draft.Err = errors.New("# has no meaning here")
	case fault != nil && fault.Line == line:
		s.shell.Draft.Err = errors.New(fault.Message)
	case len(sketch.Read(e.Text()).Undrawn) > len(s.Sketch.Undrawn):
		s.shell.Draft.Err = errors.New("this cannot be drawn; write it in the text")
	default:
		s.change(e, id)
	}
}

// Leave ends the typing in a field.
func (s *Sketcher) Leave() { s.typing, s.shell.Draft = "", shell.Draft{} }

// Draft is what is being typed.
func (s *Sketcher) Draft() shell.Draft { return s.shell.Draft }

// TypeValue takes an expression for the selected item from the field with an id.
func (s *Sketcher) TypeValue(id, key, text string) {
	item, ok := s.Selected()
	if !ok {
		return
	}
	if key == ConditionKey {
		item.If = strings.TrimSpace(text)
	} else {
		item.Set(key, strings.TrimSpace(text))
	}
	e := s.Sketch.Edit()
	e.Put(item)
	s.typed(id, text, e, item.Line())
}

// TypeName takes the selected node's name, which for a node or an edge of the original is what follows the dot.
func (s *Sketcher) TypeName(text string) {
	node, ok := s.Selected()
	name := strings.Trim(s.Sketch.Owner(s.Part)+"."+strings.TrimSpace(text), ".")
	if taken := name != node.Name && s.Sketch.Find(s.Part, name) >= 0; !ok || taken || name == "" {
		s.shell.Draft = shell.Draft{ID: NameID, Text: text, Err: errors.New("each node needs a name of its own")}
		return
	}
	e := s.Sketch.Edit()
	e.Rename(s.Part, node, name)
	s.typed(NameID, text, e, node.Line())
}

// Claim is what follows the word "claims".
func (s *Sketcher) Claim() string {
	return strings.TrimSpace(strings.TrimPrefix(s.Sketch.Heading("claims"), "claims"))
}

// TypeClaim takes it.
func (s *Sketcher) TypeClaim(text string) {
	line, e := "claims "+strings.TrimSpace(text), s.Sketch.Edit()
	e.SetHeading(line, "claims")
	s.typed(ClaimID, text, e, 1+slices.IndexFunc(strings.Split(e.Text(), "\n"), func(l string) bool { return strings.TrimSpace(l) == strings.TrimSpace(line) }))
}

// Start is the line that says what the reduction starts from, or "".
func (s *Sketcher) Start() string { return s.Sketch.Heading("from", "needs") }

// SetStart replaces it.
func (s *Sketcher) SetStart(line string) {
	e := s.Sketch.Edit()
	e.SetHeading(line, "from", "needs")
	s.change(e, "")
}

func traitsOf(s *sketch.Sketch) []string {
	return strings.Fields(strings.ReplaceAll(strings.TrimPrefix(s.Heading("makes"), "makes"), ",", " "))
}

// Trait returns the one of some words that the text says of the image, or "".
func (s *Sketcher) Trait(among []string) string {
	return append(slices.DeleteFunc(traitsOf(s.Sketch), func(t string) bool { return !slices.Contains(among, t) }), "")[0]
}

// SetTrait says one of those words of the image, or with "" none.
func (s *Sketcher) SetTrait(among []string, trait string) {
	traits := append(slices.DeleteFunc(traitsOf(s.Sketch), func(t string) bool { return slices.Contains(among, t) }), strings.Fields(trait)...)
	e, line := s.Sketch.Edit(), ""
	if len(traits) > 0 {
		line = "makes " + strings.Join(traits, ", ")
	}
	e.SetHeading(line, "makes")
	s.change(e, "")
}
