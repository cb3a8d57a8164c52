// Runs the Go program as the solver. The first message is its compiled module;
// Go takes the later ones.
// @ts-check
"use strict";

importScripts("wasm_exec.js");

/** @param {MessageEvent<WebAssembly.Module>} event */
self.onmessage = async (event) => {
  self.onmessage = null;
  let reason = new Error("the solver stopped");
  try {
    const go = new Go();
    await go.run(await WebAssembly.instantiate(event.data, go.importObject));
  } catch (error) {
    reason = new Error(`the solver failed: ${error}`);
  }
  // The page hears of an error thrown from a task, but not of a rejected promise.
  setTimeout(() => { throw reason; });
};
