package store_test

import (
	"encoding/json"
	"errors"
	"maps"
	"math/rand/v2"
	"os"
	"testing"
	"time"

	"wellspring/core/model"
	"wellspring/internal/codec/stored"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/codec/share"
	"wellspring/internal/codec/text"
	"wellspring/web/internal/store"
)

// The file is a browser's storage as version 1 left it. It must never be changed.
func TestVersion1StaysReadable(t *testing.T) {
	data, err := os.ReadFile("testdata/v1.json")
	require.NoError(t, err)
	var backend store.Memory
	require.NoError(t, json.Unmarshal(data, &backend))
	db := newDatabase()
	s := db.open(backend)

	assert.Equal(t, store.Settings{Theme: "dark", Snap: true}, s.Settings())
	assert.Empty(t, backend["wellspring.drawing.first"], "it has moved to the database")
	s = db.open(backend)
	kept, _ := s.List()
	require.Equal(t, []store.Entry{{ID: "first", Name: "Två öar", Nodes: 2, Saved: time.UnixMilli(1_797_750_000_000)}}, kept)
	state, _, err := s.Load("first")
	require.NoError(t, err)
	in, err := text.Parse("name: \"Två öar\"\na \"Depot\" cost=2.5 q=1 p=2 force=in at -40,0\nb d=2 at 120,60\na -- b x2")
	require.NoError(t, err)
	assert.Equal(t, share.State{Instance: in, Drawn: true, Algorithm: "greedy", Step: -1, Reductions: []share.Reduction{{Name: "rooted"}}}, state)
}

func TestWhatCannotBeReadIsListedAndLeftAlone(t *testing.T) {
	for raw, cause := range map[string]string{
		`{"version":1,"link":"ws1.`:     "damaged",
		`{"version":1,"link":"ws1.00"}`: "damaged",
		`{"version":2,"link":[]}`:       "newer Wellspring (format 2)",
	} {
		local, db := store.Memory{"wellspring.drawing.x": raw, "wellspring.settings": "[", "other.site": "1"}, newDatabase()
		s := db.open(local)
		assert.Len(t, names(s), 1)
		assert.Zero(t, s.Settings())
		_, _, err := s.Load("x")
		assert.ErrorContains(t, err, cause)

		ref := &store.Ref{ID: "x"}
		db.save(s, ref, "Mine", 1)
		db.answer()
		assert.NotEqual(t, "x", ref.ID)
		assert.Equal(t, raw, db.Memory["wellspring.drawing.x"])
		assert.Equal(t, "1", local["other.site"])
	}
}

// database answers only when told to, as IndexedDB answers later.
type database struct {
	store.Memory
	asked []func()
	full  bool
	now   time.Time
}

func newDatabase() *database {
	return &database{Memory: store.Memory{}, now: time.Unix(1_800_000_000, 0)}
}

func (db *database) Set(key, value string) error {
	if db.full {
		return errors.New("full")
	}
	return db.Memory.Set(key, value)
}

func (db *database) All(then func(map[string]string, error)) {
	db.asked = append(db.asked, func() { store.Immediate{Backend: db}.All(then) })
}

func (db *database) Update(key string, change func(string) string, then func(error)) {
	db.asked = append(db.asked, func() { store.Immediate{Backend: db}.Update(key, change, then) })
}

func (db *database) answerOne() {
	if len(db.asked) > 0 {
		next := db.asked[0]
		db.asked = db.asked[1:]
		next()
	}
}

func (db *database) answer() {
	for len(db.asked) > 0 {
		db.answerOne()
	}
}

// open is a new tab.
func (db *database) open(local store.Backend) *store.Store {
	s := store.New(local, db)
	s.Refresh(func() {})
	db.answer()
	return s
}

// save stores a drawing of one node, which its cost tells from others.
func (db *database) save(s *store.Store, ref *store.Ref, name string, cost float64) {
	in := model.New()
	in.Name, in.Nodes = name, []model.Node{model.NewNode("a")}
	in.Nodes[0].Cost, db.now = cost, db.now.Add(time.Second)
	s.Save(ref, share.State{Instance: in}, db.now)
}

func names(s *store.Store) (all []string) {
	kept, _ := s.List()
	for _, e := range kept {
		all = append(all, e.Name)
	}
	return all
}

func TestOldEntriesStayUntilTheDatabaseHasThem(t *testing.T) {
	local, db := store.Memory{}, newDatabase()
	db.save(store.New(local, nil), new(store.Ref), "Old", 1)
	before := maps.Clone(local)

	db.full = true
	s := db.open(local)
	assert.Equal(t, before, local)
	assert.Equal(t, []string{"Old"}, names(s))
	assert.False(t, s.AtRisk())

	db.full = false
	assert.Equal(t, []string{"Old"}, names(db.open(local)))
	assert.Equal(t, before, db.Memory)
	assert.Equal(t, []string{"wellspring.stored"}, local.Keys())
}

