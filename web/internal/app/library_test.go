package app_test

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"wellspring/web/internal/notice"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/web/internal/demo"
	"wellspring/web/internal/store"
)

func (s *session) rename(name string) {
	s.fill("name", name)
	s.wait(time.Second)
}

func names(backend store.Backend) []string {
	var all []string
	stored := store.New(backend, nil)
	stored.Refresh(func() {})
	kept, _ := stored.List()
	for _, e := range kept {
		all = append(all, e.Name)
	}
	return all
}

func TestTheFirstVisitOpensAnExampleAndStoresNothing(t *testing.T) {
	lasting := store.Memory{}
	s := newSession(t, lasting, "")
	s.wait(time.Second)
	assert.Equal(t, demo.FirstVisit().Title, s.Editor.Title())
	assert.NotEmpty(t, s.answer())
	assert.Empty(t, lasting)
}

func TestALinkNeverOverwritesWork(t *testing.T) {
	lasting := store.Memory{}
	newSession(t, lasting, "").rename("Mine")
	before := maps.Clone(lasting)

	s := newSession(t, lasting, linkTo(t, triangle...))
	s.wait(time.Second)
	assert.Equal(t, before, lasting)
	s.rename("Theirs")
	assert.ElementsMatch(t, []string{"Mine", "Theirs"}, names(lasting))
	assert.Empty(t, s.fragment, "a reload would bring back the link as it came")
}

func TestTwoTabsKeepBothVersions(t *testing.T) {
	lasting := store.Memory{}
	one := newSession(t, lasting, "")
	one.rename("Shared")
	two := newSession(t, lasting, "")
	require.Equal(t, "Shared", two.Editor.Title())
	one.rename("One")
	two.rename("Two")
	assert.Contains(t, two.notices(), "Both versions are kept")
	one.rename("One again")
	assert.ElementsMatch(t, []string{"One again", "Two"}, names(lasting))
}

type full struct {
	store.Memory
	refuses bool
}

func (f *full) Set(key, value string) error {
	if f.refuses {
		return errors.New("quota exceeded")
	}
	return f.Memory.Set(key, value)
}

func TestFullStorageIsReportedAndRecoversLater(t *testing.T) {
	lasting := &full{Memory: store.Memory{}}
	s := newSession(t, lasting, "")
	s.rename("Fits")
	lasting.refuses = true
	s.rename("Too much")
	assert.Contains(t, s.notices(), "quota exceeded")
	assert.Equal(t, "Not saved", s.byID("saved").Text())
	assert.Equal(t, []string{"Fits"}, names(lasting))

	s.click("Save as a file")
	in, _, err := format.Read(s.files["Too-much.json"])
	require.NoError(t, err)
	assert.Equal(t, s.Editor.Drawing(), in)

	lasting.refuses = false
	s.rename("Room again")
	assert.Equal(t, []string{"Room again"}, names(lasting))
	assert.Equal(t, "Saved in this browser", s.byID("saved").Text())
}

func TestAFailedImportLeavesTheDrawing(t *testing.T) {
	s := opened(t, triangle...)
	start := s.Editor.Drawing()
	s.open("cut.json", `{"nodes": [{"id": "a"},`)
	assert.Contains(t, s.notices(), "Reading cut.json failed")
	assert.Contains(t, s.notices(), "line 1")
	assert.False(t, s.Library.Admit("huge.gml", format.MaxBytes+1))
	assert.Same(t, start, s.Editor.Drawing())
}

func TestEachRefusedDrawingHasItsNotice(t *testing.T) {
	lasting := &full{Memory: store.Memory{}}
	s := newSession(t, lasting, "")
	s.rename("Fits")
	lasting.refuses = true
	for _, name := range []string{"Second", "Third"} {
		s.click("Menu", "New drawing")
		s.rename(name)
		assert.Contains(t, s.notices(), "would not store “"+name+"”")
	}
	s.click("Menu", "My drawings")
	kept, _ := s.Library.Entries()
	s.do(func() { s.Library.OpenStored(kept[2].ID) })
	assert.Equal(t, "Saved in this browser", s.byID("saved").Text())
	s.click("Save as a file", "Save as a file")
	assert.ElementsMatch(t, []string{"Second.json", "Third.json"}, slices.Collect(maps.Keys(s.files)))

	lasting.refuses = false
	s.wait(6 * time.Second)
	assert.ElementsMatch(t, []string{"Fits", "Second", "Third"}, names(lasting))
	assert.False(t, s.Library.AtRisk())
}

func TestADeletedDrawingIsKeptForThirtyDays(t *testing.T) {
	lasting := store.Memory{}
	s := newSession(t, lasting, "")
	s.rename("Old")
	s.click("Menu", "My drawings", "Delete Old")
	assert.Empty(t, names(lasting))
	assert.Empty(t, s.byID("saved").Text())
	s.click("Restore Old")
	assert.Equal(t, []string{"Old"}, names(lasting))

	s.click("Delete Old", "Empty…", "Keep")
	returnAfter := func(days int) {
		s.now = s.now.AddDate(0, 0, days)
		s.do(func() { s.Library.Begin(func() string { return "" }, func() {}) })
	}
	returnAfter(29)
	assert.NotEmpty(t, lasting)
	returnAfter(2)
	assert.Empty(t, lasting)
}

