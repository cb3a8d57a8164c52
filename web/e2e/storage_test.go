//go:build !js

package e2e_test

import (
	"os"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/storage"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/tools/browser"
)

const noLocalStorage = `Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }`

func TestStorageThatIsFullOrBlocked(t *testing.T) {
	for name, script := range map[string]string{
		"full": `IDBObjectStore.prototype.put = () => { throw new DOMException("The quota has been exceeded.", "QuotaExceededError"); };
		for (let i = 0, size = 1 << 22; size >= 1;) {
			try { localStorage.setItem("filler" + i++, "x".repeat(size)); } catch { size /= 2; }
		}`,
		"blocked": `for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
			Object.defineProperty(window, name, { get() { throw new DOMException("denied", "SecurityError"); } });
		}`,
	} {
		t.Run(name, func(t *testing.T) {
			p := browser.Serve(t).Open(linkTo(t, "", triangle...), browser.Before("try {"+script+"} catch {}"))
			p.Fill("#name", "Mine")
			p.WaitText("#notices", "would not store")
			p.WaitExact("#saved", "Not saved")
			expectWork(p)
			inspect(t, p, "storage-"+name)
			_, data := p.Download(func() { p.ClickText("#notices button", "Save as a file") })
			assert.Contains(t, string(data), `"Mine"`)
		})
	}
}

func TestMakingRoomStoresWhatWasRefused(t *testing.T) {
	p := browser.Serve(t).Open(linkTo(t, "", triangle...), browser.Before(noLocalStorage))
	quota := storage.OverrideQuotaForOriginParams{Origin: browser.Eval[string](p, "origin"), QuotaSize: new(1.0)}
	browser.Call(p, storage.OverrideQuotaForOrigin, quota)
	p.Reload() // the database learns of its quota when it is opened
	p.Fill("#name", "Mine")
	p.WaitText("#notices", "storage is full")
	quota.QuotaSize = nil
	browser.Call(p, storage.OverrideQuotaForOrigin, quota)
	p.WaitText("#saved", "Saved")
	p.WaitGone("#notices .trouble")
	expectWork(p.NewTab(""))
}

func TestDamagedStorageIsKeptAndReported(t *testing.T) {
	p := withWork(t, browser.Serve(t))
	p.Run(`localStorage.setItem("wellspring.drawing.torn", '{"version":1,"saved":9e12,"na');
		localStorage.setItem("wellspring.settings", "\0");
		sessionStorage.setItem("wellspring.open", "torn")`)
	p.Reload()
	p.WaitText("#notices", "damaged")
	expectWork(p)
	menu(p, "My drawings")
	inspect(t, p, "storage-damaged")
	_, data := p.Download(func() { p.ClickText("#stored-torn button", "Download") })
	assert.Contains(t, string(data), `"saved":9e12`)
}

func TestTwoTabsEditing(t *testing.T) {
	one := withWork(t, browser.Serve(t))
	two := one.NewTab("")
	expectWork(two)
	rename(two, "Two")
	rename(one, "One")
	one.WaitText("#notices", "Both versions are kept")
	assert.ElementsMatch(t, []string{"One", "Two"}, storedNames(one))
	two.Reload()
	two.WaitExact("#name", "Two")
}

func TestVersion1MovesToTheDatabase(t *testing.T) {
	old, err := os.ReadFile("../internal/store/testdata/v1.json")
	require.NoError(t, err)
	p := browser.Serve(t).Open("")
	p.Run("Object.assign(localStorage, " + string(old) + ")")
	p.Reload()
	p.WaitExact("#name", "Två öar")
	assert.Empty(t, browser.Eval[string](p, `localStorage["wellspring.drawing.first"] ?? ""`))
	p.Run("localStorage.clear()")
	p.NewTab("").WaitExact("#name", "Två öar")
}

func TestADrawingTooLargeForLocalStorageIsKept(t *testing.T) {
	p := withWork(t, browser.Serve(t), browser.Before(noLocalStorage))
	expectWork(p.NewTab(""))
}

func TestAnEditJustBeforeClosingIsKept(t *testing.T) {
	p := withWork(t, browser.Serve(t))
	p.Run(`IDBDatabase.prototype.transaction = () => ({ objectStore: () => ({ get: () => ({}) }) })`) // it never ends
	p.Fill("#name", "Last word")
	p.Reload()
	p.WaitExact("#name", "Last word")
}

func TestDeletingCanBeUndone(t *testing.T) {
	p := withWork(t, browser.Serve(t))
	for _, name := range []string{"Second", "Third"} {
		menu(p, "New drawing")
		rename(p, name)
	}
	menu(p, "My drawings")
	p.DoubleClickAt(p.Box(`[aria-label="Delete Third"]`).At(0.5, 0.5))
	p.WaitText("#deleted", "Third")

	p.Run(`document.querySelector('[aria-label="Delete Second"]').focus()`)
	for i := range 6 {
		browser.Call(p, input.DispatchKeyEvent, input.DispatchKeyEventParams{
			Type: "keyDown", Key: "Enter", Code: "Enter", WindowsVirtualKeyCode: 13, Text: "\r", AutoRepeat: new(i > 0),
		})
	}
	p.WaitText("#deleted", "Second")
	assert.Equal(t, []string{"Mine"}, p.Texts("#kept strong"))
	p.WaitText("#storage", "room for")
	inspect(t, p, "recently-deleted")

	p.Reload()
	expectWork(p)
	menu(p, "My drawings")
	p.ClickText("#deleted button", "Restore Third")
	p.ClickText("#deleted button", "Empty")
	inspect(t, p, "emptying")
	p.ClickText("#deleted button", "Erase 1 drawing")
	p.WaitGone("#deleted")
	_, backup := p.Download(func() { p.ClickText("#drawings button", "Back up all") })
	assert.Equal(t, 2, strings.Count(string(backup), "ws1."))

	elsewhere := browser.Serve(t).Open("", browser.Phone)
	menu(elsewhere, "My drawings")
	elsewhere.PickFile("backup.json", backup, func() { elsewhere.ClickText("#drawings button", "Restore a backup") })
	elsewhere.WaitText("#drawings", "Restored 2 drawings")
	assert.Equal(t, []string{"Third", "Mine"}, elsewhere.Texts("#kept strong"))
	inspect(t, elsewhere, "restored-phone")
}
