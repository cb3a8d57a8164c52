package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
	"wellspring/internal/engine"
	"wellspring/internal/share"
)

// document is what an argument such as FILE stands for.
type document struct {
	name string // for messages
	data []byte
}

// open reads a file, or standard input for "-". A link stands for itself.
func (env Env) open(arg string) (document, error) {
	doc, from := document{name: "standard input"}, env.In
	if arg != "-" {
		file, err := os.Open(arg)
		if err != nil && share.Looks(arg) {
			return document{"the link", []byte(arg)}, nil
		}
		doc.name = arg
		if err != nil {
			return doc, doc.blame(err)
		}
		defer file.Close()
		from = file
	}
	data, err := io.ReadAll(io.LimitReader(from, input.MaxBytes+1))
	if len(data) > input.MaxBytes {
		err = input.ErrTooLarge
	}
	doc.data = data
	return doc, doc.blame(err)
}

// blame puts the document's name before an error, if there is one.
func (doc document) blame(err error) error {
	if err == nil {
		return nil
	}
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		err = onPath.Err
	}
	return fmt.Errorf("%s: %w", doc.name, err)
}

// text is the document in UTF-8, whatever its encoding.
func (doc document) text() (string, error) {
	text, _, err := input.Decode(doc.data)
	return text, doc.blame(err)
}

// reader reads an instance, and changes it as its flags say.
type reader struct {
	env          Env
	parse        func([]byte) (*model.Instance, format.Report, error)
	demand       *int
	connectivity model.Connectivity
	capDemands   bool
}

// newReader gives cmd the flags of every command that reads an instance.
func (env Env) newReader(cmd *cobra.Command) *reader {
	r := &reader{env: env, parse: format.Read}
	cmd.Flags().Var(&parsed{"", "K", func(text string) error {
		demand, err := value.ParseCount(text)
		r.demand = &demand
		return err
	}}, "demand", "how many paths each node must receive (d), or each demand pair (r)")
	choiceFlag(cmd, &r.connectivity, "connectivity", "which paths count as independent", model.Connectivities())
	cmd.Flags().BoolVar(&r.capDemands, "cap-demands", false, "lower impossible demands to what can be met")
	return r
}

func (r *reader) read(ctx context.Context, arg string) (*model.Instance, error) {
	doc, err := r.env.open(arg)
	if err != nil {
		return nil, err
	}
	in, report, err := r.parse(doc.data)
	if err != nil {
		return nil, doc.blame(err)
	}
	for _, note := range report.Notes {
		r.env.say("%s (%s): %s", doc.name, report.Format, note)
	}
	if r.connectivity != "" {
		in.Connectivity = r.connectivity
	}
	if r.demand != nil {
		setDemands(in, *r.demand)
	}
	if !r.capDemands {
		return in, nil
	}
	in, lowered, err := engine.CapDemands(ctx, in)
	if err == nil {
		r.env.say("--cap-demands lowered %s to what can be met.", input.Count(lowered, "impossible demand"))
	}
	return in, err
}

func setDemands(in *model.Instance, demand int) {
	if in.Problem == model.Augmentation {
		for i := range in.Demands {
			in.Demands[i].R = demand
		}
		return
	}
	for i := range in.Nodes {
		in.Nodes[i].D = demand
	}
}
