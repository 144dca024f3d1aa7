/**
 * The square [-1, 1]^2, with T given within `distance` of the origin along both axes.
 *
 * @param {number} cells
 * @param {number} distance
 * @param {(x: number, y: number) => number} exact
 * @returns {Problem}
 */
export const aroundOrigin = (cells, distance, exact) => ({
  grid: { x: [-1, 1, cells + 1], y: [-1, 1, cells + 1] },
  fixed: (x, y) => (Math.max(Math.abs(x), Math.abs(y)) <= distance + 1e-9 ? exact(x, y) : undefined),
});

/**
 * The unit square or cube in the uniform flow v, with the slowness that makes `exact` the solution. T is given on the
 * first `layers` layers of nodes of the sides through the origin.
 *
 * @param {number} cells
 * @param {number} layers
 * @param {{ v: number[], exact: OfPosition<number>, gradient: OfPosition<number[]> }} medium
 * @returns {Problem}
 */
export function fromSides(cells, layers, { v, exact, gradient }) {
  const axis = [0, 1, cells + 1];
  return {
    grid: v.length === 2 ? { x: axis, y: axis } : { x: axis, y: axis, z: axis },
    v,
    slowness(x, y, z) {
      const [p, q, r = 0] = gradient(x, y, z);
      return Math.hypot(p, q, r) / Math.abs(1 - v[0] * p - v[1] * q - (v[2] ?? 0) * r);
    },
    fixed: (x, y, z) => (Math.min(x, y, z ?? 1) * cells < layers - 0.5 ? exact(x, y, z) : undefined),
  };
}
