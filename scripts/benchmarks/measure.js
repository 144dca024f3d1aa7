// Times one problem for compare.py, which gives it as JSON with the names of .npy files in place of fields.
const { problem, save, seconds, repeats } = JSON.parse(`${params.job}`);

const load = (name) => (typeof name === "string" ? read(name, { grid: problem.grid }) : name);
for (const key of ["F", "slowness", "fixed", "v"].filter((key) => key in problem)) {
  problem[key] = Array.isArray(problem[key]) ? problem[key].map(load) : load(problem[key]);
}

const times = [];
function once() {
  const result = solve(problem);
  times.push(result.seconds.solve);
  if (save && times.length === 1) result.save(save);
  return { iterations: result.iterations, estimate: result.errorEstimate };
}

let last = {};
for (const begun = Date.now(); times.length < repeats || Date.now() - begun < 1000 * seconds; ) last = once();
console.log(JSON.stringify({ cold: times[0], warm: Math.min(...times), ...last }));
