// Seeded instances.

/** @typedef {{ machines: number, jobs: { size: number, machines: string[] }[] }} Instance */
/**
 * @typedef {object} Shape
 * @property {number} machines
 * @property {number} jobs
 * @property {number} reach How many machines a job may run on.
 * @property {number} [places] The sizes' decimals.
 * @property {number[]} [range] The least and the greatest size, if not 1 and 100.
 * @property {boolean} [unrelated] A job has a size for each machine.
 * @property {boolean} [ratios] The machines have Smith ratios from 1 to 3.
 * @property {number} [cap] The makespan cap, over the mean load.
 */

/** Park and Miller's generator, past its first draws, which follow the seed closely. @param {number} seed */
function generator(seed) {
  let state = seed + 1;
  /** @param {number} bound */
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return Math.floor((state / 2147483647) * bound);
  };
  for (let draw = 0; draw < 5; draw++) below(1);
  return below;
}

/**
 * One size a job, and machines that are alike.
 * @param {Shape} shape
 * @param {number} seed
 * @returns {Instance}
 */
export function instance({ machines, jobs, reach, places = 0, range: [least = 1, most = 100] = [] }, seed) {
  const [below, unit] = [generator(seed), 10 ** places];
  const job = () => {
    const names = Array.from({ length: machines }, (_, at) => `M${at + 1}`);
    const chosen = Array.from({ length: reach }, () => names.splice(below(names.length), 1)).flat();
    return { size: (least * unit + below((most - least) * unit + 1)) / unit, machines: chosen };
  };
  return { machines, jobs: Array.from({ length: jobs }, job) };
}

/** With the shape's `unrelated`, `ratios` and `cap` too. @param {Shape} shape @param {number} seed */
export function variedInstance(shape, seed) {
  const { machines, jobs } = instance(shape, seed);
  const [below, names] = [generator(seed), Array.from({ length: machines }, (_, at) => `M${at + 1}`)];
  const sizes = names.map((_, at) => instance(shape, 1000 * (seed + 1) + at).jobs);
  /** @param {{ machines: string[] }} job @param {number} at */
  const unrelated = (job, at) => ({
    size: Object.fromEntries(job.machines.map((name) => [name, sizes[names.indexOf(name)]?.[at]?.size ?? 1])),
  });
  const mean = jobs.reduce((sum, { size }) => sum + size, 0) / machines;
  return {
    machines: names.map((name) => ({ name, smithRatio: shape.ratios ? (100 + below(201)) / 100 : 1 })),
    jobs: shape.unrelated ? jobs.map(unrelated) : jobs,
    ...(shape.cap && { makespanCap: Math.ceil(shape.cap * mean) }),
  };
}

/** @param {Shape} shape */
export const nameOf = ({ machines, jobs, reach, places, range, unrelated, ratios, cap }) =>
  [
    `${machines} × ${jobs}`,
    reach < machines ? `${reach} machines a job` : !unrelated && "unrestricted",
    unrelated && "unrelated",
    places && `${places} decimals`,
    range && `sizes ${range.join(" to ")}`,
    ratios && "Smith ratios",
    cap && `cap ${cap} × the mean load`,
  ]
    .filter(Boolean)
    .join(", ");
