//go:build !js

package browser

import (
	"context"
	"maps"
	"os"
	"path/filepath"
	"slices"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"
)

// Screenshot returns the viewport as a PNG file.
func (p *Page) Screenshot() []byte {
	p.tb.Helper()
	p.Frames(2)
	return run(p, chromedp.CaptureScreenshot())
}

// SaveScreenshot writes the viewport to name.png in the folder that the setting
// SCREENSHOTS names. Without that setting it does nothing.
func (p *Page) SaveScreenshot(name string) {
	p.tb.Helper()
	if dir := os.Getenv("SCREENSHOTS"); dir != "" {
		require.NoError(p.tb, os.MkdirAll(dir, 0o750))
		require.NoError(p.tb, os.WriteFile(filepath.Join(dir, name+".png"), p.Screenshot(), 0o600))
	}
}

// allowClipboard answers yes where the browser would ask the user.
func (p *Page) allowClipboard() {
	p.tb.Helper()
	for _, name := range []string{"clipboard-read", "clipboard-write"} {
		callBrowser(p, cdpbrowser.SetPermission, cdpbrowser.SetPermissionParams{
			Permission: &cdpbrowser.PermissionDescriptor{Name: name},
			Setting:    cdpbrowser.PermissionSettingGranted,
			Origin:     p.site.origin,
		})
	}
}

// Clipboard returns the text on the clipboard.
func (p *Page) Clipboard() string {
	p.tb.Helper()
	return Eval[string](p, "navigator.clipboard.readText()")
}

// SetClipboard puts text on the clipboard, for Press("Ctrl+v").
func (p *Page) SetClipboard(text string) {
	p.tb.Helper()
	p.Run("navigator.clipboard.writeText(" + Quote(text) + ")")
}

// Download calls trigger, and returns the name and contents of the file that the page then saves.
func (p *Page) Download(trigger func()) (string, []byte) {
	p.tb.Helper()
	dir := p.tb.TempDir()
	callBrowser(p, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior: cdpbrowser.SetDownloadBehaviorBehaviorAllow, DownloadPath: dir, EventsEnabled: new(true),
	})
	ctx, cancel := context.WithTimeout(p.tab, patience)
	defer cancel()
	progress := chromedp.BrowserEvents(ctx, cdpbrowser.DownloadProgress)
	trigger()
	for event, err := range progress {
		require.NoError(p.tb, err, "waiting for a download")
		if event.State != cdpbrowser.DownloadProgressStateInProgress {
			break
		}
	}
	saved, err := os.ReadDir(dir)
	require.NoError(p.tb, err)
	require.Len(p.tb, saved, 1, "files downloaded")
	contents, err := os.ReadFile(filepath.Join(dir, saved[0].Name()))
	require.NoError(p.tb, err)
	return saved[0].Name(), contents
}

// file writes a file that lasts as long as the test, and returns its path.
func (p *Page) file(name string, contents []byte) string {
	p.tb.Helper()
	path := filepath.Join(p.tb.TempDir(), name)
	require.NoError(p.tb, os.WriteFile(path, contents, 0o600))
	return path
}

// PickFile calls trigger, and answers the file picker that it opens with the given file.
func (p *Page) PickFile(name string, contents []byte, trigger func()) {
	p.tb.Helper()
	Call(p, page.SetInterceptFileChooserDialog, page.SetInterceptFileChooserDialogParams{Enabled: true})
	opened := run(p, chromedp.WaitEvent(page.FileChooserOpened, nil, chromedp.Func(func(context.Context, *chromedp.Target) error {
		trigger()
		return nil
	})))
	Call(p, dom.SetFileInputFiles, dom.SetFileInputFilesParams{Files: []string{p.file(name, contents)}, BackendNodeID: opened.BackendNodeID})
}

// DropFiles drags files, given by name, in from outside the browser and drops them on a point.
func (p *Page) DropFiles(files map[string]string, at Point) {
	p.tb.Helper()
	const copying = 1
	data := &input.DragData{Items: []*input.DragDataItem{}, DragOperationsMask: copying}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		data.Files = append(data.Files, p.file(name, []byte(files[name])))
	}
	for _, kind := range []input.DispatchDragEventType{
		input.DispatchDragEventTypeDragEnter, input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop,
	} {
		Call(p, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: at.X, Y: at.Y, Data: data})
	}
}
