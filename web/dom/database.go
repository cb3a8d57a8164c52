//go:build js && wasm

package dom

import (
	"errors"
	"fmt"
	"syscall/js"
	"time"

	"wellspring/web/internal/store"
)

const (
	databaseName = "wellspring"
	tableName    = "entries"
)

// database is IndexedDB, with one table of texts by key. Its answers are events of the page.
type database struct {
	page       *page
	connection js.Value // undefined while there is none
	waiting    []func(error)
}

// once calls then at the first of the named events of a request or a transaction.
func once(target js.Value, then func(event string), names ...string) {
	var handler js.Func
	handler = callback(func(e js.Value) {
		for _, name := range names {
			target.Set("on"+name, nil)
		}
		handler.Release()
		then(e.Get("type").String())
	})
	for _, name := range names {
		target.Set("on"+name, handler)
	}
}

// failure is the error of a request or a transaction.
func failure(target js.Value) error {
	switch cause := target.Get("error"); {
	case !cause.Truthy():
		return errors.New("the browser gave up")
	case cause.Get("name").String() == "QuotaExceededError":
		return errors.New("its storage is full")
	default:
		return errors.New(cause.Call("toString").String())
	}
}

// openDatabase passes on the database or, if the browser blocks it or does not answer, nil and the reason.
func (p *page) openDatabase(then func(store.Database, error)) {
	db, answered := &database{page: p}, false
	answer := func(err error) {
		if answered {
			return
		}
		answered = true
		if err != nil {
			then(nil, err)
		} else {
			then(db, nil)
		}
	}
	js.Global().Call("setTimeout", callback(func(js.Value) { answer(errors.New("it does not answer")) }), (10 * time.Second).Milliseconds())
	db.connect(answer)
}

// connect opens a connection, unless there is one. A browser closes it when the site's data is cleared.
func (db *database) connect(then func(error)) {
	if db.connection.Truthy() {
		then(nil)
		return
	}
	db.waiting = append(db.waiting, then)
	if len(db.waiting) > 1 {
		return
	}
	done := func(err error) {
		waiting := db.waiting
		db.waiting = nil
		for _, then := range waiting {
			then(err)
		}
	}
	var request js.Value
	if err := try(func() {
		if factory := js.Global().Get("Reflect").Call("get", js.Global(), "indexedDB"); factory.Truthy() {
			request = factory.Call("open", databaseName, 1)
		}
	}); err != nil || !request.Truthy() {
		done(errors.New("it is blocked for this site"))
		return
	}
	once(request, func(string) { request.Get("result").Call("createObjectStore", tableName) }, "upgradeneeded")
	once(request, func(event string) {
		if event == "error" {
			done(failure(request))
			return
		}
		db.connection = request.Get("result")
		once(db.connection, func(string) { db.disconnect() }, "close", "versionchange")
		done(nil)
	}, "success", "error")
}

func (db *database) disconnect() {
	if db.connection.Truthy() {
		db.connection.Call("close")
	}
	db.connection = js.Undefined()
}

// transact calls use with the table, and then once the transaction has ended. An error that use passes
// to fail aborts it.
func (db *database) transact(mode string, use func(table js.Value, fail func(error)), then func(error)) {
	end := func(err error) { db.page.change(func() { then(err) }) }
	db.connect(func(err error) {
		var transaction js.Value
		if err == nil {
			err = try(func() {
				transaction = db.connection.Call("transaction", tableName, mode, object{"durability": "strict"})
			})
		}
		if err != nil {
			db.disconnect()
			end(err)
			return
		}
		fail := func(cause error) {
			if cause != nil {
				err = cause
				_ = try(func() { transaction.Call("abort") }) // it may have ended already
			}
		}
		once(transaction, func(event string) {
			if event == "abort" && err == nil {
				err = failure(transaction)
			}
			end(err)
		}, "complete", "abort")
		fail(try(func() { use(transaction.Call("objectStore", tableName), fail) }))
	})
}

// text is a value of the table, or "" for none.
func text(value js.Value) string {
	if value.IsUndefined() {
		return ""
	}
	return value.String()
}

// All gives every value by its key.
func (db *database) All(then func(map[string]string, error)) {
	var keys, values js.Value
	db.transact("readonly", func(table js.Value, _ func(error)) {
		keys, values = table.Call("getAllKeys"), table.Call("getAll")
	}, func(err error) {
		if err != nil {
			then(nil, fmt.Errorf("reading it failed: %w", err))
			return
		}
		all := map[string]string{}
		keys, values = keys.Get("result"), values.Get("result")
		for i := range keys.Length() {
			all[keys.Index(i).String()] = text(values.Index(i))
		}
		then(all, nil)
	})
}

// Update replaces a key's value in one transaction.
func (db *database) Update(key string, change func(old string) string, then func(error)) {
	db.transact("readwrite", func(table js.Value, fail func(error)) {
		request := table.Call("get", key)
		once(request, func(event string) {
			if event == "error" {
				return // which aborts the transaction
			}
			old := text(request.Get("result"))
			fail(try(func() {
				switch value := change(old); value {
				case old:
				case "":
					table.Call("delete", key)
				default:
					table.Call("put", value, key)
				}
			}))
		}, "success", "error")
	}, then)
}
