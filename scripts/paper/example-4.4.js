// A wave that enters through two sides, in a gentle flow.
import { fromSides } from "./lib/problems.js";
import { reproduce } from "./lib/tables.js";

const { sin, cos } = Math;
const exact = (x, y) => sin(x) * sin(y);
const gradient = (x, y) => [cos(x) * sin(y), sin(x) * cos(y)];

reproduce("4.4", exact, (cells, r) => fromSides(cells, r, { v: [0.1, 0.2], exact, gradient }));
