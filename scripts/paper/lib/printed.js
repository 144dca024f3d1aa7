// The accuracy tables of Yuan Liu and Jianliang Qian, "High-order WENO-based semi-implicit Newton-type fast sweeping
// methods for static Hamilton-Jacobi equations", with the corrections that docs/paper.md lists.
// A row is [cells along an axis, max error at least 0.2 from the edge, iterations].
export const printed = {
  "4.1": [
    { order: 5, sweep: "column-row", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-8, rows: [
      [60, 1.66e-6, 48], [80, 1.45e-7, 54], [100, 2.04e-8, 61], [120, 7.33e-9, 67], [140, 3.45e-9, 74],
      [160, 1.79e-9, 81], [180, 9.97e-10, 88],
    ] },
    { order: 5, sweep: "column", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-8, rows: [
      [60, 1.65e-6, 108], [80, 1.45e-7, 124], [100, 2.11e-8, 139], [120, 7.89e-9, 153], [140, 4.25e-9, 166],
      [160, 1.93e-9, 182], [180, 1.07e-9, 198],
    ] },
    { order: 5, sweep: "row", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-8, rows: [
      [60, 1.65e-6, 108], [80, 1.45e-7, 124], [100, 2.11e-8, 139], [120, 7.89e-9, 153], [140, 4.25e-9, 166],
      [160, 1.93e-9, 182], [180, 1.07e-9, 198],
    ] },
    { order: 7, sweep: "column-row", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-8, rows: [
      [40, 1.04e-4, 46], [60, 1.1e-6, 51], [80, 1.48e-7, 54], [100, 9.47e-9, 59], [120, 1.04e-9, 64],
    ] },
    { order: 7, sweep: "column", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-8, rows: [
      [40, 1.04e-4, 101], [60, 1.09e-6, 103], [80, 1.47e-7, 107], [100, 8.88e-9, 119], [120, 1.82e-9, 135],
    ] },
    { order: 7, sweep: "row", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-8, rows: [
      [40, 1.04e-4, 101], [60, 1.09e-6, 103], [80, 1.47e-7, 107], [100, 8.88e-9, 119], [120, 1.82e-9, 135],
    ] },
    { order: 9, sweep: "column-row", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-8, rows: [
      [60, 1.22e-6, 59], [80, 1.29e-7, 61], [100, 1.27e-8, 65], [120, 2.39e-9, 66],
    ] },
    { order: 9, sweep: "column", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-8, rows: [
      [40, 7.59e-5, 116], [60, 1.22e-6, 121], [80, 1.31e-7, 123], [100, 1.44e-8, 125],
    ] },
    { order: 9, sweep: "row", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-8, rows: [
      [40, 7.59e-5, 115], [60, 1.22e-6, 121], [80, 1.31e-7, 123], [100, 1.44e-8, 125],
    ] },
  ],
  "4.2": [
    { order: 5, sweep: "column-row", alpha: 2, wenoEpsilon: 1e-3, tolerance: 1e-9, rows: [
      [320, 9.89e-8, 112], [340, 6.3e-8, 115], [360, 4.46e-8, 121], [400, 2.45e-8, 130], [500, 7.13e-9, 155],
      [640, 1.83e-9, 187],
    ] },
    { order: 7, sweep: "column-row", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [120, 2.26e-4, 67], [140, 7.18e-5, 72], [160, 2.47e-5, 78], [180, 7.81e-6, 84], [200, 2.72e-6, 89],
      [220, 1.02e-6, 93], [240, 4.02e-7, 99], [260, 1.6e-7, 105],
    ] },
    { order: 9, sweep: "column-row", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [140, 2.99e-5, 75], [160, 1.06e-5, 82], [180, 3.79e-6, 89], [200, 1.39e-6, 95], [220, 5.32e-7, 102],
      [240, 2.07e-7, 109], [260, 8.26e-8, 115],
    ] },
  ],
  "4.3": [
    { order: 5, sweep: "column-row", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-12, rows: [
      [20, 2.34e-2, 39], [40, 5.51e-4, 90], [60, 2.09e-5, 116], [80, 1.5e-6, 150], [100, 6.19e-8, 179],
      [120, 1.87e-8, 195], [140, 1.69e-9, 231], [160, 7.31e-11, 268], [180, 2.03e-11, 308], [200, 2.75e-12, 350],
    ] },
    { order: 7, sweep: "column-row", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-12, rows: [
      [40, 2.95e-4, 227], [60, 1.97e-5, 294], [80, 6.23e-6, 338], [100, 1.24e-6, 381], [120, 1.56e-7, 402],
      [140, 1.84e-8, 449], [160, 6.17e-9, 429], [180, 1.64e-9, 470], [200, 2.1e-10, 564],
    ] },
    { order: 9, sweep: "column-row", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [40, 2.55e-4, 308], [60, 1.33e-5, 415], [80, 5.23e-6, 498], [100, 3.86e-7, 635], [120, 1.54e-7, 698],
      [140, 2.46e-8, 832], [160, 2.92e-9, 919], [180, 1.6e-9, 1171], [200, 1.79e-10, 1280],
    ] },
  ],
  "4.4": [
    { order: 5, sweep: "column-row", alpha: 1.01, wenoEpsilon: 1e-9, tolerance: 1e-12, rows: [
      [60, 4.22e-7, 31], [80, 3.91e-8, 39], [100, 5.17e-9, 46], [120, 8.21e-10, 53], [140, 1.35e-10, 60],
      [160, 2.33e-11, 67],
    ] },
    { order: 7, sweep: "column-row", alpha: 1.01, wenoEpsilon: 1e-9, tolerance: 1e-12, rows: [
      [60, 5.79e-7, 37], [80, 9.02e-8, 42], [100, 1.72e-8, 50], [120, 3.48e-9, 58], [140, 7.34e-10, 65],
      [160, 1.59e-10, 73],
    ] },
    { order: 9, sweep: "column-row", alpha: 1.01, wenoEpsilon: 1e-9, tolerance: 1e-12, rows: [
      [60, 6.34e-7, 51], [80, 1.45e-7, 53], [100, 3.8e-8, 57], [120, 1.08e-8, 63], [140, 3.24e-9, 70],
      [160, 1e-9, 78],
    ] },
  ],
  "4.5": [
    { order: 5, sweep: "column-row", alpha: 1.1, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [10, 2.16e-3, 17], [20, 5.46e-5, 24], [40, 3.04e-7, 38], [60, 8.79e-9, 46], [80, 2.89e-10, 54],
    ] },
    { order: 7, sweep: "column-row", alpha: 1.1, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [10, 1.77e-3, 23], [20, 5.75e-5, 33], [40, 2.79e-7, 42], [60, 9.09e-9, 52], [80, 5.15e-10, 60],
    ] },
    { order: 9, sweep: "column-row", alpha: 1.1, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [10, 1.47e-3, 34], [20, 4.26e-5, 42], [40, 1.79e-7, 48], [60, 6.28e-9, 60], [80, 4.73e-10, 73],
    ] },
    { order: 5, sweep: "column", alpha: 1.1, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [10, 2.16e-3, 29], [20, 5.46e-5, 42], [40, 3.04e-7, 61], [60, 8.79e-9, 71], [80, 8.22e-10, 73],
    ] },
    { order: 7, sweep: "column", alpha: 1.1, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [10, 1.77e-3, 43], [20, 5.75e-5, 54], [40, 2.79e-7, 76], [60, 9.09e-9, 89], [80, 1.33e-9, 95],
    ] },
    { order: 9, sweep: "column", alpha: 1.1, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [10, 1.48e-3, 69], [20, 4.27e-5, 75], [40, 1.79e-7, 90], [60, 6.33e-9, 112], [80, 2.38e-10, 284],
    ] },
    { order: 5, sweep: "row", alpha: 1.1, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [10, 2.16e-3, 38], [20, 5.46e-5, 66], [40, 3.04e-7, 116], [60, 8.77e-9, 169], [80, 2.83e-10, 234],
    ] },
    { order: 7, sweep: "row", alpha: 1.1, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [10, 1.77e-3, 46], [20, 5.75e-5, 73], [40, 2.79e-7, 123], [60, 9.13e-9, 157], [80, 2.89e-10, 204],
    ] },
    { order: 9, sweep: "row", alpha: 1.1, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [10, 1.46e-3, 71], [20, 4.27e-5, 94], [40, 1.78e-7, 158], [60, 6.54e-9, 161], [80, 2.47e-10, 207],
    ] },
  ],
  "4.6": [
    { order: 5, sweep: "column", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [10, 4.4e-3, 159], [20, 4.68e-5, 139], [40, 6.52e-7, 72], [80, 8.12e-10, 186],
    ] },
    { order: 7, sweep: "column", alpha: 2, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [10, 3.48e-3, 25], [20, 3.83e-5, 44], [40, 5.31e-7, 71], [80, 9.02e-10, 129],
    ] },
    { order: 9, sweep: "column", alpha: 1, wenoEpsilon: 1e-9, tolerance: 1e-9, rows: [
      [10, 9.52e-4, 65], [20, 4.72e-5, 47], [40, 6.36e-7, 75], [80, 7.83e-10, 146],
    ] },
  ],
};