func TestASaveAfterTheClockWasPutBackIsKept(t *testing.T) {
	local, db, ref := store.Memory{}, newDatabase(), new(store.Ref)
	s := db.open(local)
	db.save(s, ref, "Before", 1)
	db.now = db.now.Add(-time.Hour)
	db.save(s, ref, "After", 2)
	db.answer()
	assert.Equal(t, []string{"After"}, names(db.open(local)))
}

func TestTheCopiesThatTabsLeaveHaveNamesThatDiffer(t *testing.T) {
	local, db, first := store.Memory{}, newDatabase(), new(store.Ref)
	db.save(db.open(local), first, "Plan", 1)
	var saves []func()
	for cost := range 3 {
		tab := db.open(local)
		_, ref, err := tab.Load(first.ID)
		require.NoError(t, err)
		saves = append(saves, func() { db.save(tab, ref, "Plan", float64(cost+2)) })
	}
	for _, save := range saves {
		save()
		db.answer()
	}
	assert.ElementsMatch(t, []string{"Plan", "Plan (other tab)", "Plan (other tab 2)"}, names(db.open(local)))
}

// Tabs open one drawing and save it in any order, while the database lags or is full, and then all close
// at once. The last save of each must be there in the next visit, unless the tab knew it to be at risk.
func TestNoTabLosesItsLastSave(t *testing.T) {
	for seed := range uint64(500) {
		r := rand.New(rand.NewPCG(seed, 0))
		local, db, first := store.Memory{}, newDatabase(), new(store.Ref)
		db.save(db.open(local), first, "Plan", 0)
		var tabs [3]*store.Store
		var refs [3]*store.Ref
		var last [3]float64
		for i := range tabs {
			tabs[i] = db.open(local)
			_, refs[i], _ = tabs[i].Load(first.ID)
		}
		for step := range 20 {
			switch i := r.IntN(3); r.IntN(7) {
			case 0, 1:
				last[i] = float64(step + 1)
				db.save(tabs[i], refs[i], "Plan", last[i])
			case 2:
				db.full = !db.full
			case 3:
				tabs[i].Retry()
			case 4:
				tabs[i].Refresh(func() {})
			default:
				db.answerOne()
			}
		}
		db.asked, db.full = nil, false
		next, costs := db.open(local), []float64{0}
		kept, _ := next.List()
		for _, e := range kept {
			state, _, err := next.Load(e.ID)
			require.NoError(t, err)
			costs = append(costs, state.Instance.Nodes[0].Cost)
		}
		for i, tab := range tabs {
			if !tab.AtRisk() {
				require.Contains(t, costs, last[i], "seed %d", seed)
			}
		}
	}
}

func TestDeletedDrawingsStayUntilTheyAreErased(t *testing.T) {
	local, db, ref := store.Memory{}, newDatabase(), new(store.Ref)
	s := db.open(local)
	db.save(s, ref, "Plan", 1)
	s.Delete(ref.ID, db.now)
	db.asked = nil // the page closes at once

	s = db.open(local)
	assert.Empty(t, names(s))
	s.Erase(db.now.Add(-time.Hour))
	s.Undelete(ref.ID)
	db.answer()
	assert.Equal(t, []string{"Plan"}, names(db.open(local)))

	other := db.open(local)
	s.Delete(ref.ID, db.now)
	db.answer()
	db.save(other, ref, "Plan", 2)
	s.Erase(db.now)
	db.answer()
	assert.Equal(t, []string{"Plan"}, names(s), "another tab has saved it since")

	s.Delete(ref.ID, db.now)
	s.Erase(db.now)
	db.answer()
	assert.Empty(t, db.Memory)
	assert.Empty(t, local)
}

func TestRestoringABackupOverwritesNothing(t *testing.T) {
	db, plan := newDatabase(), new(store.Ref)
	s := db.open(store.Memory{"wellspring.drawing.torn": `{"name":"Torn","li`})
	db.save(s, plan, "Plan", 1)
	db.save(s, new(store.Ref), "Sketch", 2)
	files := s.Backup()
	require.Len(t, files, 1)
	drawings, err := stored.ParseBackup(string(files[0]))
	require.NoError(t, err)

	elsewhere := newDatabase().open(store.Memory{})
	assert.Equal(t, 3, elsewhere.Restore(drawings))
	assert.Equal(t, s.Raw("torn"), elsewhere.Raw("torn"))
	assert.Equal(t, names(s), names(elsewhere))

	db.save(s, plan, "Plan", 3)
	assert.Equal(t, 1, s.Restore(drawings))
	assert.Zero(t, s.Restore(drawings))
	assert.ElementsMatch(t, []string{"", "Plan", "Sketch", "Plan (from backup)"}, names(s))
}
