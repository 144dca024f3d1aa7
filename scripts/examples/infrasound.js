// Sound from the ground, in an east-west plane of a layered, windy atmosphere. Lengths are in km, times in s.
//   isochron run scripts/examples/infrasound.js -D path=G2S_example.met
if (!params.path) throw new Error("give the profile with -D path=FILE.met (see docs/examples.md)");

// The columns are height, temperature, eastward wind, and others.
const [temperature, wind] = [1, 2].map((value) => read(String(params.path), { columns: { y: 0, value } }));
const result = solve({
  grid: { x: [-200, 200, 801], y: [0, 140, 281] },
  F: temperature.map((kelvin) => Math.sqrt(1.4 * 287.05 * kelvin) / 1000), // dry air, as an ideal gas
  v: [wind.map((metres) => metres / 1000), 0],
  sources: [[0, 0]],
});

const heights = [0, 20, 40, 60, 80, 100, 120];
console.log("height (km)  200 km west (s)  200 km east (s)");
for (const y of heights) {
  console.log(
    String(y).padStart(11),
    result.at(-200, y).toFixed(1).padStart(16),
    result.at(200, y).toFixed(1).padStart(16),
  );
}

result.save("infrasound.h5");
result.plot("infrasound.png", {
  rays: heights.flatMap((y) => [-200, 200].map((x) => [x, y])),
  labels: { x: "distance east (km)", y: "height (km)", F: "sound speed (km/s)", v: "wind (km/s)", T: "time (s)" },
  width: 1500,
});
