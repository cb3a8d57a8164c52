package assemble

import (
	"context"
	"encoding/json"
	"os"
	"path/filepath"

	"wellspring/internal/site"
)

const commandPackage = "./cmd/wellspring"

// Program is the name of the command's file on the platform.
func (on Platform) Program() string {
	if on.OS == "windows" {
		return "wellspring.exe"
	}
	return "wellspring"
}

// Command compiles the command with the site inside. Package site embeds its
// folder "built", and the -overlay flag of "go build" makes the files appear
// there. So the checkout is not written to, and several builds can run at once.
func (p Project) Command(ctx context.Context, on Platform, files site.Files, version string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "wellspring-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	if err := WriteSite(files, dir); err != nil {
		return nil, err
	}
	replace := map[string]string{}
	for name := range files {
		replace[filepath.Join(p.Root, "internal", "site", "built", "site", name)] = filepath.Join(dir, name)
	}
	overlay, err := json.Marshal(map[string]map[string]string{"Replace": replace})
	if err != nil {
		return nil, err
	}
	overlayFile := filepath.Join(dir, "overlay.json")
	if err := os.WriteFile(overlayFile, overlay, 0o600); err != nil {
		return nil, err
	}
	return p.Compile(ctx, on, commandPackage, stripped+" -X main.version="+version, "-overlay="+overlayFile)
}
