package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"wellspring/core/model"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/engine"
)

// reader reads an instance, and changes it as its flags say.
type reader struct {
	asking
	env          Env
	parse        func([]anyfile.File, anyfile.Choices) (share.State, anyfile.Report, error)
	choices      anyfile.Choices
	demand       *int
	connectivity model.Connectivity
	capDemands   bool
	timeLimit    *time.Duration // the command's, if it has one
	capping      time.Duration  // how long --cap-demands took
}

// newReader gives cmd the flags of every command that reads an instance.
func (env Env) newReader(cmd *cobra.Command) *reader {
	r := &reader{env: env, parse: anyfile.ReadFiles, timeLimit: new(time.Duration)}
	choiceFlag(cmd, &r.choices.Format, "from", "the format of FILE, where its content cannot tell", anyfile.Formats())
	cmd.Flags().Var(&funcFlag{"", "A,B", func(text string) error {
		first, second, _ := strings.Cut(text, ",")
		r.choices.Columns = [2]string{strings.TrimSpace(first), strings.TrimSpace(second)}
		if slices.Contains(r.choices.Columns[:], "") {
			return errors.New("use two names, or two numbers from 1, with a comma between")
		}
		return nil
	}}, "columns", "the two columns of a table that hold the ends of the edges")
	cmd.Flags().StringVar(&r.choices.Copies, "copies", "", "the `attribute` of an edge that gives its number of parallel copies, such as capacity")
	r.addFlags(cmd)
	countFlag(cmd, &r.demand, "demand", "how many paths each node must receive (d), or each demand pair (r)")
	choiceFlag(cmd, &r.connectivity, "connectivity", "which paths count as independent", model.Connectivities())
	cmd.Flags().BoolVar(&r.capDemands, "cap-demands", false, "lower impossible demands to what can be met")
	return r
}

// read returns the instance that one argument stands for, or several that are tables, with its demands in pairs.
func (r *reader) read(ctx context.Context, args []string) (*model.Instance, error) {
	state, err := r.readState(ctx, args)
	if err != nil {
		return nil, err
	}
	if err := state.Instance.Validate(); err != nil { // the flags may have made it too large
		return nil, err
	}
	return state.Instance.InPairs(), nil
}

// readState is read, with all else that a link holds.
func (r *reader) readState(ctx context.Context, args []string) (share.State, error) {
	var doc document
	var files []anyfile.File
	var names []string
	for _, arg := range args {
		var err error
		if doc, err = r.env.open(arg); err != nil {
			return share.State{}, err
		}
		files, names = append(files, anyfile.File{Name: doc.name, Data: doc.data}), append(names, doc.name)
	}
	doc.name = strings.Join(names, " and ")
	state, report, err := r.parse(files, r.choices)
	if err != nil && len(files) > 1 { // the error names its file
		return share.State{}, err
	} else if err != nil {
		return share.State{}, doc.wrapError(err)
	}
	if len(report.Notes) > 0 {
		r.env.say("%s: %s", doc.title(report.Format), strings.Join(report.Notes, "\n  "))
	}
	if r.connectivity != "" || r.demand != nil || r.capDemands || r.asking != (asking{}) {
		state.Step = share.LastStep // it was a step of another run
	}
	state.Instance, err = r.change(ctx, state.Instance)
	return state, err
}

// change applies --connectivity, --all-pairs, --offer, --demand and --cap-demands, in that order.
func (r *reader) change(ctx context.Context, in *model.Instance) (*model.Instance, error) {
	if r.connectivity != "" {
		in.Connectivity = r.connectivity
	}
	in, err := r.ask(ctx, r.env, in)
	if err != nil {
		return nil, err
	}
	if r.demand != nil {
		setDemands(in, *r.demand)
	}
	if !r.capDemands {
		return in, nil
	}
	began := time.Now()
	in, lowered, err := engine.CapDemandsWithin(ctx, in, *r.timeLimit)
	r.capping = time.Since(began)
	switch {
	case errors.Is(err, engine.ErrTimeLimit):
		return nil, fmt.Errorf("--cap-demands: %w; --time-limit allows more", err)
	case err != nil:
		return nil, fmt.Errorf("--cap-demands: %w", err)
	case lowered == 0:
		r.env.say("--cap-demands lowered nothing: every demand can be met.")
	default:
		r.env.say("--cap-demands lowered %s to what can be met.", words.Count(lowered, "impossible demand"))
	}
	return in, nil
}

// remaining returns the options for solving what was read, in the time that --cap-demands has left.
func (r *reader) remaining(options engine.Options) engine.Options {
	options.TimeLimit, options.Feasible = max(options.TimeLimit-r.capping, time.Nanosecond), r.capDemands
	return options
}

func setDemands(in *model.Instance, demand int) {
	if in.Problem == model.Augmentation {
		if in.AllPairs > 0 {
			in.AllPairs = demand
		}
		for i := range in.Demands {
			in.Demands[i].R = demand
		}
		return
	}
	for i := range in.Nodes {
		in.Nodes[i].D = demand
	}
}
