//go:build js && wasm

package dom

import (
	"syscall/js"
	"time"

	"wellspring/internal/codec/anyfile"
	"wellspring/web/internal/library"
)

// PickFile opens the system's file picker.
func (p *page) PickFile() {
	p.picker.Set("value", "") // so that the same file can be picked twice
	p.picker.Call("click")
}

func (p *page) listenToFiles() {
	p.picker = p.document.Call("createElement", "input")
	p.picker.Set("type", "file")
	p.picker.Set("multiple", true)
	p.picker.Set("hidden", true)
	p.document.Get("body").Call("append", p.picker)
	listen(p.picker, "change", func(js.Value) { p.readFiles(p.picker.Get("files")) })

	for _, name := range []string{"dragover", "drop"} {
		listen(p.document, name, func(e js.Value) {
			transfer := e.Get("dataTransfer")
			if !transfer.Get("types").Call("includes", "Files").Bool() {
				return
			}
			e.Call("preventDefault")
			if name == "drop" {
				p.readFiles(transfer.Get("files"))
			}
		})
	}
}

func (p *page) readFiles(list js.Value) {
	list = js.Global().Get("Array").Call("from", list) // a drop's list is emptied after the event
	files, size := make([]anyfile.File, list.Length()), 0.0
	if len(files) == 0 {
		return
	}
	for i := range files {
		files[i].Name, size = list.Index(i).Get("name").String(), size+list.Index(i).Get("size").Float()
	}
	p.change(func() {
		admitted := p.app.Library.Admit(library.Names(files), int(size))
		if !admitted {
			return
		}
		contents := js.Global().Get("Array").New()
		for i := range files {
			contents.Call("push", list.Index(i).Call("arrayBuffer"))
		}
		await(js.Global().Get("Promise").Call("all", contents), func(result js.Value, ok bool) {
			p.change(func() {
				if !ok {
					p.app.Library.Unreadable(library.Names(files), result.Get("message").String())
					return
				}
				for i := range files {
					files[i].Data = toBytes(js.Global().Get("Uint8Array").New(result.Index(i)))
				}
				p.app.Library.Import(files...)
			})
		})
	})
}

// Download saves data as a file.
func (p *page) Download(name, mediaType string, data []byte) {
	parts := js.Global().Get("Array").Call("of", fromBytes(data))
	blob := js.Global().Get("Blob").New(parts, object{"type": mediaType})
	urls := js.Global().Get("URL")
	address := urls.Call("createObjectURL", blob)
	link := p.document.Call("createElement", "a")
	link.Set("href", address)
	link.Set("download", name)
	link.Call("click")
	p.After(time.Minute, func() { urls.Call("revokeObjectURL", address) })
}
