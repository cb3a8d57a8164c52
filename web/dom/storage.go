//go:build js && wasm

package dom

import (
	"errors"
	"fmt"
	"syscall/js"

	"wellspring/web/internal/shell"
)

// storage is localStorage or sessionStorage. Where the browser blocks it, it is empty and refuses everything.
type storage struct{ area js.Value }

func openStorage(name string) storage {
	var s storage
	// Only a call's exception can be caught, and this getter throws when storage is blocked.
	_ = try(func() { s.area = js.Global().Get("Reflect").Call("get", js.Global(), name) })
	return s
}

func (s storage) use(f func()) error {
	if !s.area.Truthy() {
		return errors.New("its storage is blocked for this site")
	}
	err := try(f)
	if err != nil {
		return fmt.Errorf("its storage is full or blocked: %w", err)
	}
	return nil
}

// Keys lists the keys.
func (s storage) Keys() (keys []string) {
	_ = s.use(func() {
		names := js.Global().Get("Object").Call("keys", s.area)
		for i := range names.Length() {
			keys = append(keys, names.Index(i).String())
		}
	})
	return keys
}

// Get returns a key's value.
func (s storage) Get(key string) (value string, found bool) {
	_ = s.use(func() {
		if item := s.area.Call("getItem", key); !item.IsNull() {
			value, found = item.String(), true
		}
	})
	return value, found
}

// Set gives a key a value.
func (s storage) Set(key, value string) error {
	return s.use(func() { s.area.Call("setItem", key, value) })
}

// Delete removes a key.
func (s storage) Delete(key string) {
	_ = s.use(func() { s.area.Call("removeItem", key) })
}

// manager calls a method of navigator.storage, which a page on plain HTTP lacks.
func manager(method string, then func(js.Value)) {
	storage := js.Global().Get("navigator").Get("storage")
	if storage.Truthy() && storage.Get(method).Truthy() {
		await(storage.Call(method), func(answer js.Value, ok bool) {
			if ok {
				then(answer)
			}
		})
	}
}

// AskToKeepStorage asks the browser not to clear the site's storage by itself.
func (*page) AskToKeepStorage() { manager("persist", func(js.Value) {}) }

// MeasureRoom passes on what the browser says of the site's storage, if it says anything.
func (p *page) MeasureRoom(then func(shell.Room)) {
	manager("persisted", func(kept js.Value) {
		manager("estimate", func(estimate js.Value) {
			p.change(func() {
				then(shell.Room{Kept: kept.Truthy(), Free: estimate.Get("quota").Float() - estimate.Get("usage").Float()})
			})
		})
	})
}
