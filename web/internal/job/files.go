package job

import (
	"bytes"
	"encoding/base64"

	"wellspring/core/format"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem"
	"wellspring/internal/render/picture"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/explain"
)

// File is an export, with what it could not hold.
type File struct {
	Data []byte
	Lost []string
}

// Export writes the document that is packed in its blob, in a format.
var Export = define("export", func(t *Task, f format.Format, _ func(File)) (File, error) {
	doc, err := share.Unpack(t.blob)
	if err != nil {
		return File{}, err
	}
	var out bytes.Buffer
	lost, err := anyfile.Write(&out, doc, string(f))
	return File{Data: out.Bytes(), Lost: lost}, err
})

// Shots is the steps of a video, with what it leaves out.
type Shots struct {
	Shots []picture.Shot
	Lost  []string
}

// Shoot gives the steps of the kept run with a number.
var Shoot = defineAbout("shoot", func(t *Task, number int, _ func(Shots)) (Shots, error) {
	run, err := t.run(number)
	if err != nil {
		return Shots{}, err
	}
	shots, lost, err := picture.Shots(t, run, t.explainer().Step)
	return Shots{shots, lost}, err
})

// Film says how to draw the kept run.
type Film struct {
	Run    int
	Camera scene.Camera
	Dark   bool
}

// Animate writes the kept run as an animated SVG.
var Animate = defineAbout("animate", func(t *Task, film Film, _ func(File)) (File, error) {
	run, err := t.run(film.Run)
	if err != nil {
		return File{}, err
	}
	var out bytes.Buffer
	lost, err := picture.Animation(t, &out, scene.Input{Instance: t.instance, Camera: film.Camera, Dark: film.Dark}, run, t.explainer().Step)
	return File{Data: out.Bytes(), Lost: lost}, err
})

// Thumbnail is a small drawing to solve and picture.
type Thumbnail struct {
	Instance  Instance
	Algorithm string
	Chain     Chain // if there is one, its image is pictured
	Dark      bool
}

// Thumbnails gives the data URL of a picture of each.
var Thumbnails = define("thumbnails", func(t *Task, wanted []Thumbnail, _ func([]string)) ([]string, error) {
	const width, height = 330, 190
	urls := make([]string, len(wanted))
	for i, w := range wanted {
		in := w.Instance.Value
		if len(w.Chain) > 0 {
			im, err := w.Chain.apply(t, in)
			if err != nil {
				return nil, err
			}
			in = im.Instance
		}
		result, err := engine.Solve(t, in, engine.Options{Algorithm: w.Algorithm})
		if err != nil {
			return nil, err
		}
		frame, err := explain.New(in).Served(t, result.Held, problem.Damage{})
		if err != nil {
			return nil, err
		}
		frame.Short = nil
		var builder scene.Builder
		var out bytes.Buffer
		input := scene.Input{Instance: in, Frame: &frame, Camera: scene.Fit(in, nil, width, height), Dark: w.Dark, Time: 1, Plain: true}
		err = picture.SVG(&out, builder.Build(input))
		if err != nil {
			return nil, err
		}
		urls[i] = "data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(out.Bytes())
	}
	return urls, nil
})
