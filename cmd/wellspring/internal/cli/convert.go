package cli

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/share"
	"wellspring/internal/solver/engine"
)

func (env Env) convertCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert FILE --to NAME",
		Short: "Write an instance in another format, or as a picture",
		Long: `Convert writes the instance to standard output, and says what the format cannot
hold. The pictures show it solved, as the page would: svg and tikz the answer,
animated-svg the whole run. A link's algorithm and step are kept.

JSON and SVG hold the whole document, with its notes, slides and reductions, and
every command reads them.

With --answer marked, the attribute "chosen" marks what is bought. With --answer
built, the file holds just the network as built, with plain parallel edges.`,
		Example: `  wellspring convert network.gml --to json > network.json
  wellspring convert instance.json --to svg > answer.svg
  wellspring convert instance.json --to animated-svg --algorithm greedy > run.svg`,
		Args: filesAnd("FILE"),
	}
	var to format.Format
	choiceFlag(cmd, &to, "to", "the format to write", append(format.Formats(), svg, tikz, animatedSVG))
	var answer anyfile.Showing
	choiceFlag(cmd, &answer, "answer", "solve, and have graphml, gml or dot hold the answer", []anyfile.Showing{anyfile.Marked, anyfile.Built})
	reader := env.newReader(cmd)
	pictureOnly := cmd.Flags().Bool("picture-only", false, "leave the document out of an SVG, which then cannot be opened again")
	options := solverFlags(cmd, reader)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if to == "" {
			return usagef("convert needs --to, as in --to json")
		}
		state, err := reader.readState(cmd.Context(), args)
		if err != nil {
			return err
		}
		if answer != "" {
			return env.emitAnswer(cmd.Context(), state.Instance, reader.remaining(*options), answer, to)
		}
		if slices.Contains(format.Formats(), to) {
			return env.emitDocument(state, to)
		}
		if err := chooseRun(cmd, &state, options.Algorithm); err != nil {
			return err
		}
		return env.emitPicture(cmd.Context(), state, reader.remaining(*options), to, *pictureOnly)
	}
	return cmd
}

func (env Env) emitDocument(doc share.State, to format.Format) error {
	return env.emitFile(func(w io.Writer) ([]string, error) { return anyfile.Write(w, doc, string(to)) })
}

func (env Env) emitAnswer(ctx context.Context, in *model.Instance, options engine.Options, how anyfile.Showing, to format.Format) error {
	result, err := env.solve(ctx, in, options)
	if err != nil {
		return err
	}
	if result.Solution.Status == model.Infeasible {
		return errNegative
	}
	return env.emitFile(func(w io.Writer) ([]string, error) { return anyfile.WriteAnswer(w, in, result.Held, how, string(to)) })
}

func (env Env) emitFile(write func(io.Writer) (lost []string, err error)) error {
	var out strings.Builder
	lost, err := write(&out)
	if err != nil {
		return err
	}
	for _, loss := range lost {
		env.say("%s", loss)
	}
	return env.emit(out.String())
}
