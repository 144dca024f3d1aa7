// Seismic first arrivals in the Marmousi2 model, from a shot at the surface. Lengths are in km, times in s.
//   isochron run scripts/examples/marmousi.js -D path=Marmousi_Pwave_smooth_12_5m.npy
if (!params.path) throw new Error("give the model with -D path=FILE.npy (see docs/examples.md)");

const grid = { x: [0, 17, 1361], y: [0, 3.5, 281] }; // y is depth
const speed = read(String(params.path), { grid }).map((metres) => metres / 1000);
const result = solve({ F: speed, sources: [[8.5, 0]] });

const receivers = Array.from({ length: 17 }, (_, i) => [0.5 + i, 0]).filter(([x]) => x !== 8.5);
const rays = receivers.map(([x, y]) => result.ray(x, y));
console.log("offset (km)  time (s)  deepest point (km)");
rays.forEach((ray, i) => {
  const [x, y] = receivers[i];
  const deepest = Math.max(...ray.points.map((point) => point[1]));
  console.log(
    (x - 8.5).toFixed(1).padStart(11),
    result.at(x, y).toFixed(3).padStart(9),
    deepest.toFixed(2).padStart(19),
  );
});

result.save("marmousi.h5");
result.plot("marmousi.png", {
  rays,
  depth: true,
  labels: { x: "distance (km)", y: "depth (km)", F: "P speed (km/s)", T: "time (s)" },
  width: 1600,
});
