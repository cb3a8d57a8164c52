package library

import (
	"fmt"
	"path"
	"strings"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/notice"
)

// OpenFile asks for a file to import.
func (l *Library) OpenFile() {
	l.shell.CloseDialog()
	l.shell.Host.PickFile()
}

// Admit reports whether a file is worth reading, and says why if it is not.
func (l *Library) Admit(name string, size int) bool {
	if size > format.MaxBytes {
		l.Unreadable(name, fmt.Sprintf("it has %d MB, and the limit is %d MB", size>>20, format.MaxBytes>>20))
	}
	return size <= format.MaxBytes && !l.shell.Env.Embedded
}

// Unreadable says that a file could not be read.
func (l *Library) Unreadable(name, why string) { l.shell.Notices.Fail("Reading "+name, why) }

// Import opens a file of any format as a new drawing.
func (l *Library) Import(name string, data []byte) {
	l.shell.CloseDialog()
	notice.Work(l.shell.Notices, "Reading "+name, job.Import, data, struct{}{}, func(d job.Drawing) {
		in := d.Instance.Value
		if in.Name == "" {
			in.Name = strings.TrimSuffix(name, path.Ext(name))
		}
		l.OpenNew(in)
		l.SaveSoon()
		l.report(in, fmt.Sprintf("Opened %s as %s.", name, d.Format), d.Notes)
	})
}

// report says how a file was read. What was guessed stays in sight; long lists of attributes fold away.
func (l *Library) report(in *model.Instance, opened string, notes []string) {
	const inSight = 3
	n := notice.Notice{Text: opened, OfDrawing: true}
	for _, note := range notes {
		if len(notes) > inSight && (strings.HasPrefix(note, "Used on") || strings.HasPrefix(note, "Ignored on")) {
			n.Folded = append(n.Folded, note)
		} else {
			n.Details = append(n.Details, note)
		}
	}
	if in.Problem == model.SourceLocation && in.MaxDemand() == 0 && len(in.Nodes) > 0 {
		n.Offer = "Give every node demand 2"
		n.Accept = func() {
			l.editor.SetField(edit.FieldOf(scene.Node, "d"), edit.Indexes(l.editor.History().Now(), scene.Node), "2")
		}
	} else if len(notes) == 1 {
		n.Text, n.Details = opened+" "+notes[0], nil
	}
	l.shell.Notices.Post(n)
}
