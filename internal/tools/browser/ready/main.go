//go:build !js

// Command ready says so if the browser tests cannot run, since "go test" hides
// the reason for a skip. Under CI it then fails.
package main

import (
	"fmt"
	"os"

	"wellspring/internal/tools/browser"
)

func main() {
	if _, err := browser.Chromium(); err != nil {
		fmt.Fprintln(os.Stderr, "Not running the browser tests:", err)
		if browser.Required() {
			os.Exit(1)
		}
	}
}
