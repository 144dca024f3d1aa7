// A polynomial solution in a still medium.
import { aroundOrigin } from "./lib/problems.js";
import { reproduce } from "./lib/tables.js";

const exact = (x, y) => (1 + x * x) * (1 + y * y);

reproduce("4.3", exact, (cells, r) => ({
  ...aroundOrigin(cells, (2 * r) / cells, exact),
  slowness: (x, y) => 2 * Math.hypot(x * (1 + y * y), y * (1 + x * x)),
}));
