// A wave that enters a cube through three sides, in a flow. Draws three cross-sections of each order's finest grid.
import { fromSides } from "./lib/problems.js";
import { reproduce } from "./lib/tables.js";

const { sin, cos } = Math;
const exact = (x, y, z) => sin(x) * sin(y) * sin(z);
const gradient = (x, y, z) => [cos(x) * sin(y) * sin(z), sin(x) * cos(y) * sin(z), sin(x) * sin(y) * cos(z)];

const finest = reproduce("4.6", exact, (cells, r) => fromSides(cells, r, { v: [0.1, 0.2, 0.3], exact, gradient }));

for (const [order, result] of finest) {
  for (const [axis, at] of Object.entries({ x: 0.4, y: 0.5, z: 0.6 })) {
    result.plot(`example-4.6-order${order}-${axis}.png`, {
      slice: { [axis]: at },
      title: `Example 4.6, order ${order}`,
      background: "T",
    });
  }
}
