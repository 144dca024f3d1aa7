// The time of a solve with the Hamiltonian "drift" beside the built-in one: the least of several, taken in turn.
const { nodes = 201, runs = 30, preset = "auto" } = params;
const least = { "moving-fluid": Infinity, drift: Infinity };
for (let run = 0; run < runs; run++) {
  for (const hamiltonian of Object.keys(least)) {
    const result = solve({
      grid: { x: [-0.5, 0.5, nodes], y: [-0.5, 0.5, nodes] },
      hamiltonian,
      v: (x, y) => [-0.8 * y, 0.8 * x],
      sources: [[-0.25, 0]],
      method: preset,
    });
    least[hamiltonian] = Math.min(least[hamiltonian], result.seconds.solve);
  }
}
for (const [name, seconds] of Object.entries(least)) console.log(`${name}: ${seconds.toFixed(4)} s`);
console.log(`ratio: ${(least.drift / least["moving-fluid"]).toFixed(2)}`);
