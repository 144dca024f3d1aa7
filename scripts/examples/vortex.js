const result = solve({
  grid: { x: [0, 1, 101], y: [0, 1, 101] }, // from, to, nodes; add z for 3D
  F: (x, y) => 1 + 0.5 * y, // wave speed
  v: (x, y) => [0.5 - y, x - 0.5], // flow
  sources: [[0.25, 0.5]],
});
console.log(result.at(0.9, 0.9));
result.save("vortex.h5");
