// Runs HiGHS under Node.js for highs.go. It prints HiGHS's version, and then
// answers each line of its input, which is a request in JSON, with a line of JSON.
"use strict";

require("highs")().then(async (highs) => {
  console.log(JSON.stringify(highs.version.string));
  for await (const line of require("node:readline").createInterface({ input: process.stdin })) {
    const { LP, Limit } = JSON.parse(line);
    highs.withModel({ format: "lp", data: LP }, (model) => {
      model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: Limit });
      const began = performance.now(); // the model has been read, so only solving is timed
      model.run();
      const seconds = (performance.now() - began) / 1000;
      const optimal = model.getModelStatus() === highs.constants.modelStatus.optimal;
      const solution = optimal && { cost: model.getObjectiveValue(), columns: [...model.getSolution().colValue] };
      console.log(JSON.stringify({ seconds, optimal, ...solution }));
    });
  }
});
