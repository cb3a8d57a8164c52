// Package canvas paints scenes on an HTML canvas. It works in WebAssembly only.
package canvas
