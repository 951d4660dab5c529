// Seeded instances.

/** @typedef {{ machines: number, jobs: { size: number, machines: string[] }[] }} Instance */
/** @typedef {{ machines: number, jobs: number, reach: number, places?: number }} Shape */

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
 * Sizes from 1 to 100 with `places` decimals, each job on `reach` machines.
 * @param {Shape} shape
 * @param {number} seed
 * @returns {Instance}
 */
export function instance({ machines, jobs, reach, places = 0 }, seed) {
  const [below, unit] = [generator(seed), 10 ** places];
  const job = () => {
    const names = Array.from({ length: machines }, (_, at) => `M${at + 1}`);
    const chosen = Array.from({ length: reach }, () => names.splice(below(names.length), 1)).flat();
    return { size: (unit + below(99 * unit + 1)) / unit, machines: chosen };
  };
  return { machines, jobs: Array.from({ length: jobs }, job) };
}

/** @param {Shape} shape */
export const nameOf = ({ machines, jobs, reach, places }) =>
  `${machines} × ${jobs}, ${reach === machines ? "unrestricted" : `${reach} a job`}${places ? `, ${places} decimals` : ""}`;
