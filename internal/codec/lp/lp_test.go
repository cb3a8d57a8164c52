package lp_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/lp"
	"wellspring/internal/tools/testcases"
)

func TestTwoNodes(t *testing.T) {
	in := model.New()
	in.Nodes = []model.Node{{ID: "mill\n", Cost: 2.5, Q: model.Inf, P: 1}, {ID: "b", Cost: 4, P: 2, D: 2}}
	in.Edges = []model.Edge{{From: 0, To: 1, Count: 1}}
	var out strings.Builder
	require.NoError(t, lp.Write(&out, in))
	_, program, _ := strings.Cut(out.String(), "empty sum.\n")
	assert.Equal(t, `\ s1: node "mill\n" is a source
\ s2: node "b" is a source
Minimize
 cost: + 2.5 s1 + 4 s2 + 0 none
Subject To
 r1: + none = 0
\ demand 1: 2 to node "b"
 r2: + f1_1 <= 1
 r3: + g1_1 - s1 <= 0
 r4: + g1_1 - f1_1 = 0
 r5: + g1_2 - 2 s2 <= 0
 r6: + f1_1 + g1_2 = 2
Bounds
 none = 0
 0 <= s1 <= 1
 0 <= s2 <= 1
Generals
 none
 s1
 s2
End
`, program)
}

func TestAHugeProgramIsRefused(t *testing.T) {
	in := model.New()
	for v := range 3000 {
		in.Nodes = append(in.Nodes, model.Node{ID: strconv.Itoa(v), D: 1})
	}
	var out strings.Builder
	assert.ErrorContains(t, lp.Write(&out, in), "about 9000000 variables")
	assert.Empty(t, out.String())
}

func TestCBCFindsTheOptimum(t *testing.T) {
	cbc, err := exec.LookPath("cbc")
	if testing.Short() || err != nil && os.Getenv("CI") == "" {
		t.Skip("this takes cbc, and is left out by -short")
	}
	require.NoError(t, err)
	for name, in := range testcases.Each(8) {
		program, solution := filepath.Join(t.TempDir(), "program.lp"), filepath.Join(t.TempDir(), "solution")
		var out bytes.Buffer
		require.NoError(t, lp.Write(&out, in))
		require.NoError(t, os.WriteFile(program, out.Bytes(), 0o600))
		require.NoError(t, exec.CommandContext(t.Context(), cbc, program, "solve", "solution", solution).Run())
		answer, err := os.ReadFile(solution)
		require.NoError(t, err, name)

		optimum, feasible := testcases.Optimum(in)
		if !feasible {
			assert.Contains(t, strings.ToLower(string(answer)), "infeasible", name)
			continue
		}
		var cost float64
		_, err = fmt.Sscanf(string(answer), "Optimal - objective value %g", &cost)
		require.NoError(t, err, "%s: %s", name, answer)
		assert.InDelta(t, optimum, cost, 1e-6, name)
	}
}
