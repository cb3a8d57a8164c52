// Wellspring for scripts: solve, read and link, in a worker. wellspring.d.ts documents them.
// The build fills in the name between double braces.
// @ts-check

/** @typedef {{id: number, kind: string, body: Uint8Array}} Reply */
/** @typedef {{send(message: object): void, hold(busy: boolean): void}} Port */
/** @typedef {import("./wellspring.js").Options & import("./wellspring.js").SolveOptions & import("./wellspring.js").LinkOptions} AnyOptions */

const workerScript = new URL("{{release}}/module-worker.js", import.meta.url);

/** @type {Map<number, (reply: Reply) => void>} The calls that wait for their replies, by id. */
const waiting = new Map();
/** @type {Promise<Port> | undefined} */
let running;
let lastId = 0;

/**
 * @param {(reply: Reply) => void} onReply
 * @param {(reason: string) => void} onFailure
 * @returns {Promise<Port>}
 */
async function spawn(onReply, onFailure) {
  if (workerScript.protocol === "file:") {
    const threads = "node:worker_threads"; // not a literal, so that a bundler for the browser leaves it alone
    const worker = new (await import(threads)).Worker(workerScript, { execArgv: [] });
    worker.on("message", onReply).on("error", (/** @type {Error} */ error) => onFailure(error.message));
    return { send: (message) => worker.postMessage(message), hold: (busy) => busy ? worker.ref() : worker.unref() };
  }
  // A worker's script must have the page's origin, so one from elsewhere is imported by a script that has.
  const script = workerScript.origin === location.origin ? workerScript
    : URL.createObjectURL(new Blob([`import ${JSON.stringify(workerScript.href)};`], { type: "text/javascript" }));
  const worker = new Worker(script, { type: "module" });
  worker.onmessage = (event) => onReply(event.data);
  worker.onerror = (event) => onFailure(event.message ?? `${workerScript} could not be loaded`);
  return { send: (message) => worker.postMessage(message), hold() {} };
}

/** Starts the worker. If that fails, so do all calls that wait, and the next call starts another. @returns {Promise<Port>} */
function start() {
  return new Promise((resolve) => {
    const fail = (/** @type {string} */ reason) => {
      running = undefined;
      const body = new TextEncoder().encode(`Wellspring's worker failed: ${reason}`);
      waiting.forEach((hear, id) => hear({ id, kind: "failed", body }));
    };
    const port = spawn((reply) => reply.kind === "ready" ? resolve(port) : waiting.get(reply.id)?.(reply), fail);
    port.catch((error) => fail(String(error)));
  });
}

/** @param {import("./wellspring.js").Input} input */
function bytesOf(input) {
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength).slice();
  const spelt = (/** @type {string} */ _, /** @type {unknown} */ value) => typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
  return new TextEncoder().encode(typeof input === "string" ? input : JSON.stringify(input, spelt));
}

/**
 * @param {string} name
 * @param {import("./wellspring.js").Input} input
 * @param {AnyOptions} options
 */
function call(name, input, { signal, onProgress, algorithm, timeLimit, base }) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const id = ++lastId;
    const message = { id, kind: `module ${name}`, body: new TextEncoder().encode(JSON.stringify({ algorithm, timeLimit, base })), blob: bytesOf(input) };
    const port = (running ??= start());
    const end = (/** @type {(value: unknown) => void} */ settle, /** @type {unknown} */ value) => {
      waiting.delete(id);
      signal?.removeEventListener("abort", abort);
      port.then((p) => p.hold(waiting.size > 0));
      settle(value);
    };
    const abort = () => {
      port.then((p) => p.send({ id, kind: "cancel", body: new Uint8Array(), blob: new Uint8Array() }));
      end(reject, signal?.reason);
    };
    waiting.set(id, ({ kind, body }) => {
      const text = new TextDecoder().decode(body);
      if (kind === "partial") onProgress?.(JSON.parse(text));
      else if (kind === "done") end(resolve, JSON.parse(text));
      else end(reject, new Error(text));
    });
    signal?.addEventListener("abort", abort);
    port.then((p) => {
      p.hold(waiting.size > 0);
      if (waiting.has(id)) p.send(message);
    });
  });
}

/** @type {typeof import("./wellspring.js").solve} */
export const solve = (input, options = {}) => call("solve", input, options);

/** @type {typeof import("./wellspring.js").read} */
export const read = (input, options = {}) => call("read", input, options);

/** @type {typeof import("./wellspring.js").link} */
export const link = (input, options = {}) => call("link", input, options);
