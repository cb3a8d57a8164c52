package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"time"

	"wellspring/core/model"
	"wellspring/core/verify/proof"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/engine"
)

// writeProof proves a result's lower bound into a file, and returns the value of the key "proof".
func (env Env) writeProof(ctx context.Context, in *model.Instance, result *engine.Result, limit time.Duration, path string) (string, error) {
	ctx, stop := interruptible(ctx)
	defer stop()
	status := env.startStatus()
	status.set("making the proof")
	claimed := result.Solution.LowerBound
	p, err := result.Prove(ctx, in, limit)
	status.stop()
	var data []byte
	if err == nil {
		data, err = json.Marshal(p)
	}
	if err == nil && len(data) >= proof.MaxBytes {
		err = fmt.Errorf("%w: it would be larger than %d MB", engine.ErrNoProof, proof.MaxBytes>>20)
	}
	if err != nil {
		env.say("%s is not written, since %v.", path, err)
		return "none", nil
	}
	if err := os.WriteFile(path, append(data, '\n'), 0o666); err != nil {
		return "none", fmt.Errorf("the proof cannot be written: %w", err)
	}
	if result.Solution.LowerBound < claimed {
		env.say("The solver's lower bound is %s, but there was no time to prove all of it.", words.Bound(claimed))
	}
	env.say("%s holds a checked proof that no answer costs less than %s.", path, least(result.Solution))
	return "checked", nil
}

// least writes a solution's lower bound.
func least(s *model.Solution) string {
	if s.LowerBound == s.Cost {
		return words.Number(s.Cost)
	}
	return words.Bound(s.LowerBound)
}

func (env Env) readProof(arg string) (*proof.Proof, error) {
	doc, err := env.open(arg)
	if err != nil {
		return nil, err
	}
	text, err := doc.text()
	if err != nil {
		return nil, err
	}
	p, err := proof.Read([]byte(text))
	if err != nil {
		return nil, doc.wrapError(err)
	}
	return p, nil
}

// sameFile reports whether two paths name one existing file.
func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}
