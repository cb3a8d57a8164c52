// Command wellspring solves, checks, converts and shares source-location and
// network-augmentation problems, and serves the web app. See "wellspring help".
package main

import (
	"context"
	"os"

	"wellspring/cmd/wellspring/internal/cli"
)

// version is set by build.sh.
var version string

func main() {
	os.Exit(cli.Run(context.Background(), os.Args[1:], cli.Process(version)))
}
