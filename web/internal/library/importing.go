package library

import (
	"fmt"
	"path"
	"strings"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/stored"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/notice"
)

// OpenFile asks for files to import.
func (l *Library) OpenFile() {
	l.shell.CloseDialog()
	l.shell.Host.PickFile()
}

// Admit reports whether files of a total size are worth reading, and says why if they are not.
func (l *Library) Admit(name string, size int) bool {
	if size > format.MaxBytes {
		l.Unreadable(name, fmt.Sprintf("it has %d MB, and the limit is %d MB", size>>20, format.MaxBytes>>20))
	}
	return size <= format.MaxBytes && !l.shell.Env.Embedded
}

// Unreadable says that a file could not be read.
func (l *Library) Unreadable(name, why string) { l.shell.Notices.Fail("Reading "+name, why) }

// Import opens a file of any format, or tables of nodes and edges together, as a new drawing. It restores
// a backup.
func (l *Library) Import(files ...anyfile.File) {
	l.shell.CloseDialog()
	if head, _, _ := input.Decode(files[0].Data[:min(len(files[0].Data), 64)]); !stored.IsBackup(head) {
		l.read(files, "")
		return
	}
	for _, f := range files {
		if backup, _, err := input.Decode(f.Data); err != nil {
			l.Unreadable(f.Name, err.Error())
		} else {
			l.restore(f.Name, backup)
		}
	}
}

// Names is how messages speak of files that are read together.
func Names(files []anyfile.File) string {
	return words.List(len(files), func(i int) string { return files[i].Name })
}

// read opens files. An attribute of their edges may give the number of parallel copies.
func (l *Library) read(files []anyfile.File, copies string) {
	name := Names(files)
	l.shell.Read("Reading "+name, name, files, anyfile.Choices{Copies: copies}, func(d job.Imported) {
		state := d.Document.Value
		if state.Instance.Name == "" {
			first := strings.TrimSuffix(files[0].Name, path.Ext(files[0].Name))
			state.Instance.Name = strings.TrimSuffix(first, ".wellspring")
		}
		l.OpenState(state)
		l.SaveSoon()
		n := l.report(state.Instance, fmt.Sprintf("Opened %s as %s.", name, d.Format), d.Notes)
		for _, key := range d.Counts[:min(len(d.Counts), 3)] {
			n.Offers = append(n.Offers, notice.Offer{Label: "Take “" + words.Clip(key) + "” as parallel copies", Accept: func() { l.read(files, key) }})
		}
		l.shell.Notices.Post(n)
	})
}

// report says how a file was read. What was guessed stays in sight; long lists of attributes fold away.
func (l *Library) report(in *model.Instance, opened string, notes []string) notice.Notice {
	const inSight = 3
	n := notice.Notice{Text: opened, Fold: "What was used and ignored"}
	for _, note := range notes {
		if len(notes) > inSight && (strings.HasPrefix(note, "Used on") || strings.HasPrefix(note, "Ignored on")) {
			n.Folded = append(n.Folded, note)
		} else {
			n.Details = append(n.Details, note)
		}
	}
	if in.Problem == model.SourceLocation && in.MaxDemand() == 0 && len(in.Nodes) > 0 {
		n.Offers = []notice.Offer{{Label: "Give every node demand 2", Accept: func() {
			l.editor.SetField(edit.FieldOf(scene.Node, "d"), edit.Indexes(l.editor.History().Now(), scene.Node), "2")
		}}}
	} else if len(notes) == 1 {
		n.Text, n.Details = opened+" "+notes[0], nil
	}
	return n
}
