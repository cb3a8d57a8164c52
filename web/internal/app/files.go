package app

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"path"
	"strings"
	"unicode"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/render/picture"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
)

// OpenFile asks for a file to import.
func (a *App) OpenFile() {
	a.CloseDialog()
	a.host.PickFile()
}

// Admit reports whether a file is worth reading, and says why if it is not.
func (a *App) Admit(name string, size int) bool {
	if size > format.MaxBytes {
		a.Unreadable(name, fmt.Sprintf("it has %d MB, and the limit is %d MB", size>>20, format.MaxBytes>>20))
	}
	return size <= format.MaxBytes && !a.Env.Embedded
}

// Unreadable says that a file could not be read.
func (a *App) Unreadable(name, why string) {
	a.warn("Reading "+name+" failed. Your drawing is as it was.", why)
}

// Import opens a file of any format as a new drawing.
func (a *App) Import(name string, data []byte) {
	a.CloseDialog()
	work(a, "Reading "+name, job.Import, data, struct{}{}, func(d job.Drawing) {
		in := d.Instance.Value
		if in.Name == "" {
			in.Name = strings.TrimSuffix(name, path.Ext(name))
		}
		a.openNew(share.State{Instance: in, Step: end})
		a.Library.touch(a)
		a.report(fmt.Sprintf("Opened %s as %s.", name, d.Format), d.Notes)
	})
}

// report says how a file was read. What was guessed stays in sight; long lists of attributes fold away.
func (a *App) report(opened string, notes []string) {
	const inSight = 3
	n := Notice{Text: opened, ofDrawing: true}
	for _, note := range notes {
		if len(notes) > inSight && (strings.HasPrefix(note, "Used on") || strings.HasPrefix(note, "Ignored on")) {
			n.Folded = append(n.Folded, note)
		} else {
			n.Details = append(n.Details, note)
		}
	}
	if in := a.Drawing(); in.Problem == model.SourceLocation && in.MaxDemand() == 0 && len(in.Nodes) > 0 {
		n.Offer = "Give every node demand 2"
		n.Accept = func() { a.SetField(edit.NodeDemand, edit.Indexes(a.Drawing(), scene.Node), "2") }
	} else if len(notes) == 1 {
		n.Text, n.Details = opened+" "+notes[0], nil
	}
	a.notify(n)
}

// fileName makes a file's name from the drawing's.
func (a *App) fileName(extension string) string {
	parts := strings.FieldsFunc(a.Title(), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(parts, "-"), "drawing") + "." + extension
}

func (a *App) deliver(extension, mediaType string) func(job.File) {
	name := a.fileName(extension)
	return func(f job.File) {
		a.host.Download(name, mediaType, f.Data)
		if len(f.Lost) > 0 {
			a.notify(Notice{Text: "Saved " + name + ", which does not hold everything.", Details: f.Lost})
		}
	}
}

// SaveFile downloads the drawing as JSON.
func (a *App) SaveFile() { a.Export(format.JSON) }

// Export downloads the drawing in a format.
func (a *App) Export(f format.Format) {
	a.CloseDialog()
	work(a, "Writing "+a.fileName(string(f)), job.Export, a.jobs.Pack(a.Drawing()), f, a.deliver(string(f), "application/octet-stream"))
}

// still is the picture on the screen, at rest and without the marks of editing.
func (a *App) still() *scene.Scene {
	shown := a.sceneInput()
	var builder scene.Builder
	return builder.Build(scene.Input{Instance: shown.Instance, Frame: shown.Frame, Camera: shown.Camera, Dark: shown.Dark, Time: 1, ReadOnly: true})
}

func (a *App) exportStill(extension, mediaType string, write func(io.Writer, *scene.Scene) error) {
	a.CloseDialog()
	var out bytes.Buffer
	if err := write(&out, a.still()); err != nil {
		a.warn("The picture could not be written.", err.Error())
		return
	}
	a.host.Download(a.fileName(extension), mediaType, out.Bytes())
}

// ExportSVG downloads the current step as SVG.
func (a *App) ExportSVG() { a.exportStill("svg", "image/svg+xml", picture.SVG) }

// ExportTikZ downloads the current step as a LaTeX document.
func (a *App) ExportTikZ() { a.exportStill("tex", "application/x-tex", picture.TikZ) }

// ExportPNG downloads the current step as PNG.
func (a *App) ExportPNG() {
	a.CloseDialog()
	a.host.DownloadPNG(a.fileName("png"), a.still(), func(ok bool) {
		if !ok {
			a.warn("The browser could not make the PNG. SVG holds the same picture.")
		}
	})
}

// ExportFilm downloads the whole run as an animated SVG.
func (a *App) ExportFilm() {
	a.CloseDialog()
	film := job.Film{Run: a.Solver.run, Camera: a.Stage.Camera, Dark: a.Dark()}
	work(a, "Animating the run", job.Animate, a.jobs.Pack(a.Drawing()), film, a.deliver("run.svg", "image/svg+xml"))
}
