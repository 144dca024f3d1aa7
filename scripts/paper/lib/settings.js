// What -D chooses: size=quick|full, and order=1|5|7|9 for one order alone.
const size = params.size ?? "quick";
if (size !== "quick" && size !== "full") throw new Error(`size must be quick or full, not ${size}`);

export const full = size === "full";

/**
 * The runs that -D order leaves.
 *
 * @template {{ order: number }} T
 * @param {T[]} runs
 */
export function chosen(runs) {
  const left = runs.filter((run) => run.order === (params.order ?? run.order));
  if (left.length === 0) throw new Error(`this example has no run of order ${params.order}`);
  return left;
}

export const reconstruction = (order) => (order === 1 ? "first-order" : `weno${order}`);

/** Prints cells right-aligned, each under the heading of the same place. */
export function printer(...headings) {
  const print = (...cells) => console.log(cells.map((cell, i) => `${cell}`.padStart(headings[i].length)).join("  "));
  print(...headings);
  return print;
}
