// Package sharing hands the drawing out: as a link, a file or a picture.
package sharing

import (
	"html"
	"strings"

	"wellspring/core/format"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/notice"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
)

// Page has what a link holds.
type Page interface {
	Document() (share.State, *edit.History)
}

// Canvas has what a picture shows.
type Canvas interface{ Input() scene.Input }

// Sharer makes the links and the files. Its links are to the drawing as it was when the share dialog opened.
type Sharer struct {
	Link, Embed string
	Copied      string          // whichever of the two is on the clipboard
	Refused     bool            // the browser gave no access to the clipboard
	Lesson      bool            // the drawing has slides
	FromStart   bool            // the links open on the first slide, and not on what is on screen
	PictureOnly bool            // SVG and PNG files leave the document out
	Showing     anyfile.Showing // how files of a graph hold the answer; "" for not at all

	recordings int // how many videos have been begun

	shell         *shell.Shell
	page          Page
	canvas, image Canvas
}

// Init starts with no links.
func (s *Sharer) Init(sh *shell.Shell, page Page, canvas, image Canvas) {
	*s = Sharer{shell: sh, page: page, canvas: canvas, image: image}
}

func (s *Sharer) document() share.State {
	doc, _ := s.page.Document()
	return doc
}

func (s *Sharer) title() string { return thing.Title(s.document().Instance.Name) }

// Share copies the link, and shows it with the code that embeds the player.
func (s *Sharer) Share() { s.ShareFrom(true) }

// ShareFrom is Share for links that open a lesson at its start, or else where it is.
func (s *Sharer) ShareFrom(start bool) {
	doc := s.document()
	s.Lesson, s.FromStart = len(doc.Slides) > 0, start
	if s.Lesson && start {
		doc.Slide = 1
	}
	s.Link, s.Copied, s.Refused = s.shell.Host.Address()+"#"+share.Encode(doc), "", false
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

// save downloads a file, and says what that could not hold.
func (s *Sharer) save(name, mediaType string, file []byte, lost []string) {
	s.shell.Host.Download(name, mediaType, file)
	if len(lost) > 0 {
		s.shell.Notices.Tell("Saved "+name+", which does not hold everything.", lost...)
	}
}

// SaveFile downloads the document as JSON.
func (s *Sharer) SaveFile() { s.Export(format.JSON) }

// Export downloads the document in a format. One that holds no slides gets the instance that is on screen.
func (s *Sharer) Export(f format.Format) {
	doc := s.document()
	if f != format.JSON {
		doc.Instance = s.canvas.Input().Instance
	}
	s.ExportDocument(doc, f)
}

// ExportDocument is Export for a document that need not be the open one.
func (s *Sharer) ExportDocument(doc share.State, f format.Format) {
	download(s, thing.FileName(doc.Instance.Name, string(f)), job.Export, share.Pack(doc), f)
}

// download has the worker write a file, and saves it.
func download[Req any](s *Sharer, name string, call job.Call[Req, job.File], blob []byte, req Req) {
	s.shell.CloseDialog()
	notice.Work(s.shell.Notices, "Writing "+name, call, blob, req, func(file job.File) {
		s.save(name, "application/octet-stream", file.Data, file.Lost)
	})
}

// SetShowing chooses how files of a graph hold the answer.
func (s *Sharer) SetShowing(how string) { s.Showing = anyfile.Showing(how) }

// ExportAnswer downloads the graph on screen with what is held.
func (s *Sharer) ExportAnswer(f format.Format, held []problem.Buy) {
	name := s.fileName(string(s.Showing) + "." + string(f))
	download(s, name, job.ExportAnswer, s.shell.Jobs.Pack(s.canvas.Input().Instance), job.AnswerFile{Held: held, How: s.Showing, Format: string(f)})
}
