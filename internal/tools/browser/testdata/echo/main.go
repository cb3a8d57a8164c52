//go:build js && wasm

// Command echo stands in for the app in the tests of the page's start-up. As a
// worker it returns each message, and panics on "panic". As a page it panics
// when crash() is called.
package main

import "syscall/js"

func main() {
	global := js.Global()
	if document := global.Get("document"); document.Truthy() {
		document.Call("getElementById", "app").Set("textContent", "started")
		document.Call("getElementById", "loading").Call("remove")
		global.Set("crash", js.FuncOf(func(js.Value, []js.Value) any { panic("on purpose") }))
	} else {
		global.Set("onmessage", js.FuncOf(func(_ js.Value, args []js.Value) any {
			if args[0].Get("data").String() == "panic" {
				panic("on purpose")
			}
			return global.Call("postMessage", args[0].Get("data"))
		}))
		global.Call("postMessage", "ready")
	}
	select {}
}
