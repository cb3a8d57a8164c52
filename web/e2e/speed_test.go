//go:build !js

package e2e_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/internal/tools/browser"
)

// editScript defines edit, which types a cost for the selected node and gives
// the milliseconds until a new answer, and until the final one, has been painted.
const editScript = `globalThis.edit = (cost) => new Promise((done) => {
	const field = document.querySelector("#node-cost"), start = performance.now();
	const painted = () => new Promise((then) => requestAnimationFrame(() => setTimeout(() => then(performance.now() - start))));
	let first;
	field.value = cost;
	field.dispatchEvent(new Event("input", { bubbles: true }));
	const observer = new MutationObserver(() => {
		const final = document.querySelector("[data-testid=result-cost]");
		if (final || document.querySelector(".answer .progress button")) first ??= painted();
		if (final) {
			observer.disconnect();
			done(Promise.all([first, painted()]));
		}
	});
	observer.observe(document.querySelector(".answer"), { subtree: true, childList: true, attributes: true });
})`

func median(times []float64) float64 { return slices.Sorted(slices.Values(times))[len(times)/2] }

// BenchmarkEditToAnswer changes a source's cost, back and forth, under the default algorithm.
func BenchmarkEditToAnswer(b *testing.B) {
	for _, name := range []string{"cogentco-197", "kdl-754", "world-3815"} {
		b.Run(name, func(b *testing.B) {
			file := sharedFile(b, "bench/"+name+".json")
			p := browser.Serve(b).Open("", browser.Before(editScript))
			p.DropFiles(map[string]string{name + ".json": string(file)}, p.Box(drawing).At(0.5, 0.5))
			p.WaitText("#saved", "Saved")
			p.WaitFor(resultCost)
			p.Click("#held .chips button")
			var first, final []float64
			for b.Loop() {
				waitIdle(p)
				p.WaitText("#saved", "Saved")
				times := browser.Eval[[2]float64](p, fmt.Sprintf("edit(%d)", 30-len(first)%20))
				first, final = append(first, times[0]), append(final, times[1])
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(median(first), "ms-to-answer")
			b.ReportMetric(median(final), "ms-to-final")
		})
	}
}

// hardDrawing has 40 nodes and takes seconds to prove: each of 8 towns wants half of what the pipes
// from 31 wells could bring it, and a well costs about as much as it brings. The first node
// stands apart and must be a source, so that its cost shows in that of every answer.
func hardDrawing() []string {
	const towns, wells = 8, 31
	lines := []string{"apart d=1"}
	chance, brought := rand.New(rand.NewPCG(1, 1)), make([]int, towns)
	for well := range wells {
		sent := 0
		for town := range towns {
			pipes := 1 + chance.IntN(99)
			sent, brought[town] = sent+pipes, brought[town]+pipes
			lines = append(lines, fmt.Sprintf("w%d -> t%d count=%d", well, town, pipes))
		}
		lines = append(lines, fmt.Sprintf("w%d cost=%d d=0", well, 10*sent/towns+chance.IntN(20)))
	}
	for town, pipes := range brought {
		lines = append(lines, fmt.Sprintf("t%d cost=inf d=%d", town, pipes/2))
	}
	return lines
}

// millionsScript defines millions, which types so many millions as the selected node's cost, and
// gives the milliseconds until an answer that costs as many has been painted.
const millionsScript = `globalThis.millions = (count) => new Promise((done) => {
	const field = document.querySelector("#node-cost"), start = performance.now();
	field.value = count * 1e6;
	field.dispatchEvent(new Event("input", { bubbles: true }));
	const observer = new MutationObserver(() => {
		if (Math.floor(document.querySelector(".verdict strong").textContent.replace(/\D/g, "") / 1e6) !== count) return;
		observer.disconnect();
		requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
	});
	observer.observe(document.querySelector(".answer"), { subtree: true, childList: true, characterData: true });
})`

// BenchmarkEditToFirstAnswer edits a hard drawing while the search on its last version still runs,
// so the time includes dropping that search.
func BenchmarkEditToFirstAnswer(b *testing.B) {
	p := browser.Serve(b).Open("", browser.Before(millionsScript))
	p.DropFiles(map[string]string{"pipes.txt": strings.Join(hardDrawing(), "\n")}, p.Box(drawing).At(0.5, 0.5))
	p.WaitText("#saved", "Saved")
	p.WaitText("#held", "apart")
	p.Click("#held .chips button")
	var first []float64
	for b.Loop() {
		p.WaitText("#saved", "Saved")
		first = append(first, browser.Eval[float64](p, fmt.Sprintf("millions(%d)", 1+len(first))))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(first), "ms-to-answer")
	b.ReportMetric(slices.Max(first), "ms-at-worst")
}

// watchRuntime keeps the Go runtime of the page, whose table of handles grows with every js.Func or js.Value that leaks.
const watchRuntime = `Object.defineProperty(globalThis, "Go", { configurable: true, set(Go) {
	Object.defineProperty(globalThis, "Go", { value: class extends Go { constructor() { super(); globalThis.runtime = this; } } });
} })`

func TestMemoryLevelsOffOverAThousandEdits(t *testing.T) {
	type use struct{ Bytes, Handles, Elements float64 }
	p := browser.Serve(t).Open(linkTo(t, "", triangle...), browser.Before(watchRuntime+";"+editScript))
	p.Click("#held .chips button")
	edit := func(times int) use {
		for range times / 100 {
			p.Run(`(async () => { for (let i = 0; i < 100; i += 10) {
				for (let j = 1; j < 10; j++) { edit(i + j); document.querySelector("[aria-label='Raise Cost c']").click(); }
				await edit(i);
			} })()`)
		}
		waitIdle(p)
		return browser.Eval[use](p, `({Bytes: runtime.mem.byteLength, Handles: runtime._values.length, Elements: document.querySelectorAll("*").length})`)
	}
	early, late := edit(500), edit(500)
	t.Logf("after 500 edits %+v, after 1,000 %+v", early, late)
	assert.LessOrEqual(t, late.Bytes, early.Bytes*1.15)
	assert.LessOrEqual(t, late.Handles, early.Handles*1.15+100)
	assert.Equal(t, early.Elements, late.Elements)
}
