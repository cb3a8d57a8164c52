package cli

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"wellspring/core/format"
	"wellspring/core/reduce"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/share"
)

// reducer is the reduce command with its flags.
type reducer struct {
	env                       Env
	reader                    *reader
	list, show, check, search bool
	exhaust                   int
	options                   reduce.SearchOptions
}

func (env Env) reduceCommand() *cobra.Command {
	r := &reducer{env: env}
	cmd := &cobra.Command{
		Use:   "reduce NAME [FILE]",
		Short: "Apply a reduction, check it, or search for a counterexample",
		Long: `Reduce prints the image of the instance as JSON. NAME is a built-in reduction, a
chain of them such as kappa,rooted, or a file that holds a gadget of your own.
For set-cover, FILE may list one set a line, as in "A: 1 2 3".`,
		Example: `  wellspring reduce --list
  wellspring reduce rooted instance.json
  wellspring reduce kappa-printed --search
  wellspring reduce kappa --exhaust 3
  wellspring reduce kappa --show > mine.gadget`,
		Args:              r.checkArgs,
		ValidArgsFunction: completeReduction,
		RunE:              func(cmd *cobra.Command, args []string) error { return r.run(cmd.Context(), args) },
	}
	r.reader = env.newReader(cmd)
	r.reader.timeLimit = &r.options.TimeLimit
	flags := cmd.Flags()
	flags.BoolVar(&r.list, "list", false, "list the built-in reductions")
	flags.BoolVar(&r.show, "show", false, "print the reduction's gadget text")
	flags.BoolVar(&r.check, "check", false, "test the reduction's claim on FILE; exit with 1 if it fails")
	flags.BoolVar(&r.search, "search", false, "print the smallest counterexample found and exit with 1, or exit with 0")
	positiveFlag(cmd, &r.exhaust, "exhaust", "as --search, but try every instance of up to N nodes over stated values")
	seedFlag(cmd, &r.options.Seed, "decides which instances --search tries")
	positiveFlag(cmd, &r.options.Tries, "tries", "how many instances --search tries")
	timeLimitFlag(cmd, &r.options.TimeLimit, "the longest that --search, --exhaust or --cap-demands may take, or each solve of --check")
	return cmd
}

func (r *reducer) checkArgs(cmd *cobra.Command, args []string) error {
	modes := slices.DeleteFunc([]bool{r.list, r.show, r.check, r.search, r.exhaust > 0}, func(on bool) bool { return !on })
	switch {
	case len(modes) > 1:
		return usagef("use only one of --list, --show, --check, --search and --exhaust")
	case r.list:
		return exactArgs()(cmd, args)
	case len(args) == 0:
		return usagef("reduce needs NAME; --list shows the names")
	case r.show || r.search || r.exhaust > 0:
		return exactArgs("NAME")(cmd, args)
	default:
		return filesAnd("NAME", "FILE")(cmd, args)
	}
}

func completeReduction(_ *cobra.Command, args []string, _ string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	if len(args) == 0 {
		for _, info := range reduce.Builtins() {
			names = append(names, cobra.CompletionWithDesc(info.Name, info.Title))
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}

func (r *reducer) run(ctx context.Context, args []string) error {
	if r.list {
		var out strings.Builder
		for _, info := range reduce.Builtins() {
			fmt.Fprintf(&out, "%-14s %s\n", info.Name, info.Title)
		}
		return r.env.emit(out.String())
	}
	reduction, err := r.find(args[0])
	switch {
	case err != nil:
		return err
	case r.show:
		return r.env.emit(reduction.Text())
	case r.search || r.exhaust > 0:
		return r.runSearch(ctx, reduction)
	}
	if first, _, _ := strings.Cut(args[0], ","); first == "set-cover" {
		r.reader.parse = readSets
	}
	in, err := r.reader.read(ctx, args[1:])
	if err != nil {
		return err
	}
	image, err := reduction.Apply(ctx, in)
	if err != nil {
		return err
	}
	for _, note := range append(image.Notes, image.Claim) {
		r.env.say("%s", note)
	}
	if r.check {
		return r.checkClaim(ctx, image)
	}
	return r.env.emitDocument(share.State{Instance: image.Instance}, format.JSON)
}

// find returns the built-in reductions of that name, or else the gadget in the file of that name.
func (r *reducer) find(name string) (*reduce.Reduction, error) {
	reduction, unknown := reduce.Named(name)
	if unknown == nil {
		return reduction, nil
	}
	if _, err := os.Stat(name); err != nil && !strings.ContainsAny(name, `./\`) {
		return nil, unknown
	}
	doc, err := r.env.open(name)
	if err != nil {
		return nil, err
	}
	text, err := doc.text()
	if err != nil {
		return nil, err
	}
	reduction, err = reduce.Parse(text)
	return reduction, doc.wrapError(err)
}

// readSets reads Set Cover as lines of sets, unless it is JSON or a link, or the flags say what it is.
func readSets(files []anyfile.File, choices anyfile.Choices) (share.State, anyfile.Report, error) {
	text, _, err := input.Decode(files[0].Data)
	if err != nil || len(files) > 1 || choices != (anyfile.Choices{}) || share.Looks(text) || strings.HasPrefix(strings.Join(strings.Fields(text), ""), `{"`) {
		return anyfile.ReadFiles(files, choices)
	}
	in, err := reduce.ParseSets(text)
	return share.State{Instance: in, Step: share.LastStep}, anyfile.Report{}, err
}

func (r *reducer) checkClaim(ctx context.Context, image *reduce.Image) error {
	status := r.env.startStatus()
	report, err := image.Check(ctx, r.options.TimeLimit)
	status.stop()
	if err != nil {
		return err
	}
	var out strings.Builder
	for _, finding := range report.Findings {
		fmt.Fprintf(&out, "%-10s %s: %s\n", finding.Verdict, finding.Title, escapeControls(finding.Text, ""))
	}
	err = r.env.emit(out.String())
	if err != nil || report.Verdict != reduce.Fails {
		return err
	}
	return errNegative
}

func (r *reducer) runSearch(ctx context.Context, reduction *reduce.Reduction) error {
	status := r.env.startStatus()
	var result reduce.SearchResult
	var err error
	if r.search {
		r.options.Progress = func(tried, nodes int) { status.set("%d instances tried, now with %d nodes", tried, nodes) }
		result, err = reduction.Search(ctx, r.options)
	} else {
		progress := func(tried int, done float64) { status.set("%d instances tried, %.0f%% of the way", tried, 100*done) }
		result, err = reduction.Exhaust(ctx, reduce.ExhaustOptions{Nodes: r.exhaust, TimeLimit: r.options.TimeLimit, Progress: progress})
	}
	status.stop()
	if err != nil {
		return err
	}
	r.env.say("%s", result.Text)
	if result.Counterexample == nil {
		return nil
	}
	if err := r.env.emitDocument(share.State{Instance: result.Counterexample}, format.JSON); err != nil {
		return err
	}
	return errNegative
}
