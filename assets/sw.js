// Keeps the site for use offline. Each release has a folder of its own, which
// only its own index.html names, so a page never mixes files of two releases.
// @ts-check
"use strict";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const release = "{{release}}";
const files = "{{files}}".split(" ");
const scope = worker.registration.scope;
const patience = 3000; // milliseconds that the network gets before the stored page is used

worker.addEventListener("install", (event) => event.waitUntil(store().then(() => worker.skipWaiting())));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "");
  if (event.request.method !== "GET" || !address.startsWith(scope)) return;
  const name = address.slice(scope.length) || "index.html";
  if (name.startsWith("release-")) {
    event.respondWith(caches.match(address).then((stored) => stored ?? fetch(event.request)));
  } else if (files.includes(name)) {
    const fresh = fetch(event.request, { cache: "no-cache" });
    if (name === "index.html") event.waitUntil(fresh.then((response) => tend(response.clone()), prune));
    event.respondWith(newest(fresh, name));
  }
});

/** Stores this release. If any of it is missing, the release before it stays in use. */
async function store() {
  const responses = await Promise.all(files.map(download));
  const cache = await caches.open(scope + release);
  await Promise.all(files.map((name, i) => cache.put(name, responses[i])));
}

/**
 * Fetches one file whole. A host in mid-upload may answer with an error page or another release.
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function download(name) {
  const response = await fetch(name, { cache: name.startsWith(release) ? "default" : "no-cache" });
  const body = await response.blob();
  const genuine = name === "index.html" ? (await body.text()).includes(release) : !body.type.startsWith("text/html");
  if (!response.ok || !genuine) throw new Error(`${name} of ${release} is not on the server`);
  return new Response(body, { headers: response.headers });
}

/** Serves the open pages from now on, and tells them which release is stored. */
async function takeOver() {
  await worker.clients.claim();
  for (const client of await worker.clients.matchAll()) client.postMessage(release);
  await prune();
}

/** Deletes the stored copies of other releases, except those that an open page has locked. */
async function prune() {
  const [names, { held = [] }] = await Promise.all([caches.keys(), navigator.locks.query()]);
  if (worker.registration.installing || worker.registration.waiting) return;
  const needed = [release, ...held.map((lock) => lock.name)].map((name) => scope + name);
  const stale = names.filter((name) => name.startsWith(scope + "release-") && !needed.includes(name));
  await Promise.all(stale.map((name) => caches.delete(name)));
}

/**
 * Looks after the store, given the server's answer for the page. It fills a store that has been
 * cleared, and makes way for another app that has taken over the address.
 * @param {Response} response
 */
async function tend(response) {
  const page = response.ok ? await response.text() : "";
  if (response.ok && !page.includes('data-release="release-')) {
    await worker.registration.unregister();
    await caches.delete(scope + release);
    return;
  }
  const stored = await Promise.all(files.map((name) => caches.match(name, { cacheName: scope + release })));
  if (page.includes(release) && stored.includes(undefined)) await store().catch(() => {}); // the next visit tries again
  await prune();
}

/**
 * Answers from the store only if the network gives no answer in time. An error is an answer too,
 * since it may be that of another app.
 * @param {Promise<Response>} fresh
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function newest(fresh, name) {
  /** @type {Promise<undefined>} */
  const late = new Promise((resolve) => setTimeout(resolve, patience));
  const response = await Promise.race([fresh.catch(() => undefined), late]);
  return response ?? (await caches.match(name, { cacheName: scope + release })) ?? fresh;
}
