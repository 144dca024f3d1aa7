// A smooth solution in a still medium. F is infinite at the origin, so the script gives the slowness.
import { aroundOrigin } from "./lib/problems.js";
import { reproduce } from "./lib/tables.js";

const k = Math.PI / 2;
const exact = (x, y) => -Math.cos(k * x) - Math.cos(k * y);

reproduce("4.1", exact, (cells, r) => ({
  ...aroundOrigin(cells, (2 * r) / cells, exact),
  slowness: (x, y) => k * Math.hypot(Math.sin(k * x), Math.sin(k * y)),
}));
