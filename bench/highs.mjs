// The Configuration-LP on HiGHS, in floating point, through its fastest interface: sparse arrays and
// a model that keeps its basis between solves.
import load from "highs";

const highs = await load();

/** @typedef {import("./instances.mjs").Instance} Instance */
/** @typedef {{ machine: number, jobs: number[] }} Column */

/** @param {Instance} instance @param {number} machine */
const eligible = ({ jobs }, machine) =>
  jobs.flatMap((job, at) => (job.machines.includes(`M${machine + 1}`) ? [at] : []));

/** @param {Instance} instance @param {number} job */
const sizeOf = (instance, job) => instance.jobs[job]?.size ?? 0;

/** @param {Instance} instance @param {Column} column */
function cost(instance, { jobs }) {
  const sizes = jobs.map((job) => sizeOf(instance, job));
  return (sizes.reduce((a, b) => a + b, 0) ** 2 + sizes.reduce((a, b) => a + b * b, 0)) / 2;
}

/** @param {Instance} instance @param {Column} column */
const rowsOf = (instance, { machine, jobs }) => [...jobs, instance.jobs.length + machine];

/** @param {Instance} instance @param {Column[]} columns @returns {import("highs").ModelData} */
function model(instance, columns) {
  const [numRows, numCols] = [instance.jobs.length + instance.machines, columns.length];
  const indices = Int32Array.from(columns.flatMap((column) => rowsOf(instance, column)));
  let end = 0;
  const starts = Int32Array.from([0, ...columns.map(({ jobs }) => jobs.length + 1)], (length) => {
    end += length;
    return end;
  });
  return {
    numRows,
    numCols,
    colCost: Float64Array.from(columns, (column) => cost(instance, column)),
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(Infinity),
    rowLower: new Float64Array(numRows).fill(1).fill(-Infinity, instance.jobs.length),
    rowUpper: new Float64Array(numRows).fill(1),
    matrix: {
      format: "csc",
      numRows,
      numCols,
      starts,
      indices,
      values: new Float64Array(indices.length).fill(1),
    },
  };
}

/** A column for every subset of every machine's jobs. @param {Instance} instance */
export function writtenOut(instance) {
  const columns = Array.from({ length: instance.machines }, (_, machine) => {
    const own = eligible(instance, machine);
    const subset = (/** @type {number} */ bits) => own.filter((_, at) => bits & (1 << at));
    return Array.from({ length: 2 ** own.length - 1 }, (_, bits) => ({ machine, jobs: subset(bits + 1) }));
  });
  return model(instance, columns.flat());
}

/** @param {import("highs").ModelData} data */
export const solve = (data) =>
  highs.withModel(data, (lp) => {
    lp.options.set({ output_flag: false });
    lp.run();
    return lp.getObjectiveValue();
  });

/**
 * The configuration that has the most negative reduced cost at these duals, by a knapsack table over whole loads.
 * @param {Instance} instance @param {number} machine @param {Float64Array} duals
 */
function bestColumn(instance, machine, duals) {
  const own = eligible(instance, machine);
  const total = own.reduce((sum, job) => sum + sizeOf(instance, job), 0);
  const gains = new Float64Array(total + 1).fill(-Infinity, 1);
  const taken = own.map((job) => {
    const [size, takes] = [sizeOf(instance, job), new Uint8Array(total + 1)];
    const gain = (duals[job] ?? 0) - size ** 2 / 2;
    for (let load = total; load >= size; load--) {
      const reached = (gains[load - size] ?? 0) + gain;
      if (reached <= (gains[load] ?? 0)) continue;
      gains[load] = reached;
      takes[load] = 1;
    }
    return takes;
  });
  const values = gains.map((gain, load) => gain - load ** 2 / 2);
  const surplus = Math.max(...values);
  let load = values.indexOf(surplus);
  const jobs = [];
  for (const [at, job] of [...own.entries()].reverse()) {
    if (!taken[at]?.[load]) continue;
    jobs.unshift(job);
    load -= sizeOf(instance, job);
  }
  return { machine, jobs, surplus };
}

/** From a greedy schedule, each round adds each machine's best column. @param {Instance} instance */
export function generateColumns(instance) {
  /** @type {Column[]} */
  const start = Array.from({ length: instance.machines }, (_, machine) => ({ machine, jobs: [] }));
  for (const [job, { machines }] of instance.jobs.entries()) {
    const able = start.filter(({ machine }) => machines.includes(`M${machine + 1}`));
    able.reduce((best, next) => (cost(instance, next) < cost(instance, best) ? next : best)).jobs.push(job);
  }
  return highs.withModel(model(instance, start), (lp) => {
    // New columns keep the basis feasible, so the primal simplex goes on from it.
    lp.options.set({ output_flag: false, simplex_strategy: 4 });
    for (;;) {
      lp.run();
      const duals = lp.getSolution().rowDual;
      const better = start
        .map(({ machine }) => bestColumn(instance, machine, duals))
        .filter(({ machine, surplus }) => surplus + (duals[instance.jobs.length + machine] ?? 0) > 1e-5);
      if (better.length === 0) return lp.getObjectiveValue();
      for (const column of better) {
        const indices = rowsOf(instance, column);
        lp.addCol(cost(instance, column), 0, Infinity, { indices, values: indices.map(() => 1) });
      }
    }
  });
}
