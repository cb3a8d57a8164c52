package proof_test

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/core/solve"
	"wellspring/core/verify/proof"
	"wellspring/internal/tools/testcases"
)

// triangle has three sources of cost 1, and three demands that each lie between two of them.
func triangle(t testing.TB) (in *model.Instance, text string) {
	t.Helper()
	instance, err := os.ReadFile("testdata/v1/triangle.json")
	require.NoError(t, err)
	in, _, err = format.Read(instance)
	require.NoError(t, err)
	data, err := os.ReadFile("testdata/v1/triangle.proof.json")
	require.NoError(t, err)
	return in, string(data)
}

func check(t testing.TB, in *model.Instance, text string, bound float64) error {
	t.Helper()
	p, err := proof.Read([]byte(text))
	if err != nil {
		return err
	}
	return proof.Check(t.Context(), in, p, bound)
}

func TestAProofRestsOnTheMathematics(t *testing.T) {
	in, text := triangle(t)
	require.NoError(t, check(t, in, text, 2))
	in.Name, in.Nodes[0].Label, in.Nodes[1].X, in.Nodes[2].Cost = "renamed", "Mill", 70, 5
	require.NoError(t, check(t, in, text, 2), "a higher cost leaves it true")
	in.Nodes[0].Cost = 0.5
	assert.EqualError(t, check(t, in, text, 2), "part 0: the prices do not reach the bound")
}

func TestOtherWaysToShowTheSame(t *testing.T) {
	in, text := triangle(t)
	rows, _, _ := strings.Cut(text, `],
 "parts"`)
	for name, rest := range map[string]string{
		"rounding": `, {"rounding": {"sum": [[0, 1], [1, 1], [2, 1]], "divisor": 2}}], "parts": [{"bound": 2, "case": {"prices": [[3, 1]]}}]}`,
		"split": `], "parts": [{"bound": 2, "case": {"split": {"variable": 0, "at": 0,
			"below": {"prices": [[0, 1], [2, 1]]}, "above": {"prices": [[1, 1]]}}}}]}`,
		"narrowing": `], "parts": [{"bound": 2, "case": {"prices": [[0, 1]], "then": {"prices": [[1, 1], [2, 1]]}}}]}`,
	} {
		assert.NoError(t, check(t, in, rows+rest, 2), name)
	}
}

func TestErrorsNameTheCauseAndThePlace(t *testing.T) {
	in, text := triangle(t)
	for _, c := range [][3]string{
		{text, "", "the proof is empty or cut short"},
		{`"over": 2}}]}`, `"over": 2}}]} 1`, "something follows the proof's closing brace"},
		{`"version": 1`, `"version": 2, "new": 1`, "the proof's version is 2, and this checker knows version 1"},
		{`"over": 2`, `"ovre": 2`, `line 5 of the proof: json: unknown field "ovre"`},
		{`"over": 2`, `"over": 0.5`, `line 5 of the proof: "parts.case.over" cannot be a JSON number 0.5`},
		{`"bc", "b"`, `"bc", "x"`, `row 1: "x" is not a node`},
		{`"bc", "b"`, `"bc", "c"`, `row 1: "c" is listed twice`},
		{`["ca", "c"`, `["c"`, "row 2: the demand's end must be inside, and its start neither inside nor on the boundary"},
		{`"rows": [`, `"rows": [{}, `, "row 0: it must have exactly one of cut, entry, limit, partition and rounding"},
		{`"rows"`, `"roots": ["a"], "rows"`, "roots need an undirected augmentation with edge costs"},
		{`[2, 1]`, `[3, 1]`, "part 0: [3, 1] is not a row with a price of 0 or more"},
		{`[2, 1]`, `[2, -1]`, "part 0: [2, -1] is not a row with a price of 0 or more"},
		{`"bound": 2`, `"bound": 3`, "part 0: the prices do not reach the bound"},
		{`"bound": 2`, `"bound": 1.5`, "the proof shows a lower bound of 1.5, not 2"},
		{`"bound": 2`, `"bound": 1e999999999`, "part 0: its bound must be a number of at most 400 digits, with no sign or exponent"},
		{`"parts": [`, `"parts": [{"variables": [0, 0], "bound": 0, "case": {}}, `, "part 0: variable 0 is unknown, or is in a part already"},
		{`"bound": 2, "case": {`, `"bound": 3, "case": {"split": {"variable": 1, "at": 0, "below": {}, "above": {}}, `,
			"part 0: with variable 1 from 0 to 0: the prices do not reach the bound"},
	} {
		assert.EqualError(t, check(t, in, strings.Replace(text, c[0], c[1], 1), 2), c[2])
	}
	assert.Error(t, check(t, in, text, 2.000001))
	assert.Error(t, check(t, in, text, math.NaN()))
}

