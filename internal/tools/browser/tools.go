//go:build !js

// Package browser drives the built site in headless Chromium, for tests and benchmarks.
//
// Serve puts the site on loopback and Site.Open opens it in a fresh profile.
// Every method fails the test instead of returning an error. A test also fails
// if its page throws, logs an error, panics in Go, breaks the
// Content-Security-Policy or asks another host for anything; see Page.Allow.
//
// The settings are environment variables: CHROMIUM names the browser, AXE_CORE
// names axe.min.js, and CI makes a missing tool a failure instead of a skip.
package browser

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"testing"
)

// Chromium returns the path of the browser, or an error that says how to get one.
func Chromium() (string, error) {
	if name := os.Getenv("CHROMIUM"); name != "" {
		path, err := exec.LookPath(name)
		if err != nil {
			return "", fmt.Errorf("CHROMIUM does not name a browser: %w", err)
		}
		return path, nil
	}
	for _, name := range []string{
		"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome",
		"/Applications/Chromium.app/Contents/MacOS/Chromium",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
		`C:\Program Files\Google\Chrome\Application\chrome.exe`,
	} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New(`the browser tests need Chromium or Chrome: install it ("apt install chromium", ` +
		`"brew install --cask google-chrome"), or set CHROMIUM to its path`)
}

// Required reports whether a missing tool is a failure, as it is under CI.
func Required() bool { return os.Getenv("CI") != "" }

// need ends the test if err says that a tool is missing.
func need(tb testing.TB, err error) {
	tb.Helper()
	switch {
	case err != nil && Required():
		tb.Fatal(err)
	case err != nil:
		tb.Skip(err)
	}
}
