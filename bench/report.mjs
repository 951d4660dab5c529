// Timing and tables.

/** @param {readonly number[]} values @param {number} part */
export const quantile = (values, part) =>
  values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(part * values.length) - 1)] ?? Number.NaN;

/** @param {number} value */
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

/** @param {...(string | number)} cells */
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {...string} cells */
export function head(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}
