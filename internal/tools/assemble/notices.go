package assemble

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
)

const noticesName = "licenses.txt"

// build is a main package on one platform.
type build struct {
	on  Platform
	pkg string
}

// notices gathers the licences of Wellspring, of Go, and of every module that the builds link.
func (p Project) notices(ctx context.Context, builds ...build) ([]byte, error) {
	const row = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	modules := map[string]string{}
	for _, b := range builds {
		rows, err := p.goTool(ctx, b.on, "list", "-deps", "-f", row, b.pkg)
		if err != nil {
			return nil, err
		}
		for line := range strings.SplitSeq(rows, "\n") {
			if name, dir, found := strings.Cut(line, "\t"); found {
				modules[name] = dir
			}
		}
	}
	const goName = "Go (https://go.dev/LICENSE)" // some systems install Go without its licence file
	names := append([]string{"Wellspring", goName}, slices.Sorted(maps.Keys(modules))...)
	modules["Wellspring"], modules[goName] = p.Root, p.goRoot
	var all []byte
	for _, name := range names {
		text, err := concatenate(modules[name], "LICEN[CS]E", "LICEN[CS]E.*", "COPYING*", "NOTICE*", "PATENTS", "THIRD_PARTY_LICENSES/*")
		if err != nil {
			return nil, err
		}
		if len(text) == 0 && name != goName {
			return nil, fmt.Errorf("found no licence for %s in %s", name, modules[name])
		}
		all = fmt.Appendf(all, "%s\n%s\n\n%s\n", name, strings.Repeat("=", len(name)), text)
	}
	return all, nil
}
