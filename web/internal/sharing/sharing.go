// Package sharing hands the drawing out: as a link, a file or a picture.
package sharing

import (
	"bytes"
	"html"
	"io"
	"strings"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/render/picture"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/job"
	"wellspring/web/internal/notice"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
)

// Page has what a link holds.
type Page interface{ State() share.State }

// Canvas has what a picture shows.
type Canvas interface{ Input() scene.Input }

// Sharer makes the links and the files. Its links are to the drawing as it was when the share dialog opened.
type Sharer struct {
	Link, Embed string
	Copied      string // whichever of the two is on the clipboard
	Refused     bool   // the browser gave no access to the clipboard

	shell  *shell.Shell
	page   Page
	canvas Canvas
}

// Init starts with no links.
func (s *Sharer) Init(sh *shell.Shell, page Page, canvas Canvas) {
	*s = Sharer{shell: sh, page: page, canvas: canvas}
}

func (s *Sharer) title() string { return thing.Title(s.page.State().Instance.Name) }

// Share copies the link, and shows it with the code that embeds the player.
func (s *Sharer) Share() {
	s.Link, s.Copied, s.Refused = s.shell.Host.Address()+"#"+share.Encode(s.page.State()), "", false
	s.Embed = `<iframe src="` + html.EscapeString(strings.Replace(s.Link, "#", "?embed#", 1)) + `" title="` + html.EscapeString(s.title()) +
		`" width="800" height="520" style="border:0;max-width:100%"></iframe>`
	s.shell.Dialog = shell.ShareDialog
	s.Copy(s.Link)
}

// Copy puts one of the links on the clipboard.
func (s *Sharer) Copy(text string) {
	s.shell.Host.Copy(text, func(ok bool) {
		s.Copied, s.Refused = "", !ok
		if ok {
			s.Copied = text
		}
	})
}

func (s *Sharer) fileName(extension string) string { return thing.FileName(s.title(), extension) }

// download has the worker write a file about an instance, and says what that could not hold.
func download[Req any](s *Sharer, in *model.Instance, doing, name, mediaType string, call job.Call[Req, job.File], req Req) {
	s.shell.CloseDialog()
	notice.Work(s.shell.Notices, doing, call, s.shell.Jobs.Pack(in), req, func(f job.File) {
		s.shell.Host.Download(name, mediaType, f.Data)
		if len(f.Lost) > 0 {
			s.shell.Notices.Tell("Saved "+name+", which does not hold everything.", f.Lost...)
		}
	})
}

// SaveFile downloads the drawing as JSON.
func (s *Sharer) SaveFile() { s.Export(format.JSON) }

// Export downloads the drawing in a format.
func (s *Sharer) Export(f format.Format) { s.ExportInstance(s.page.State().Instance, f) }

// ExportInstance is Export for a drawing that need not be the open one.
func (s *Sharer) ExportInstance(in *model.Instance, f format.Format) {
	name := thing.FileName(in.Name, string(f))
	download(s, in, "Writing "+name, name, "application/octet-stream", job.Export, f)
}

// ExportFilm downloads the run with a number as an animated SVG.
func (s *Sharer) ExportFilm(run int) {
	shown := s.canvas.Input()
	download(s, s.page.State().Instance, "Animating the run", s.fileName("run.svg"), "image/svg+xml", job.Animate, job.Film{Run: run, Camera: shown.Camera, Dark: shown.Dark})
}

// still is the picture on the screen, at rest and without the marks of editing.
func (s *Sharer) still() *scene.Scene {
	shown := s.canvas.Input()
	var builder scene.Builder
	return builder.Build(scene.Input{Instance: shown.Instance, Frame: shown.Frame, Camera: shown.Camera, Dark: shown.Dark, Time: 1, ReadOnly: true})
}

func (s *Sharer) exportStill(extension, mediaType string, write func(io.Writer, *scene.Scene) error) {
	s.shell.CloseDialog()
	var out bytes.Buffer
	err := write(&out, s.still())
	if err != nil {
		s.shell.Notices.Warn("The picture could not be written.", err.Error())
		return
	}
	s.shell.Host.Download(s.fileName(extension), mediaType, out.Bytes())
}

// ExportSVG downloads the current step as SVG.
func (s *Sharer) ExportSVG() { s.exportStill("svg", "image/svg+xml", picture.SVG) }

// ExportTikZ downloads the current step as a LaTeX document.
func (s *Sharer) ExportTikZ() { s.exportStill("tex", "application/x-tex", picture.TikZ) }

// ExportPNG downloads the current step as PNG.
func (s *Sharer) ExportPNG() {
	s.shell.CloseDialog()
	s.shell.Host.DownloadPNG(s.fileName("png"), s.still(), func(ok bool) {
		if !ok {
			s.shell.Notices.Warn("The browser could not make the PNG. SVG holds the same picture.")
		}
	})
}
