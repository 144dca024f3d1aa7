// A table with the preset draft, timed. table.py runs it in several ways.
//   -D model=FILE   Marmousi's speed, as a (1361, 281) .npy file
//   -D sources=N    along the surface, with 100 receivers
//   -D check=1      also compare every time with a single solve
const F = read(params.model, { grid: { x: [0, 17000, 1361], y: [0, 3500, 281] } });

/** @type {(count: number, depth: number) => number[][]} */
const line = (count, depth) => Array.from({ length: count }, (_, i) => [(17000 * (i + 0.5)) / count, depth]);
const sources = line(params.sources ?? 1000, 10);
const receivers = line(100, 0);

const start = Date.now();
const { times } = table({ F, sources, receivers, method: "draft", reciprocal: false, save: "marmousi-table.h5" });
console.log((Date.now() - start) / 1000);

if (params.check) {
  sources.forEach((source, s) => {
    const single = solve({ F, sources: [source], method: "draft" });
    if (!receivers.every((point, r) => Object.is(single.at(point), times[s][r]))) {
      throw new Error(`source ${s} differs from its single solve`);
    }
  });
}
