package library

import (
	"fmt"
	"time"

	"wellspring/internal/codec/stored"
	"wellspring/internal/problem/words"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/store"
	"wellspring/web/internal/thing"
)

// Shelf is the state of the list "My drawings".
type Shelf struct {
	Room     *shell.Room // nil until the browser has said
	Emptying bool        // erasing the deleted drawings awaits a confirmation
	Said     string      // what the last action in the list did
}

// Entries lists the stored drawings, and the recently deleted.
func (l *Library) Entries() (kept, deleted []store.Entry) { return l.store.List() }

// Trouble is why the browser's database is not in use, if it is not.
func (l *Library) Trouble() error { return l.store.Trouble }

// ShowDrawings opens the list of stored drawings, and brings it up to date with other tabs.
func (l *Library) ShowDrawings() { l.showDrawings(l.shell.Changed) }

func (l *Library) showDrawings(refreshed func()) {
	l.shell.Opens(shell.DrawingsDialog)()
	l.Save()
	l.Shelf.Emptying, l.Shelf.Said = false, ""
	l.store.Refresh(refreshed)
	l.shell.Host.MeasureRoom(func(room shell.Room) { l.Shelf.Room = &room })
}

// Delete moves a stored drawing to the recently deleted.
func (l *Library) Delete(e store.Entry) {
	l.store.Delete(e.ID, l.shell.Host.Now())
	l.Shelf.Emptying, l.Shelf.Said = false, "Moved “"+thing.Title(e.Name)+"” to Recently deleted."
	l.shell.Host.Focus("restore-" + e.ID)
}

// Undelete brings a deleted drawing back.
func (l *Library) Undelete(e store.Entry) {
	l.store.Undelete(e.ID)
	l.Shelf.Emptying, l.Shelf.Said = false, "Restored “"+thing.Title(e.Name)+"”."
	l.shell.Host.Focus("open-" + e.ID)
}

// AskToEmpty shows or hides the question whether to erase the deleted drawings.
func (l *Library) AskToEmpty(ask bool) {
	l.Shelf.Emptying, l.Shelf.Said = ask, ""
	l.shell.Host.Focus("empty")
}

// Empty erases the deleted drawings.
func (l *Library) Empty() {
	_, deleted := l.store.List()
	if len(deleted) > 0 {
		l.store.Erase(deleted[0].Deleted)
	}
	l.Shelf.Emptying, l.Shelf.Said = false, "Erased "+words.Count(len(deleted), "drawing")+"."
	l.shell.Host.Focus("back-up")
}

// DownloadStored downloads a drawing's entry as it is, damaged or not. The file opens like any other.
func (l *Library) DownloadStored(id string) {
	e, _ := l.store.Entry(id)
	l.shell.Host.Download(thing.FileName(e.Name, "wellspring.txt"), "text/plain", []byte(l.store.Raw(id)))
}

// BackUp downloads all the drawings.
func (l *Library) BackUp() {
	for i, data := range l.store.Backup() {
		part := ""
		if i > 0 {
			part = fmt.Sprint("-", i+1)
		}
		l.shell.Host.Download("wellspring-backup-"+l.shell.Host.Now().Format(time.DateOnly)+part+".json", "application/json", data)
	}
}

// restore adds the drawings of a backup, and shows the list.
func (l *Library) restore(name, backup string) {
	drawings, err := stored.ParseBackup(backup)
	if err != nil {
		l.Unreadable(name, err.Error())
		return
	}
	l.showDrawings(func() {
		added := l.store.Restore(drawings)
		l.Shelf.Said = "Restored " + words.Count(added, "drawing") + " from " + name + "."
		if added < len(drawings) {
			l.Shelf.Said += " " + words.Are(len(drawings)-added, "drawing") + " here already."
		}
	})
}
