// An aircraft's least flight time, from one point to everywhere, in the winds of MET Norway's AROME forecast.
//   ./isochron run scripts/examples/flight.js -D winds=FORECAST.nc [-D time=0] [-D airspeed=25] [-D method=auto]
if (params.winds === undefined) throw new Error("give a forecast with x_wind_10m and y_wind_10m as -D winds=FILE");

const select = { time: params.time ?? 0 };
const wind = ["x_wind_10m", "y_wind_10m"].map((variable) => read(params.winds, { variable, select }));
const aircraft = { F: params.airspeed ?? 25, method: params.method ?? { reconstruction: "weno5" } };

// Points as shares of the forecast's extent, which is in metres.
const { x, y } = wind[0].grid;
const place = (s, t) => [x[0] + s * (x[1] - x[0]), y[0] + t * (y[1] - y[0])];
const home = place(0.15, 0.2);

const outbound = solve({ ...aircraft, v: wind, sources: [home] });
console.log(outbound);
outbound.save("flight.h5");

// A check that needs no exact answer: flying back in the reversed wind takes just as long.
const reversed = wind.map((part) => part.map((speed) => -speed));
for (const away of [place(0.85, 0.2), place(0.8, 0.85), place(0.2, 0.9)]) {
  const there = outbound.at(away);
  const back = solve({ ...aircraft, v: reversed, sources: [away] }).at(home);
  const km = Math.hypot(away[0] - home[0], away[1] - home[1]) / 1000;
  const percent = (100 * Math.abs(there - back)) / there;
  console.log(`${km.toFixed(0)} km: ${there.toFixed(1)} s out, ${back.toFixed(1)} s back, ${percent.toFixed(3)}% off`);
}