var number = regexp.MustCompile(`\d+`)

// spoil changes one number in a proof, which may be part of a node's id, or one value of the instance.
func spoil(chance *rand.Rand, in *model.Instance, text string) (*model.Instance, string) {
	in = in.Clone()
	node := &in.Nodes[chance.IntN(len(in.Nodes))]
	switch kind := chance.IntN(9); {
	case kind == 0:
		node.Cost = min(node.Cost, 9) / 2
	case kind == 1:
		node.Q, node.P, node.D = model.Inf, model.Inf, node.D/2
	case kind == 2:
		in.Edges = append(in.Edges, model.Edge{From: chance.IntN(len(in.Nodes)), To: chance.IntN(len(in.Nodes)), Count: 1})
	case kind == 3 && len(in.Candidates) > 0:
		c := &in.Candidates[chance.IntN(len(in.Candidates))]
		c.Cost, c.Force, c.Count = min(c.Cost, 9)/2, model.Free, c.Count+1
	case kind == 4 && len(in.Demands) > 0:
		in.Demands[chance.IntN(len(in.Demands))].R /= 2
	default:
		places := number.FindAllStringIndex(text, -1)
		at := places[chance.IntN(len(places))]
		was, _ := strconv.Atoi(text[at[0]:at[1]])
		text = text[:at[0]] + strconv.Itoa(max(0, was+chance.IntN(5)-2)) + text[at[1]:]
	}
	return in, text
}

var bounds = regexp.MustCompile(`"bound":[\d.]+`)

func TestNoSpoiltProofShowsAFalseBound(t *testing.T) {
	chance, passed, refused := rand.New(rand.NewPCG(1, 1)), 0, 0
	for name, in := range testcases.Feasible(40) {
		s, p, err := solve.Prove(t.Context(), in, solve.Options{Workers: 1})
		require.NoError(t, err, name)
		data, err := json.Marshal(p)
		require.NoError(t, err)
		for try := 0; try < 12 && s.Cost > 0; try++ {
			spoilt, text := spoil(chance, in, string(data))
			bound := s.Cost
			if try%3 == 0 { // ask for more than was proven
				bound += 0.05
				text = bounds.ReplaceAllString(text, `"bound":`+strconv.FormatFloat(bound, 'f', 6, 64))
			}
			if check(t, spoilt, text, bound) != nil {
				refused++
				continue
			}
			passed++
			optimum, _ := testcases.Optimum(spoilt)
			require.LessOrEqual(t, bound, optimum+1e-9, "%s: %s", name, text)
		}
	}
	assert.Greater(t, min(passed, refused), 200)
}

func FuzzCheck(f *testing.F) {
	in, text := triangle(f)
	f.Add(text, uint64(0))
	for name, in := range testcases.Feasible(6, testcases.General) {
		_, p, err := solve.Prove(f.Context(), in, solve.Options{Workers: 1})
		require.NoError(f, err, name)
		data, err := json.Marshal(p)
		require.NoError(f, err)
		seed, _ := strconv.ParseUint(number.FindString(name), 10, 64)
		f.Add(string(data), seed)
	}
	f.Fuzz(func(t *testing.T, text string, seed uint64) {
		for _, in := range []*model.Instance{in, testcases.Random(testcases.General, seed)} {
			if optimum, feasible := testcases.Optimum(in); feasible {
				require.Error(t, check(t, in, text, optimum+0.01))
			}
		}
	})
}
