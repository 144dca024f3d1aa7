// Two plane waves meet in a slow channel with a cross flow. Saves and draws each field, which is symmetric in x.
import { chosen, full, printer, reconstruction } from "./lib/settings.js";

// On coarse grids WENO7 and WENO9 stall at the kink, short of the paper's tolerance.
const tolerance = params.tolerance ?? (full ? 1e-12 : 1e-6);
const runs = [
  { order: 1, sweep: "point", alpha: 1.5, tolerance: 1e-13 },
  { order: 5, alpha: 1.5, wenoEpsilon: 1e-9, tolerance },
  { order: 7, alpha: 1.5, wenoEpsilon: 1e-9, tolerance },
  { order: 9, alpha: 5, wenoEpsilon: 1e-5, tolerance },
];
const cells = params.cells ?? (full ? 1000 : 50);

console.log(`Example 4.7, h = ${1 / cells}`);
const print = printer("order", "iterations", "last change", "asymmetry", "T(0.5, 0.5)", "seconds");
for (const { order, ...overrides } of chosen(runs)) {
  const result = solve({
    grid: { x: [0, 1, cells + 1], y: [-0.1, 1.1, 1.2 * cells + 1] },
    F: (x, y) => (y >= 0 && y <= 1 ? 2 - 0.5 * Math.cos(Math.PI * (y - 0.5)) ** 2 : 2),
    v: [0, 0.8],
    fixed: (x) => (x === 0 || x === 1 ? 0 : undefined),
    method: { preset: "paper", reconstruction: reconstruction(order), ...overrides },
  });
  const asymmetry = result.errors((x, y) => result.T.at(1 - x, y)).linf;
  print(order, result.iterations, result.history.at(-1)?.toExponential(1), asymmetry.toExponential(1),
    result.T.at(0.5, 0.5).toFixed(8), result.seconds.solve.toFixed(1));
  result.save(`example-4.7-order${order}.h5`);
  result.plot(`example-4.7-order${order}.png`, { title: `Example 4.7, order ${order}`, background: "T" });
}
