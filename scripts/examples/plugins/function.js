// A wave that is twice as fast along x as along y, and faster as y grows.
const result = solve({
  grid: { x: [0, 1, 21], y: [0, 1, 21] },
  hamiltonian: (p, x) => (1 + x[1]) * Math.hypot(2 * p[0], p[1]) - 1,
  sources: [[0.5, 0]],
});
console.log(result.at(0.5, 1)); // ln 2
