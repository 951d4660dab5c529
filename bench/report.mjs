// Timing and tables.

/** @template Output @typedef {{ times: number[], results: Output[], median: number }} Timing In milliseconds. */

/** @param {readonly number[]} values @param {number} part */
export const quantile = (values, part) =>
  values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(part * values.length) - 1)] ?? Number.NaN;

/** To two or three significant digits. @param {number} value */
export const brief = (value) => String(Number(value.toPrecision(value < 10 ? 2 : 3)));

/** The median, then the 95th percentile. @param {readonly number[]} values */
export const spread = (values) => `${brief(quantile(values, 0.5))} / ${brief(quantile(values, 0.95))}`;

/**
 * Runs `work` once on each input, after a first run that is not timed.
 * @template Input, Output
 * @param {readonly Input[]} inputs
 * @param {(input: Input) => Output} work
 */
export async function timed(inputs, work) {
  for (const input of inputs.slice(0, 1)) await work(input);
  const [times, results] = [/** @type {number[]} */ ([]), /** @type {Awaited<Output>[]} */ ([])];
  for (const input of inputs) {
    const start = performance.now();
    results.push(await work(input));
    times.push(performance.now() - start);
  }
  return { times, results, median: quantile(times, 0.5) };
}

/**
 * Times two functions on each input in turn, so that a change in the machine's load slows both alike.
 * @template Input, First, Second
 * @param {readonly Input[]} inputs
 * @param {(input: Input) => First} first
 * @param {(input: Input) => Second} second
 */
export async function sideBySide(inputs, first, second) {
  const [firsts, seconds] = [[await timed([], first)], [await timed([], second)]];
  for (const input of inputs) {
    firsts.push(await timed([input], first));
    seconds.push(await timed([input], second));
  }
  /** @template Output @param {{ times: number[], results: Output[] }[]} runs */
  const joined = (runs) => {
    const times = runs.flatMap((run) => run.times);
    return { times, results: runs.flatMap((run) => run.results), median: quantile(times, 0.5) };
  };
  return /** @type {const} */ ([joined(firsts), joined(seconds)]);
}

/** @param {...(string | number)} cells */
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {...string} cells */
export function head(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}
