//go:build !js

package browser

import (
	"bytes"
	"image/png"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const playground = `<!doctype html><html lang="en"><title>Playground</title>
<meta name="viewport" content="width=device-width">
<div id="pad" style="height: 300px; touch-action: none"></div>
<input id="field" value="old"> <select><option>a<option value="2">b</select> <input type="file">
<button onclick="seen.push('Saved')">Save as</button>
<button onclick="Object.assign(document.createElement('a'), {href: window.URL.createObjectURL(new Blob(['text'])), download: 'out.txt'}).click()">Save</button>
<script>
const seen = [];
const note = (type, describe) => addEventListener(type, e => seen.push(describe(e)), {passive: false});
for (const type of ["pointerdown", "pointerup"]) note(type, e => [type, e.pointerType, e.clientX, e.shiftKey].join(" "));
note("dblclick", e => "dblclick");
note("wheel", e => "wheel " + e.deltaY);
note("keydown", e => "key " + e.key + (e.ctrlKey ? " ctrl" : ""));
note("change", e => "change " + (e.target.files?.[0].name ?? e.target.value));
ondragover = e => e.preventDefault();
ondrop = async e => { e.preventDefault(); seen.push("drop " + await e.dataTransfer.files[0].text()) };
</script>`

// saw waits for the playground to have seen these events, among others.
func saw(p *Page, events ...string) {
	p.tb.Helper()
	for _, event := range events {
		p.Wait("seen.includes(" + Quote(event) + ")")
	}
	p.Run("seen.length = 0")
}

func TestInputReachesThePage(t *testing.T) {
	s := serve(t, buildEcho)
	address := s.AddPage("playground", playground)
	p := s.Open(address)

	p.Holding("Shift", func() { p.Drag(Point{20, 50}, Point{90, 50}) })
	p.DoubleClickAt(p.Box("#pad").At(0.5, 0.5))
	p.Wheel(Point{20, 50}, 0, 120)
	p.Press("Ctrl+Shift+z", "Space", "ArrowLeft", "+", "Ctrl++")
	saw(p, "pointerdown mouse 20 true", "pointerup mouse 90 true", "dblclick", "wheel 120",
		"key Z ctrl", "key  ", "key ArrowLeft", "key +", "key + ctrl")

	p.Fill("#field", "∞")
	p.Type(" Köln!\n")
	p.Choose("select", "b")
	saw(p, "change ∞ Köln!", "change 2")

	p.Click("#field")
	p.Press("Ctrl+a", "Ctrl+c")
	assert.Equal(t, "∞ Köln!", p.Clipboard())
	p.SetClipboard("pasted")
	p.Press("Ctrl+v")
	p.WaitExact("#field", "pasted")

	name, contents := p.Download(func() { p.ClickText("button", "Save") })
	assert.Equal(t, "out.txt text", name+" "+string(contents))
	p.PickFile("in.json", []byte("{}"), func() { p.Click("[type=file]") })
	p.DropFiles(map[string]string{"in.gml": "graph"}, Point{20, 50})
	saw(p, "change in.json", "drop graph")

	phone := p.NewTab(address, Phone, Dark, ReducedMotion)
	phone.Pinch(Point{200, 100}, 40, 200)
	phone.Swipe(Point{30, 50}, Point{90, 50})
	phone.TapText("button", "Save as")
	saw(phone, "pointerdown touch 180 false", "pointerup touch 300 false", "pointerup touch 90 false", "Saved")
	assert.True(t, Eval[bool](phone, `matchMedia("(prefers-color-scheme: dark) and (prefers-reduced-motion) and (pointer: coarse)").matches`))
	picture, err := png.DecodeConfig(bytes.NewReader(phone.Screenshot()))
	require.NoError(t, err)
	assert.Equal(t, 2*390, picture.Width)

	assert.Contains(t, strings.Join(p.Findings(), "\n"), "label at #field")
}

func TestAClickFindsAButtonThatHasMoved(t *testing.T) {
	s := serve(t, buildEcho)
	p := s.Open(s.AddPage("moving", `<!doctype html><title>Moving</title><script>const seen = []</script>
<button id="other" hidden style="width: 100%; height: 100px" onclick="seen.push('other')">Other</button>
<button onpointerover="other.hidden = false" onclick="seen.push('wanted')">Wanted</button>`))
	p.ClickText("button", "Wanted")
	assert.Equal(t, []string{"wanted"}, Eval[[]string](p, "seen"))
}

func TestTabsShareStorageAndProfilesDoNot(t *testing.T) {
	s := serve(t, buildEcho)
	p := s.Open("")
	p.Run(`localStorage.kept = "yes"`)
	assert.Equal(t, 1, Eval[int](p.NewTab(""), "localStorage.length"))
	assert.Equal(t, 0, Eval[int](s.Open(""), "localStorage.length"))
}

func TestFaultsAreCaught(t *testing.T) {
	s := serve(t, buildEcho)
	other := httptest.NewServer(http.NotFoundHandler())
	defer other.Close()
	first := s.Open("")
	for _, c := range []struct{ ref, script, fault string }{
		{"", `setTimeout(() => { throw new Error("thrown") })`, "thrown"},
		{"", `crash()`, "panic: on purpose"},
		{"", `w = wellspring.startWorker(); w.onerror = () => false; w.onmessage = () => w.postMessage("panic")`, "panic: on purpose"},
		{"", `document.body.setAttribute("style", "color: red")`, "Content Security Policy"},
		{s.AddPage("bare", "<p>No policy"), `new Image().src = ` + Quote(other.URL), "request to another host"},
	} {
		p := first.NewTab(c.ref)
		assert.Empty(t, p.log.unexpected())
		p.Run(c.script + "; 0")
		assert.Eventually(t, func() bool { return strings.Contains(strings.Join(p.log.unexpected(), "\n"), c.fault) }, patience, patience/1000, c.script)
		p.Allow("")
	}
}
