// The distance from a point, given on the box [-0.1, 0.1]^2 so that the kink at the source does no harm.
import { aroundOrigin } from "./lib/problems.js";
import { reproduce } from "./lib/tables.js";

const exact = (x, y) => Math.hypot(x, y);

reproduce("4.2", exact, (cells) => ({ ...aroundOrigin(cells, 0.1, exact), F: 1 }));
