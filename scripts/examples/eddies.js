// Quickest routes among four eddies and round an island, at speed 1 through the water.
const eddies = [
  { at: [0.75, 0.9], spin: 1 },
  { at: [1.2, 0.35], spin: -0.8 },
  { at: [1.95, 0.95], spin: -0.9 },
  { at: [2.45, 0.4], spin: 1 },
];

/** Each eddy has a Gaussian stream function. */
function current(x, y) {
  let [u, v] = [0, 0];
  for (const { at, spin } of eddies) {
    const [dx, dy] = [x - at[0], y - at[1]];
    const rate = 6.5 * spin * Math.exp(-18 * (dx * dx + dy * dy));
    u -= rate * dy;
    v += rate * dx;
  }
  return [u, v];
}

const result = solve({
  grid: { x: [0, 3, 541], y: [0, 1.3, 235] },
  v: current,
  obstacles: (x, y) => Math.hypot(x - 1.8, y - 0.42) < 0.11,
  sources: [[0.2, 0.55]],
});

const banks = [0.6, 1.1, 1.6, 2.1, 2.6].flatMap((x) => [0.05, 1.25].map((y) => [x, y]));
const end = [0.15, 0.4, 0.65, 0.9, 1.15].map((y) => [2.93, y]);
const rays = [...banks, ...end];
result.plot("eddies.png", { rays, labels: { v: "current", T: "time" }, isochrons: 30, width: 1500 });
