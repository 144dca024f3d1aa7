// A slow vessel's quickest routes through the surface currents between Norway and Svalbard. Units are km and hours.
//   isochron run scripts/examples/arctic.js -D path=Arctic20_1to5Feb_2016.nc [-D knots=3]
if (!params.path) throw new Error("give the currents with -D path=FILE.nc (see docs/examples.md)");

const surface = { select: { time: 0, depth: 0 }, scaleAxes: 1 }; // the axes stay in km
const [u, v] = ["u", "v"].map((variable) => read(String(params.path), { variable, ...surface }));
const sea = {
  grid: { x: [-1971, -171, 361], y: [-1757, -757, 201] }, // four times as fine as the data
  F: 1.852 * Number(params.knots ?? 3),
  obstacles: u.map((value) => (Number.isNaN(value) ? 1 : 0)), // land has no current
  sources: [[-1800, -1640]],
};
const currents = [u, v].map((part) => part.map((value) => (Number.isNaN(value) ? 0 : 3.6 * value)));
const result = solve({ ...sea, v: currents });
const still = solve(sea);

const destinations = [
  [-900, -1720],
  [-260, -1450],
  [-560, -850],
  [-880, -800],
];
console.log("destination (km)  time (h)  route (km)  in still water (h)");
for (const [x, y] of destinations) {
  console.log(
    `${x}, ${y}`.padStart(16),
    result.at(x, y).toFixed(1).padStart(9),
    result.ray(x, y).length.toFixed(0).padStart(11),
    still.at(x, y).toFixed(1).padStart(19),
  );
}

result.save("arctic.h5");
result.plot("arctic.png", {
  rays: destinations,
  labels: { x: "x (km)", y: "y (km)", v: "current (km/h)", T: "time (h)" },
  width: 1400,
});
