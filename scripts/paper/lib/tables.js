import { printed } from "./printed.js";
import { chosen, full, printer, reconstruction } from "./settings.js";

/**
 * Solves the rows of an example's tables, and prints each beside the paper's. A row agrees if its error is at most
 * twice the printed one, and its iterations at most 1.3 times the printed ones plus 3.
 *
 * @param {keyof typeof printed} example
 * @param {OfPosition<number>} exact
 * @param {(cells: number, r: number) => Problem} problem r is (order + 1) / 2, the reach of the stencil
 * @returns {Map<number, Result>} the last result of each order
 */
export function reproduce(example, exact, problem) {
  console.log(`Example ${example}`);
  const print = printer(
    "order", "     sweep", "  N", "max error", " printed", "ratio", "iterations", "printed", "seconds", "agrees");
  const last = new Map();
  for (const { order, rows, ...overrides } of chosen(printed[example])) {
    for (const [cells, error, iterations] of full ? rows : rows.slice(0, 1)) {
      const result = solve({
        ...problem(cells, (order + 1) / 2),
        method: { preset: "paper", reconstruction: reconstruction(order), ...overrides },
      });
      const { linf } = result.errors(exact, { margin: 0.2 });
      const agrees = linf <= 2 * error && result.iterations <= 1.3 * iterations + 3;
      print(order, overrides.sweep, cells, linf.toExponential(2), error.toExponential(2), (linf / error).toFixed(2),
        result.iterations, iterations, result.seconds.solve.toFixed(2), agrees ? "yes" : "NO");
      last.set(order, result);
    }
  }
  return last;
}
