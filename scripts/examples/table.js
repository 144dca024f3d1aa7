// First arrivals from a line of shots to a line of geophones, in ground that gets faster with depth.
//   ./isochron run scripts/examples/table.js -D sources=200
// Stop it and run it again, and it solves only what is missing.

/** @type {(count: number, depth: number) => number[][]} */
const line = (count, depth) => Array.from({ length: count }, (_, i) => [(4000 * (i + 0.5)) / count, depth]);

const { times } = table({
  grid: { x: [0, 4000, 161], y: [0, 1500, 61] },
  F: (_x, y) => 1500 + 0.8 * y,
  sources: line(params.sources ?? 20, 10),
  receivers: line(40, 0),
  save: "times.h5",
});
console.log(`From the first source to the last receiver: ${times[0][39].toFixed(4)} s`);
