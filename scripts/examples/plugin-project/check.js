// In a uniform medium, T is the distance in the dual norm, whose power is 3 / 2.
const result = solve({
  grid: { x: [-1, 1, 41], y: [-1, 1, 41] },
  hamiltonian: { name: "power-norm", power: 3 },
  F: 2,
  sources: [[0, 0]],
});
const { linf } = result.errors((x, y) => (Math.abs(x) ** 1.5 + Math.abs(y) ** 1.5) ** (2 / 3) / 2);
console.log(`max error ${linf.toExponential(1)}`);
if (!(linf < 1e-7)) throw new Error("T is not the dual norm");