func TestADownloadedDrawingAndABackupOpenAgain(t *testing.T) {
	s := opened(t, triangle...)
	s.fill("algorithm", "biset")
	s.rename("Mine")
	s.click("Menu", "My drawings", "Download Mine", "Back up all")

	other := newSession(t, store.Memory{}, "")
	other.open("Mine.wellspring.txt", string(s.files["Mine.wellspring.txt"]))
	assert.Equal(t, s.Screen(), other.Screen())

	lasting := store.Memory{}
	other = newSession(t, lasting, "")
	backup := string(s.files["wellspring-backup-"+s.now.Format(time.DateOnly)+".json"])
	other.open("cut.json", backup[:len(backup)-20])
	assert.Contains(t, other.notices(), "cut off")
	other.open("backup.json", backup)
	assert.Equal(t, "Restored 1 drawing from backup.json.", other.byID("shelf-said").Text())
	assert.Equal(t, []string{"Mine"}, names(lasting))
}

func TestTheUserPicksWhereAFileLeavesDoubt(t *testing.T) {
	s := opened(t, triangle...)
	s.open("routes.csv", "Feeder,Consumer\nmill,farm\nfarm,well\n")
	s.click("It names the columns")
	s.fill("column-from", "1")
	s.click("Open as edges")
	assert.Equal(t, []string{"farm", "mill", "well"}, s.ids())

	s.open("cover.txt", "1 2\n5 3\n2 1 2\n")
	s.click("Open as a set cover of OR-Library")
	assert.Equal(t, "3 optimal", s.answer())
}

func TestANoticeGoesWithItsDrawing(t *testing.T) {
	s := opened(t, triangle...)
	s.open("towns.csv", "from,to\nUlm,Hof\n")
	s.do(func() {
		s.Shell.Notices.Post(notice.Notice{Text: "Set aside.", Offers: []notice.Offer{{Label: "Bring them back"}}})
	})
	s.click("Menu", "New drawing")
	assert.Empty(t, s.notices())
}

func TestGeneratorsAreSeeded(t *testing.T) {
	s := opened(t, triangle...)
	generate := func(seed string) []model.Node {
		s.click("Menu", "Generate")
		s.fill("spec-seed", seed)
		s.click("Generate")
		return s.Editor.Drawing().Nodes
	}
	first := generate("7")
	assert.Len(t, first, 24)
	assert.NotEqual(t, first, generate("8"))
	assert.Equal(t, first, generate("7"))
}

func TestALinkWithoutPositionsShowsNoAnswerButItsOwn(t *testing.T) {
	s := opened(t, triangle...)
	seen := map[string]bool{}
	s.event(func() { s.Library.OpenLink(linkTo(t, "x cost=7 d=1")) })
	for ; s.busy(); s.hear() {
		seen[s.answer()] = true
		assert.False(t, s.Solver.Busy() && len(s.Editor.Drawing().Nodes) == 0, "the stand-in is being solved")
	}
	seen[s.answer()] = true
	assert.Equal(t, map[string]bool{"": true, "7 optimal": true}, seen)
}

func TestADemosLinkKeepsItsLesson(t *testing.T) {
	s := opened(t, triangle...)
	d := demo.FirstVisit()
	s.do(func() { s.Library.OpenDemo(d) })
	assert.Equal(t, d.Lesson, newSession(t, store.Memory{}, s.fragment).byID("lesson").Text())
}

func TestAFilesReportKeepsGuessesInSight(t *testing.T) {
	s := opened(t, triangle...)
	s.open("towns.csv", "id,cost,colour\nK\xf6ln,2,red\n")
	require.Len(t, s.Shell.Notices.Shown, 1)
	assert.Contains(t, strings.Join(s.Shell.Notices.Shown[0].Details, " "), "Köln")
	assert.Contains(t, strings.Join(s.Shell.Notices.Shown[0].Folded, " "), "colour")
}

func TestBackFromALinkReturnsToOnesOwnDrawing(t *testing.T) {
	s := newSession(t, store.Memory{}, "")
	s.fill("name", "Mine") // not yet saved when the link comes
	link := linkTo(t, triangle...)
	s.do(func() { s.Library.Navigate(link) })
	assert.Equal(t, link, "#"+s.fragment)
	s.do(func() { s.Library.Navigate("") })
	assert.Equal(t, "Mine", s.Editor.Title())
}

func TestALinkThatIsGivenUpLeavesNoBlankDrawing(t *testing.T) {
	s := newSession(t, store.Memory{}, "")
	s.rename("Mine")
	s.event(func() { s.Library.Navigate(linkTo(t, "x cost=7 d=1")) })
	s.click("Cancel")
	assert.Equal(t, "Mine", s.Editor.Title())
	assert.Empty(t, s.fragment)
}

func TestAFileThatComesWhileALinkIsPlacedOpens(t *testing.T) {
	s := opened(t, triangle...)
	s.event(func() { s.Library.Navigate(linkTo(t, "x cost=7 d=1")) })
	s.open("towns.csv", "id,cost,d\nUlm,2,1\n")
	assert.Equal(t, "towns", s.Editor.Title())
	assert.Equal(t, "2 optimal", s.answer())
}

func TestTryingAnAlgorithmStoresNoCopyOfAnExample(t *testing.T) {
	lasting := store.Memory{}
	s := newSession(t, lasting, "")
	s.fill("algorithm", "exact")
	s.wait(time.Second)
	assert.Empty(t, lasting)
	s.rename("Mine")
	s.fill("algorithm", "biset")
	s.wait(time.Second)
	assert.Equal(t, "biset", newSession(t, lasting, "").Solver.Algorithm)
}
