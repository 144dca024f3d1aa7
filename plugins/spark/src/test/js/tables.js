// What .ci/spark runs with each runner: the vector kernels with whole fields, and then a shipped plug-in.
const count = params.sources;
const survey = {
  grid: { x: [0, 2, 81], y: [0, 1, 41] },
  sources: Array.from({ length: count }, (_, i) => ({ at: [0.2 + (1.6 * i) / count, 0.3], time: i / 8 })),
  receivers: [[0.11, 0.9], [1.9, 0.77], [1, 0]],
};

const flow = table({
  ...survey,
  F: (_x, y) => 1 + 0.5 * y,
  v: (x, y) => [0.2 * (0.5 - y), 0.2 * (x - 1)],
  method: { reconstruction: "weno5", kernel: "vector" },
  fields: true,
  save: "flow.h5",
});
const drift = table({ ...survey, sources: survey.sources.slice(0, 4), hamiltonian: "drift", save: "drift.h5" });
console.log(JSON.stringify([flow, drift]));
