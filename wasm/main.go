//go:build js && wasm

// Command wasm is the web app. One program is both the page and its solver
// worker, so that the browser downloads and compiles it once.
package main

import "wellspring/web/dom"

func main() {
	if dom.InWorker() {
		dom.StartWorker()
	} else {
		dom.StartPage()
	}
	select {}
}
