// The wave of Example 4.4 in a strong flow along x, with each of the three sweeps.
import { fromSides } from "./lib/problems.js";
import { reproduce } from "./lib/tables.js";

const { sin, cos } = Math;
const exact = (x, y) => sin(x) * sin(y) + 1;
const gradient = (x, y) => [cos(x) * sin(y), sin(x) * cos(y)];

reproduce("4.5", exact, (cells, r) => fromSides(cells, r, { v: [1, 0], exact, gradient }));
