//go:build js && wasm

package dom

import (
	"errors"
	"syscall/js"
)

// object is a JavaScript object literal; syscall/js takes no other type for one.
type object = map[string]any

// callback wraps a function of at most one argument. It lasts until it is released.
func callback(f func(js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		f(append(args, js.Undefined())[0])
		return nil
	})
}

// listen adds a listener for the life of the page. It captures, so it also hears events that do not bubble.
func listen(target js.Value, name string, f func(event js.Value)) {
	target.Call("addEventListener", name, callback(f), object{"capture": true, "passive": false})
}

// await passes on a promise's value, or its reason for failing.
func await(promise js.Value, then func(value js.Value, ok bool)) {
	var kept, broken js.Func
	outcome := func(ok bool) js.Func {
		return callback(func(value js.Value) {
			kept.Release()
			broken.Release()
			then(value, ok)
		})
	}
	kept, broken = outcome(true), outcome(false)
	promise.Call("then", kept, broken)
}

// try returns what JavaScript throws in a call.
func try(call func()) (err error) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case js.Error:
			err = errors.New(thrown.Get("message").String())
		default:
			panic(thrown)
		}
	}()
	call()
	return nil
}

func toBytes(array js.Value) []byte {
	data := make([]byte, array.Get("length").Int())
	js.CopyBytesToGo(data, array)
	return data
}

func fromBytes(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}
