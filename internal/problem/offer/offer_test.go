package offer_test

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/text"
	"wellspring/internal/problem/offer"
)

func haversine(a, b model.Node) float64 {
	const radian = math.Pi / 180
	lat, lon := math.Sin((a.Lat-b.Lat)*radian/2), math.Sin((a.Lon-b.Lon)*radian/2)
	return 2 * 6371 * math.Asin(math.Sqrt(lat*lat+math.Cos(a.Lat*radian)*math.Cos(b.Lat*radian)*lon*lon))
}

func TestOffersAreThoseOfAComparisonOfAllPairs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20 {
		in := model.New()
		for v := range 30 {
			n := model.NewNode(strconv.Itoa(v))
			n.Lon, n.Lat, n.Located = 360*random.Float64()-180, 180*random.Float64()-90, true
			in.Nodes = append(in.Nodes, n)
		}
		in.Edges = []model.Edge{{From: 1, To: 0, Count: 1}}
		for _, rule := range []offer.Rule{{}, {Nearest: 3}, {Within: 4000}} {
			want, got := map[[2]int]float64{}, map[[2]int]float64{}
			for u, from := range in.Nodes {
				order := random.Perm(len(in.Nodes))
				slices.SortFunc(order, func(v, w int) int { return cmp.Compare(haversine(from, in.Nodes[v]), haversine(from, in.Nodes[w])) })
				for rank, v := range order[1:] {
					if km := haversine(from, in.Nodes[v]); (rule.Nearest == 0 || rank < rule.Nearest) && (rule.Within == 0 || km <= rule.Within) {
						want[[2]int{min(u, v), max(u, v)}] = max(1, math.Round(km))
					}
				}
			}
			delete(want, [2]int{0, 1})
			out, _, err := offer.Add(in, rule)
			require.NoError(t, err)
			for _, c := range out.Candidates {
				got[[2]int{min(c.From, c.To), max(c.From, c.To)}] += c.Cost
			}
			assert.Equal(t, want, got, "%+v", rule)
		}
	}
}

func TestLinksAtAGuessedPlaceAreNotFree(t *testing.T) {
	in, err := text.Parse("a at 0,0\nb at 300,0\nc at 300,400\nd at 310,400\nleft\nright\na -- b -- c -- d\nleft -- b -- right")
	require.NoError(t, err)
	out, report, err := offer.Add(in, offer.Rule{Within: 425})
	require.NoError(t, err)
	costs := map[string]float64{}
	for _, c := range out.Candidates {
		costs[out.Nodes[c.From].ID+" "+out.Nodes[c.To].ID] = c.Cost
	}
	assert.Equal(t, map[string]float64{"b d": 400, "a left": 424, "a right": 424, "left right": 424}, costs, "both are guessed to be at b, give or take 300")
	assert.Equal(t, "left, right", report.Guessed)
	assert.Contains(t, report.Assumed[0], "an error of 300 units")
}

func TestAnOfferSaysWhatItChangesOfTheProblem(t *testing.T) {
	for line, said := range map[string]string{"costs: node": "no longer those of the nodes", "candidates: any": "no longer any edge"} {
		in, err := text.Parse("problem: augmentation\n" + line + "\na at 0,0\nb at 9,0")
		require.NoError(t, err)
		_, report, err := offer.Add(in, offer.Rule{})
		require.NoError(t, err)
		assert.Contains(t, strings.Join(report.Assumed, " "), said)
	}
}
