//go:build unix

package assemble_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/tools/assemble"
)

func TestModuleWorksInNodeFromAnArchive(t *testing.T) {
	project := checkout(t)
	if _, err := exec.LookPath("npm"); err != nil && os.Getenv("CI") == "" {
		t.Skip("this takes npm")
	}
	files, err := buildSite()
	require.NoError(t, err)
	archives, err := project.Archives(t.Context(), files, "v1.2.3", nil)
	require.NoError(t, err)
	manual, err := os.ReadFile(filepath.Join(project.Root, "docs", "scripts.md"))
	require.NoError(t, err)
	uses, err := os.ReadFile(filepath.Join(project.Root, "web", "e2e", "testdata", "uses.mjs"))
	require.NoError(t, err)

	dir := t.TempDir()
	t.Setenv("npm_config_cache", t.TempDir())
	require.NoError(t, assemble.WriteSite(files, filepath.Join(dir, "dist")))
	for name, body := range map[string][]byte{
		"released.tgz": archives["wellspring-npm.tgz"], "use/uses.mjs": uses,
		"use/manual.mjs": regexp.MustCompile("(?s)```js\n(.*?)```").FindSubmatch(manual)[1],
	} {
		require.NoError(t, assemble.WriteFile(filepath.Join(dir, name), body, 0o600))
	}
	sh(t, dir, `mv "$(npm pack ./dist)" packed.tgz`)
	assert.Equal(t, sh(t, dir, "tar tzf packed.tgz | sort"), sh(t, dir, "tar tzf released.tgz | sort"))

	dir = filepath.Join(dir, "use")
	sh(t, dir, "npm install --prefix . --offline --no-audit ../packed.tgz")
	assert.Regexp(t, `^optimal 2 https://example.org/#ws`, sh(t, dir, "node manual.mjs"))
	assert.Equal(t, "all is well\n", sh(t, dir, `node --input-type=module -e 'import use from "./uses.mjs"; console.log(await use(await import("wellspring")))'`))
}
