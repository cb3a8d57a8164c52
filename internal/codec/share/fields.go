package share

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"wellspring/internal/codec/pack"
)

const (
	tagInstance = 1 + iota
	tagDrawn
	tagAlgorithm
	tagStep
	tagReduction
	tagGadget
	tagView
	tagSlide
	tagOpenSlide
	tagTitle
	tagText
	tagExercise
)

// fields is the body of a link before it is compressed.
type fields []byte

func (f *fields) add(tag uint64, content []byte) {
	*f = append(binary.AppendUvarint(binary.AppendUvarint(*f, tag), uint64(len(content))), content...)
}

func (f *fields) text(tag uint64, text string) {
	if text != "" {
		f.add(tag, []byte(text))
	}
}

func (f *fields) flag(tag uint64, on bool) {
	if on {
		f.add(tag, nil)
	}
}

func (f fields) each(visit func(tag uint64, content []byte) error) error {
	for len(f) > 0 {
		tag, a := binary.Uvarint(f)
		size, b := binary.Uvarint(f[max(a, 0):])
		if a <= 0 || b <= 0 || size > uint64(len(f)-a-b) {
			return ErrDamaged
		}
		f = f[a+b:]
		if err := visit(tag, f[:size]); err != nil {
			return err
		}
		f = f[size:]
	}
	return nil
}

// Pack returns the fields of a state, which is how the page hands one to its worker.
func Pack(s State) []byte {
	var f fields
	if s.Instance != nil {
		f.add(tagInstance, pack.Encode(s.Instance))
	}
	f.flag(tagDrawn, s.Drawn)
	f.text(tagAlgorithm, s.Algorithm)
	if s.Step >= 0 {
		f.text(tagStep, strconv.Itoa(s.Step))
	}
	for _, r := range s.Reductions {
		f.add(tagReduction, []byte(r.Name))
		f.text(tagGadget, r.Gadget)
	}
	if view, err := json.Marshal(s.View); err == nil && !s.View.IsZero() { // only a camera that is not finite fails
		f.add(tagView, view)
	}
	for _, slide := range s.Slides {
		slide.Instance = slide.OwnInstance(s.Instance)
		inner := fields(Pack(slide.State))
		inner.text(tagTitle, slide.Title)
		inner.text(tagText, slide.Text)
		inner.flag(tagExercise, slide.Exercise)
		f.add(tagSlide, inner)
	}
	if s.Slide > 0 {
		f.text(tagOpenSlide, strconv.Itoa(s.Slide))
	}
	return f
}

// Unpack reads what Pack gave, and validates the instances.
func Unpack(data []byte) (State, error) {
	s := State{Step: LastStep}
	err := fields(data).each(func(tag uint64, content []byte) (err error) {
		switch tag {
		case tagSlide:
			return s.addSlide(content)
		case tagOpenSlide:
			s.Slide, err = count(content)
			return err
		default:
			return s.set(tag, content)
		}
	})
	if err == nil && (s.Instance == nil || s.Slide > len(s.Slides)) {
		err = ErrDamaged
	}
	if err != nil {
		return State{}, err
	}
	return s, nil
}

func validText(content []byte) string { return strings.ToValidUTF8(string(content), "\ufffd") }

func count(content []byte) (int, error) {
	n, err := strconv.Atoi(string(content))
	if err != nil || n < 0 {
		return 0, ErrDamaged
	}
	return n, nil
}

func (s *State) addSlide(inner fields) error {
	if len(s.Slides) == MaxSlides {
		return fmt.Errorf("the link has more slides than the limit of %d", MaxSlides)
	}
	slide := Slide{State: State{Step: LastStep}}
	err := inner.each(func(tag uint64, content []byte) error {
		switch tag {
		case tagTitle:
			slide.Title = validText(content)
		case tagText:
			slide.Text = validText(content)
		case tagExercise:
			slide.Exercise = true
		}
		return slide.set(tag, content)
	})
	s.Slides = append(s.Slides, slide)
	return err
}

// set takes a field that a document and a slide both have.
func (s *State) set(tag uint64, content []byte) (err error) {
	switch tag {
	case tagInstance:
		return s.setInstance(content)
	case tagDrawn:
		s.Drawn = true
	case tagAlgorithm:
		s.Algorithm = validText(content)
	case tagStep:
		s.Step, err = count(content)
	case tagReduction:
		if len(s.Reductions) == MaxReductions {
			return fmt.Errorf("the link chains more reductions than the limit of %d", MaxReductions)
		}
		s.Reductions = append(s.Reductions, Reduction{Name: validText(content)})
	case tagGadget:
		if len(s.Reductions) == 0 {
			return ErrDamaged
		}
		s.Reductions[len(s.Reductions)-1].Gadget = validText(content)
	case tagView:
		if json.Unmarshal(content, &s.View) != nil {
			return ErrDamaged
		}
	}
	return err
}

func (s *State) setInstance(content []byte) (err error) {
	if s.Instance != nil {
		return ErrDamaged
	}
	s.Instance, err = pack.Decode(content)
	switch {
	case errors.Is(err, pack.ErrNewer):
		return ErrNewer
	case err != nil:
		return fmt.Errorf("the link's %w", err)
	}
	if err := s.Instance.Validate(); err != nil {
		return fmt.Errorf("the link's instance: %w", err)
	}
	return nil
}
