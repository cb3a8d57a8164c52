// Package sndlibxml reads the nodes and links of a network in SNDlib's XML.
package sndlibxml

import (
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/xmlwalk"
)

// Looks reports whether a text is a <network> with a <networkStructure>.
func Looks(text string) bool {
	return xmlwalk.Root(text).Name == "network" && strings.Contains(text, "networkStructure")
}

// Read parses a network.
func Read(text string) (*model.Instance, []string, error) {
	d := draft.New(text)
	d.Closed, d.Foreign, d.Keyless = true, true, true
	var visit func(*xmlwalk.Element) error
	visit = func(e *xmlwalk.Element) error {
		switch e.Name {
		case "nodes":
			d.Degrees = e.Get("coordinatesType") == "geographical"
		case "node":
			point, err := leaves(e, "x", "y")
			if err != nil {
				return err
			}
			return d.Node(draft.Field{Value: e.Get("id"), At: e.At}, point[:])
		case "link":
			ends, err := leaves(e, "source", "target")
			if err != nil {
				return err
			}
			d.Ignore("edge", "capacities and costs")
			return d.Link(attr.Edge, ends[0], ends[1], nil)
		case "demand":
			d.NoteTraffic()
			return nil
		}
		return e.Children(visit)
	}
	if err := xmlwalk.Walk(text, visit); err != nil {
		return nil, nil, err
	}
	if len(d.In.Nodes) == 0 {
		return nil, nil, d.Errorf(len(text), "there is no <node> in this file")
	}
	return d.Finish()
}

// leaves consumes an element, and returns the text of the two elements within it that have these names.
func leaves(e *xmlwalk.Element, first, second string) ([2]draft.Field, error) {
	found := [2]draft.Field{{Key: first, At: e.At}, {Key: second, At: e.At}}
	var visit func(*xmlwalk.Element) error
	visit = func(e *xmlwalk.Element) error {
		for i := range found {
			if f := &found[i]; e.Name == f.Key {
				text, err := e.Text()
				f.Value, f.At = strings.TrimSpace(text), e.At
				return err
			}
		}
		return e.Children(visit)
	}
	err := e.Children(visit)
	return found, err
}
