// Starts the page: downloads the Go program, runs it, and says so if either fails.
// @ts-check
"use strict";

(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const release = String(script.dataset.release);
  const screen = /** @type {HTMLElement} */ (document.getElementById("loading"));
  const progress = /** @type {HTMLProgressElement} */ (screen.querySelector("progress"));
  const message = /** @type {HTMLElement} */ (screen.querySelector("[role=alert]"));
  const still = /** @type {HTMLElement} */ (screen.querySelector(".loading-still"));
  const reload = /** @type {HTMLButtonElement} */ (screen.querySelector("button"));

  /**
   * Shows or hides the still picture of the first example.
   * @param {boolean} shown
   */
  function showStill(shown) {
    still.hidden = !shown;
    screen.classList.toggle("with-still", shown);
  }

  /**
   * Returns the entries of the browser's storage, or none if it is blocked.
   * The Go package web/internal/store describes them.
   * @returns {Record<string, string>}
   */
  function stored() {
    try {
      return { ...localStorage };
    } catch {
      return {};
    }
  }

  /**
   * Makes the loading screen look like the page that will replace it. That page
   * has the chosen theme, and opens the first example unless it is an embedded
   * player or has a link or a stored drawing to open.
   */
  function anticipatePage() {
    const entries = stored();
    const chosen = entries["wellspring.settings"]?.match(/"theme":"(light|dark)"/)?.[1];
    document.documentElement.dataset.theme = chosen ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
    const hasDrawing = Object.keys(entries).some((key) => key === "wellspring.stored" || key.startsWith("wellspring.drawing."));
    showStill(!hasDrawing && !location.hash && !new URLSearchParams(location.search).has("embed"));
  }

  /**
   * Replaces the page with a message and a reload button.
   * @param {string} text
   */
  function fail(text) {
    document.getElementById("app")?.remove();
    document.body.append(screen);
    progress.hidden = true;
    showStill(false);
    message.textContent = text;
    reload.hidden = false;
    reload.focus();
  }

  /**
   * Fetches the program, which is stored gzipped. Some hosts have the browser
   * inflate it and some do not, so its first byte decides.
   * @returns {Promise<ReadableStream<Uint8Array>>}
   */
  async function download() {
    const response = await fetch(new URL("app.wasm.gz", script.src));
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const [peek, body] = response.body.tee();
    const reader = peek.getReader();
    const { value } = await reader.read();
    reader.cancel().catch(() => {}); // if the download breaks, reading body reports it
    return value?.[0] === 0x1f ? body.pipeThrough(new DecompressionStream("gzip")) : body;
  }

  /**
   * Compiles the program as it arrives, and moves the progress bar.
   * @param {ReadableStream<Uint8Array>} bytes
   * @returns {Promise<WebAssembly.Module>}
   */
  function compile(bytes) {
    const counted = bytes.pipeThrough(new TransformStream({
      transform(chunk, out) {
        progress.value += chunk.length;
        out.enqueue(chunk);
      },
    }));
    return WebAssembly.compileStreaming(new Response(counted, { headers: { "Content-Type": "application/wasm" } }));
  }

  /** Has sw.js store the site for use offline, and announces newer releases. */
  async function keepOffline() {
    const workers = navigator.serviceWorker;
    // The page holds this lock until it closes, which keeps prune in sw.js from deleting its release.
    navigator.locks.request(release, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
    workers.onmessage = ({ data }) => {
      if (data !== release) dispatchEvent(new Event("wellspring-update"));
    };
    const registration = await workers.register("sw.js", { updateViaCache: "none" });
    const check = () => document.hidden || registration.update().catch(() => {}); // it fails while offline, and is tried again later
    document.addEventListener("visibilitychange", check);
    setInterval(check, 60 * 60 * 1000);
  }

  /** Says that the Go program has stopped and cannot go on. */
  function stopped() {
    fail("Wellspring has stopped because of a fault of its own. Your drawing is saved in this browser: reload to carry on.");
  }

  /** Runs the Go program, which removes the loading screen once it has drawn the page. */
  async function start() {
    const module = await compile(await download());
    const go = new Go();
    const instance = await WebAssembly.instantiate(module, go.importObject);
    globalThis.wellspring = {
      startWorker() {
        const worker = new Worker(new URL("worker.js", script.src));
        worker.postMessage(module);
        return worker;
      },
    };
    // A WebAssembly trap or a stack overflow leaves Go broken, though go.run does not return.
    addEventListener("error", ({ error }) => {
      if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) stopped();
    });
    go.run(instance).finally(stopped);
    // Service workers are refused on plain HTTP and in some private windows. The page works without one.
    keepOffline().catch(() => {});
  }

  message.className = message.textContent = "";
  reload.onclick = () => location.reload();
  progress.hidden = false;
  if (location.protocol === "file:") {
    fail("Browsers do not run Wellspring from a file. Put this folder on a web server, or run “wellspring serve”.");
  } else if (self.origin === "null") {
    fail("The page around Wellspring has put it in a sandbox that keeps it from loading its program. Its iframe needs sandbox=\"allow-scripts allow-same-origin allow-popups\", or no sandbox.");
    reload.hidden = true;
  } else if (typeof WebAssembly === "undefined") {
    fail("Wellspring needs WebAssembly, which is turned off or missing in this browser. Turn it on for this site, or use another browser.");
  } else if (typeof DecompressionStream === "undefined") {
    fail("This browser is too old for Wellspring. Use a version of Chrome, Edge, Firefox or Safari from mid-2023 or later.");
  } else {
    anticipatePage();
    start().catch((error) => fail(`Wellspring could not be loaded (${error.message}). Check the connection, then reload.`));
  }
})();
