package shell

import (
	"wellspring/internal/codec/anyfile"
	"wellspring/web/internal/doubt"
	"wellspring/web/internal/job"
	"wellspring/web/internal/notice"
)

// Read has the worker read files, which have a name together. Where they leave doubt, it asks the user.
func (s *Shell) Read(doing, name string, files []anyfile.File, choices anyfile.Choices, then func(job.Imported)) {
	blob, request := job.Bundle(files, choices)
	notice.Work(s.Notices, doing, job.Import, blob, request, func(read job.Imported) {
		if read.Doubt == nil {
			then(read)
			return
		}
		s.Opens(QuestionDialog)()
		s.Question = doubt.Ask(name, read.Doubt, func(chosen anyfile.Choices) {
			s.CloseDialog()
			chosen.Copies = choices.Copies
			s.Read(doing, name, files, chosen, then)
		})
	})
}
