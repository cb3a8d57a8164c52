// Uses the ES module in every promised way, in a browser or in Node.js, and throws at the first surprise.

function expect(got, want) {
  if (got !== want) throw new Error(`got ${got}, and not ${want}`);
}

// A random set cover, which is answered at once and not proven for a long time.
function hard() {
  let seed = 1;
  const random = (below) => (seed = seed * 48271 % 2147483647) % below;
  const sets = Array.from({ length: 400 }, (_, i) => ({ id: `s${i}` }));
  const elements = Array.from({ length: 800 }, (_, i) => ({ id: `e${i}`, d: 1, cost: Infinity }));
  const edges = elements.flatMap(({ id }) => Array.from({ length: 8 }, () => ({ from: `s${random(400)}`, to: id })));
  return { directed: true, nodes: [...sets, ...elements], edges };
}

export default async function use({ solve, read, link }) {
  const { instance, format } = await read(new TextEncoder().encode("graph { ä -- b -- c }"));
  expect(format, "DOT");
  expect(instance.nodes[0].id, "ä");
  const plan = { ...instance, problem: "augmentation", candidates: "any", all_pairs: 2 };
  const [direct, linked] = await Promise.all([solve(plan), link(plan).then(solve)]);
  expect(`${direct.status} ${direct.cost} ${linked.cost}`, "optimal 1 1");
  expect((await solve({ ...plan, candidates: [] })).status, "infeasible");
  expect(await solve({ nodes: [{ id: "a", d: -1 }] }).catch((error) => error.message.includes('"a"')), true);
  expect(await solve(plan, { algorithm: "magic" }).catch((error) => error.message.includes("magic")), true);

  const stop = new AbortController();
  const onProgress = ({ cost, lower_bound }) => stop.abort(cost >= lower_bound ? "enough" : "wrong progress");
  expect(await solve(hard(), { timeLimit: 600, signal: stop.signal, onProgress }).catch(String), "enough");
  expect(await read("a -- b", { signal: stop.signal }).catch(String), "enough");
  expect((await solve(hard(), { timeLimit: 0.5 })).status, "feasible");
  return "all is well";
}
