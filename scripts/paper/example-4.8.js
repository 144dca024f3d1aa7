// A point source beside a slow Gaussian lens, in a flow, in 3D. Saves each field, and draws three cross-sections.
import { chosen, full, printer, reconstruction } from "./lib/settings.js";

const runs = [
  { order: 1, tolerance: 1e-8 },
  { order: 5, wenoEpsilon: 1e-5, tolerance: 1e-9 },
  { order: 7, wenoEpsilon: 0.1, tolerance: 1e-9 },
  { order: 9, wenoEpsilon: 2, tolerance: 1e-9 },
];
const cells = full ? 100 : 20;
const axis = [0, 1, cells + 1];
const v = [0.4, 0.8, 1.2];
const F = (x, y, z) => 2.7 - 0.5 * y - 0.6 * Math.exp(-10 * (x - 0.3) ** 2 - 15 * (y - 0.4) ** 2 - 20 * (z - 0.3) ** 2);

console.log(`Example 4.8, h = 1/${cells}`);
const print = printer("order", "iterations", "last change", "T(0.2, 0.2, 0.2)", "T(0.8, 0.8, 0.8)", "seconds");
for (const { order, ...overrides } of chosen(runs)) {
  const result = solve({
    grid: { x: axis, y: axis, z: axis },
    F,
    v,
    sources: [[0.5, 0.5, 0.5]],
    method: { preset: "paper", reconstruction: reconstruction(order), alpha: 1, ...overrides },
  });
  print(order, result.iterations, result.history.at(-1)?.toExponential(1), result.T.at(0.2, 0.2, 0.2).toFixed(8),
    result.T.at(0.8, 0.8, 0.8).toFixed(8), result.seconds.solve.toFixed(1));
  result.save(`example-4.8-order${order}.h5`);
  for (const across of ["x", "y", "z"]) {
    result.plot(`example-4.8-order${order}-${across}.png`, {
      slice: { [across]: 0.5 },
      title: `Example 4.8, order ${order}`,
    });
  }
}
