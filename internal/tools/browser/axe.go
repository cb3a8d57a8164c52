//go:build !js

package browser

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"

	"github.com/stretchr/testify/require"
)

// Findings runs axe-core on the page as it stands, and describes each serious
// or critical finding. It skips the test if axe-core is missing.
func (p *Page) Findings() []string {
	p.tb.Helper()
	checkout, err := project()
	require.NoError(p.tb, err)
	source, err := os.ReadFile(cmp.Or(os.Getenv("AXE_CORE"), filepath.Join(checkout.Root, ".ci/tools/node_modules/axe-core/axe.min.js")))
	if err != nil {
		need(p.tb, fmt.Errorf(`this test needs axe-core: run "npm install --prefix .ci/tools axe-core" in the checkout, `+
			"or set AXE_CORE to the path of axe.min.js: %w", err))
	}
	p.Run("if (!globalThis.axe) {" + string(source) + "\n}; 0")
	return Eval[[]string](p, `axe.run({resultTypes: ["violations"]}).then(result => result.violations.flatMap(rule =>
		rule.nodes.filter(node => ["serious", "critical"].includes(node.impact))
			.map(node => rule.id + " at " + node.target + ": " + node.failureSummary)))`)
}
