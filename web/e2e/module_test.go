//go:build !js

package e2e_test

import (
	_ "embed"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/internal/tools/browser"
)

//go:embed testdata/uses.mjs
var uses string

func TestModuleWorksOnAnotherPage(t *testing.T) {
	site := browser.Serve(t)
	script := strings.Replace(uses, "export default ", "", 1)
	p := site.Open(site.AddPage("own.html", `<!doctype html><link rel="icon" href="data:,"><p>Mine</p><script>`+script+"</script>"), browser.NoWait)
	p.WaitText("p", "Mine")
	p.Wait("typeof use === 'function'")
	assert.Equal(t, "all is well", browser.Eval[string](p, "import("+browser.Quote(site.URL+"wellspring.js")+").then(use)"))
}
