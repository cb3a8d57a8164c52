package job

import (
	"cmp"
	"encoding/json"
	"strings"
	"time"

	"wellspring/core/model"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/share"
	"wellspring/internal/solver/engine"
)

// moduleRequest is the options of a function of assets/module/wellspring.js, whose input is the call's blob.
type moduleRequest struct {
	Algorithm string
	TimeLimit float64 // in seconds
	Base      string
}

type moduleProgress struct {
	Cost       float64 `json:"cost"`
	LowerBound float64 `json:"lower_bound"`
}

type moduleReading struct {
	Instance json.RawMessage `json:"instance"`
	Format   string          `json:"format"`
	Notes    []string        `json:"notes"`
}

// defineForModule makes a call whose blob is a file of any format.
func defineForModule[Res any](name string, run func(t *Task, doc share.State, report anyfile.Report, req moduleRequest, partial func(any)) (Res, error)) bool {
	define("module "+name, func(t *Task, req moduleRequest, partial func(any)) (any, error) {
		doc, report, err := anyfile.ReadFiles([]anyfile.File{{Data: t.blob}}, anyfile.Choices{})
		if err != nil {
			return nil, err
		}
		return run(t, doc, report, req, partial)
	})
	return true
}

// The calls of the ES module. Their results are promised, as assets/module/wellspring.d.ts declares them.
var (
	_ = defineForModule("solve", func(t *Task, doc share.State, _ anyfile.Report, req moduleRequest, partial func(any)) (*model.Solution, error) {
		const longest = 1e9 // seconds, well within a Duration
		report := throttle(partial)
		result, err := engine.Solve(t, doc.Instance, engine.Options{
			Algorithm: req.Algorithm, TimeLimit: time.Duration(min(req.TimeLimit, longest) * float64(time.Second)),
			Progress: func(p engine.Progress) {
				if p.Answered {
					report(moduleProgress{p.Cost, p.LowerBound})
				}
			},
		})
		if err != nil {
			return nil, err
		}
		return result.Solution, nil
	})
	_ = defineForModule("read", func(_ *Task, doc share.State, report anyfile.Report, _ moduleRequest, _ func(any)) (moduleReading, error) {
		var out strings.Builder
		_, err := anyfile.Write(&out, doc, "json")
		return moduleReading{json.RawMessage(out.String()), report.Format, report.Notes}, err
	})
	_ = defineForModule("link", func(_ *Task, doc share.State, _ anyfile.Report, req moduleRequest, _ func(any)) (string, error) {
		doc.Algorithm = cmp.Or(req.Algorithm, doc.Algorithm)
		return share.Link(req.Base, doc), nil
	})
)
