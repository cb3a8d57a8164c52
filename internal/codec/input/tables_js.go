package input

import (
	"strings"
	"syscall/js" //nolint:depguard // the browser has these tables, which would add a megabyte to the page
	"unicode/utf8"
)

// decodeWidePage decodes raw from the code page with a label, and reports whether all of it is valid there.
func decodeWidePage(label, raw string) (text string, valid bool) {
	bytes := js.Global().Get("Uint8Array").New(len(raw))
	js.CopyBytesToJS(bytes, []byte(raw))
	text = js.Global().Get("TextDecoder").New(label).Call("decode", bytes).String()
	return text, !strings.ContainsRune(text, utf8.RuneError)
}

func normalize(form, text string) string {
	return js.Global().Get("String").Get("prototype").Get("normalize").Call("call", text, form).String()
}
