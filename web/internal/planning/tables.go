package planning

import (
	"wellspring/core/model"
	"wellspring/internal/codec/table"
	"wellspring/web/internal/job"
	"wellspring/web/internal/notice"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
)

// PageRows is how many rows of a table are worked out and shown at once.
const PageRows = 20

// Tables is the answer as a table of purchases, or of demands.
type Tables struct {
	Demands bool
	Page    int
	Table   job.Query[job.Table]

	request job.TableRequest
	shell   *shell.Shell
}

// ShowDemands chooses between the two.
func (t *Tables) ShowDemands(on bool) {
	t.Demands, t.Page = on, 0
	t.Table.Drop()
}

// Turn goes to a page.
func (t *Tables) Turn(page int) { t.Page = page }

// Impossible reports whether the table lists the demands that cannot be met.
func (t *Tables) Impossible() bool { return t.request.Impossible }

func (t *Tables) sync(in *model.Instance, answer *job.Answer, shown bool) {
	if !shown || answer == nil {
		t.Table.Drop()
		t.Page = 0
		return
	}
	t.request = job.TableRequest{Held: answer.Held, Demands: t.Demands || !answer.Answered, Impossible: !answer.Answered, From: t.Page * PageRows, To: (t.Page + 1) * PageRows}
	job.Want(t.shell.Jobs, &t.Table, job.Tabulate, in, t.request)
}

func (t *Tables) write(separator byte, then func(file string)) {
	req := t.request
	req.Separator = separator
	notice.Work(t.shell.Notices, "Writing the table", job.Tabulate, t.shell.Jobs.Pack(t.Table.About), req, func(out job.Table) { then(out.File) })
}

// Copy puts all rows on the clipboard, ready for a spreadsheet.
func (t *Tables) Copy() {
	t.write('\t', func(file string) {
		t.shell.Host.Copy(file, func(ok bool) {
			if ok {
				t.shell.Notices.Tell("Copied the whole table.")
			} else {
				t.shell.Notices.Warn("The browser gave no access to the clipboard. Save the table as CSV instead.")
			}
		})
	})
}

// Save downloads all rows as CSV, under a drawing's name.
func (t *Tables) Save(name string) {
	extension := "bought.csv"
	if t.request.Demands {
		extension = "demands.csv"
	}
	t.write(',', func(file string) {
		t.shell.Host.Download(thing.FileName(name, extension), "text/csv", []byte(table.ForExcel(file)))
	})
}
