// Runs the Go program for wellspring.js, in a browser's worker or in a thread of Node.js.
// @ts-check

import "./wasm_exec.js";

const program = new URL("app.wasm.gz", import.meta.url);

/** @returns {Promise<BufferSource>} */
async function load() {
  if (program.protocol === "file:") {
    const [files, zlib, { parentPort }] = await Promise.all(["fs/promises", "zlib", "worker_threads"].map((name) => import(`node:${name}`)));
    // The program knows only a browser's way to exchange messages.
    Object.assign(globalThis, { postMessage: (/** @type {unknown} */ message) => parentPort.postMessage(message) });
    parentPort.on("message", (/** @type {unknown} */ data) => globalThis.onmessage?.(/** @type {MessageEvent} */ ({ data })));
    return zlib.gunzipSync(await files.readFile(program));
  }
  const response = await fetch(program);
  if (!response.ok) throw new Error(`${program}: ${response.status}`);
  const file = await response.blob();
  const [first] = new Uint8Array(await file.slice(0, 1).arrayBuffer()); // a server may have had it unpacked on the way
  return new Response(first === 0x1f ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file).arrayBuffer();
}

const go = new Go();
load()
  .then((bytes) => WebAssembly.instantiate(bytes, go.importObject))
  .then(({ instance }) => go.run(instance))
  .then(() => new Error("the solver stopped"), (error) => error)
  // A caller hears of an error thrown from a task, but not of a rejected promise.
  .then((reason) => setTimeout(() => { throw reason; }));
