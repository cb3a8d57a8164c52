package library

import (
	"errors"
	"strconv"
	"strings"

	"wellspring/internal/problem/generate"
	"wellspring/web/internal/demo"
	"wellspring/web/internal/job"
	"wellspring/web/internal/notice"
	"wellspring/web/internal/shell"
)

// Gallery is the drawings to start from: the demos, and seeded random networks.
type Gallery struct {
	Thumbnails job.Query[[]string] // of demo.All, as data URLs
	Spec       generate.Spec

	shell   *shell.Shell
	library *Library
}

// Init has the gallery open its drawings in a library.
func (g *Gallery) Init(l *Library) {
	*g = Gallery{Spec: generate.Spec{Kind: generate.Kinds()[0], Nodes: 24, Seed: 1, MaxDemand: 3}, shell: l.shell, library: l}
}

// Sync asks for the thumbnails while the gallery is shown.
func (g *Gallery) Sync() {
	if g.shell.Dialog != shell.GalleryDialog {
		return
	}
	var wanted []job.Thumbnail
	for _, d := range demo.All() {
		wanted = append(wanted, job.Thumbnail{Instance: job.Instance{Value: d.State.Instance}, Algorithm: d.State.Algorithm, Chain: d.State.Reductions, Dark: g.shell.Dark()})
	}
	job.Want(g.shell.Jobs, &g.Thumbnails, job.Thumbnails, nil, wanted)
}

// SetSpec changes what Generate makes.
func (g *Gallery) SetSpec(change func(*generate.Spec)) { change(&g.Spec) }

// TypeSpec takes the text of the field with an id, which sets a number of the spec.
func (g *Gallery) TypeSpec(id, typed string, set func(*generate.Spec, uint64)) {
	g.shell.Draft = shell.Draft{ID: id, Text: typed}
	if n, err := strconv.ParseUint(strings.TrimSpace(typed), 10, 53); err != nil {
		g.shell.Draft.Err = errors.New("type a whole number of at most 15 digits")
	} else {
		set(&g.Spec, n)
	}
}

// Generate opens a seeded random instance as a new drawing.
func (g *Gallery) Generate() {
	if g.shell.Draft.Err != nil {
		return
	}
	g.shell.CloseDialog()
	notice.Work(g.shell.Notices, "Generating", job.Generate, nil, g.Spec, func(d job.Drawing) {
		g.library.OpenNew(d.Instance.Value)
		g.library.SaveSoon()
	})
}
