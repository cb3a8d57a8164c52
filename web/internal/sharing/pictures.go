package sharing

import (
	"bytes"
	"io"

	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/inpicture"
	"wellspring/internal/codec/share"
	"wellspring/internal/render/picture"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/job"
	"wellspring/web/internal/notice"
)

// TogglePictureOnly chooses whether SVG and PNG files hold the document.
func (s *Sharer) TogglePictureOnly() { s.PictureOnly = !s.PictureOnly }

// pictureSaver returns the function that saves an SVG or PNG file, with the document inside as it is now.
func (s *Sharer) pictureSaver(extension, mediaType string) func(file []byte, lost ...string) {
	name, fragment := s.fileName(extension), ""
	if !s.PictureOnly {
		fragment = share.Encode(s.document())
	}
	s.shell.CloseDialog()
	return func(file []byte, lost ...string) {
		if fragment != "" {
			file = inpicture.Put(file, fragment)
		}
		s.save(name, mediaType, file, lost)
	}
}

// stills are the pictures on the screen, at rest and without the marks of editing: the drawing, and any image beside it.
func (s *Sharer) stills() (scenes []*scene.Scene) {
	for _, shown := range []scene.Input{s.canvas.Input(), s.image.Input()} {
		if shown.Instance != nil {
			scenes = append(scenes, new(scene.Builder).Build(scene.Input{
				Instance: shown.Instance, Frame: shown.Frame, Camera: shown.Camera, Dark: shown.Dark, Time: 1, ReadOnly: true, Rootless: shown.Rootless,
			}))
		}
	}
	return scenes
}

func (s *Sharer) writeStill(write func(io.Writer, ...*scene.Scene) error, save func(file []byte, lost ...string)) {
	var out bytes.Buffer
	if err := write(&out, s.stills()...); err != nil {
		s.shell.Notices.Warn("The picture could not be written.", err.Error())
		return
	}
	save(out.Bytes())
}

// ExportSVG downloads the current step as SVG.
func (s *Sharer) ExportSVG() { s.writeStill(picture.SVG, s.pictureSaver("svg", "image/svg+xml")) }

// ExportTikZ downloads the current step as a LaTeX document.
func (s *Sharer) ExportTikZ() {
	s.shell.CloseDialog()
	s.writeStill(picture.TikZ, func(file []byte, _ ...string) {
		s.save(s.fileName("tex"), "application/x-tex", file, anyfile.Beyond(s.document(), false))
	})
}

// ExportPNG downloads the current step as PNG.
func (s *Sharer) ExportPNG() {
	save := s.pictureSaver("png", "image/png")
	s.shell.Host.EncodePNG(s.stills(), func(file []byte) {
		if file == nil {
			s.shell.Notices.Warn("The browser could not make the PNG. SVG holds the same picture.")
			return
		}
		save(file)
	})
}

// ExportFilm downloads the run with a number as an animated SVG.
func (s *Sharer) ExportFilm(run int) {
	shown, save := s.canvas.Input(), s.pictureSaver("run.svg", "image/svg+xml")
	film := job.Film{Run: run, Camera: shown.Camera, Dark: shown.Dark}
	notice.Work(s.shell.Notices, "Animating the run", job.Animate, s.shell.Jobs.Pack(shown.Instance), film, func(f job.File) { save(f.Data, f.Lost...) })
}

// ExportVideo records the run with a number as a video, which takes as long as it plays.
func (s *Sharer) ExportVideo(run int) {
	const key = "recording"
	shown, title, board := s.canvas.Input(), s.fileName("run."), s.shell.Notices
	s.shell.CloseDialog()
	notice.Work(board, "Preparing the video", job.Shoot, s.shell.Jobs.Pack(shown.Instance), run, func(shoot job.Shots) {
		reel := picture.NewReel(scene.Input{Instance: shown.Instance, Camera: shown.Camera, Dark: shown.Dark, ReadOnly: true}, shoot.Shots)
		s.recordings++
		mine := s.recordings
		board.Post(notice.Notice{
			Key: key, Text: "Recording the video, which takes as long as it plays: " + reel.Length() + ".",
			Details: []string{"Keep this tab in front meanwhile. Closing this notice gives it up."}, OfPage: true,
		})
		wanted := func() bool { return board.Shows(key) && s.recordings == mine }
		s.shell.Host.Record(reel, wanted, func(file []byte, extension string) {
			board.Dismiss(key)
			if file == nil {
				board.Warn("This browser could not record a video. The animated SVG shows the same run.")
				return
			}
			s.save(title+extension, "video/"+extension, file, shoot.Lost)
		})
	})
}
