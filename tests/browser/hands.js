// Doing an exercise as a student would: with the mouse, a finger or the keys alone.
import { centre, expect, settled, touch } from "./fixtures.js";

const part = (page, name) => page.getByRole("button", { name });
const slider = (page, name) => page.getByRole("slider", { name });
const number = async (locator, name) => Number(await locator.getAttribute(`aria-value${name}`));

/** Where a slider's notch lies. Its track is 14 units shorter than it at each end. */
async function notchAt(page, name, notch) {
  const control = slider(page, name);
  const [least, most, box] = [
    await number(control, "min"),
    await number(control, "max"),
    await control.boundingBox(),
  ];
  const inset = (14 * box.height) / 40;
  const x = box.x + inset + ((box.width - 2 * inset) * (notch - least)) / (most - least || 1);
  return { x, y: box.y + box.height / 2 };
}

/** `stroke` drags from one point to another, and `touch` presses one. */
function pointing(page, stroke, touch) {
  const press = async (name) => {
    await touch(await centre(part(page, name)));
    await settled(page);
  };
  return {
    press,
    async put(from, to) {
      await stroke(await centre(part(page, from)), await centre(part(page, to)));
      await settled(page);
    },
    async slide(name, notch) {
      await stroke(
        await notchAt(page, name, await number(slider(page, name), "now")),
        await notchAt(page, name, notch),
      );
      await expect(slider(page, name)).toHaveAttribute("aria-valuenow", String(notch));
    },
  };
}

export function mouse(page) {
  const stroke = async (from, to) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
  };
  return pointing(page, stroke, ({ x, y }) => page.mouse.click(x, y));
}

/** It taps one part and then the other, every second time. */
export async function finger(page) {
  const { down, move, up } = await touch(page);
  const stroke = async (from, to) => {
    await down(from);
    await move({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
    await move(to);
    await up();
  };
  const hand = pointing(page, stroke, ({ x, y }) => page.touchscreen.tap(x, y));
  let turn = 0;
  const tapBoth = async (from, to) => {
    if ((await part(page, from).getAttribute("aria-pressed")) !== "true") await hand.press(from);
    await hand.press(to);
  };
  return { ...hand, put: (from, to) => (turn++ % 2 ? hand.put(from, to) : tapBoth(from, to)) };
}

/** Nothing is focused for it. */
export function keys(page) {
  const reach = async (locator) => {
    const element = await locator.elementHandle();
    const way = () =>
      element.evaluate((wanted) => {
        const focused = wanted.getRootNode().activeElement;
        if (focused === wanted) return undefined;
        return focused && focused.compareDocumentPosition(wanted) & Node.DOCUMENT_POSITION_PRECEDING
          ? "Shift+Tab"
          : "Tab";
      });
    for (let presses = 0, key = await way(); key; key = await way()) {
      expect(presses++).toBeLessThan(40);
      await page.keyboard.press(key);
    }
  };
  const press = async (name) => {
    await reach(part(page, name));
    await page.keyboard.press("Enter");
    await settled(page);
  };
  return {
    press,
    async put(from, to) {
      if ((await part(page, from).getAttribute("aria-pressed")) !== "true") await press(from);
      await press(to);
    },
    async slide(name, notch) {
      await reach(slider(page, name));
      const by = notch - (await number(slider(page, name), "now"));
      for (let left = Math.abs(by); left > 0; left--)
        await page.keyboard.press(by > 0 ? "ArrowRight" : "ArrowLeft");
    },
  };
}

const value = (fraction) => fraction.split("/").reduce((above, below) => above / below);
const job = (name) => new RegExp(`^Job ${name}`);

/** The number of equal parts that all these fractions are counted in. */
const wholeOf = (fractions) =>
  [4, 5, 6].find((whole) => fractions.every((it) => Number.isInteger(value(it) * whole)));

/** For each kind, how a hand carries out the library's answer. */
export const PLANS = {
  async schedule(hand, { answer }) {
    for (const [name, machine] of Object.entries(answer))
      await hand.put(job(name), new RegExp(`^Machine ${machine}`));
  },
  async column(hand, { answer }) {
    for (const name of answer) await hand.press(job(name));
  },
  async buckets(hand, { answer, given }) {
    const whole = wholeOf(Object.values(given.marginals));
    for (const [index, bucket] of answer.entries()) {
      for (const { job: name, share } of bucket) {
        if (answer[index + 1]?.[0].job === name) {
          await hand.press(job(name));
          await hand.slide("The knife", Math.round(value(share) * whole));
        }
        await hand.put(job(name), new RegExp(`^Bucket ${index + 1}`));
      }
    }
  },
  async matchings(hand, { answer, given }) {
    const whole = wholeOf(given.edges.map(({ share }) => share));
    for (const { weight, edges } of answer) {
      for (const edge of edges) await hand.put(job(edge.job), `Bucket ${edge.bucket + 1} of ${edge.machine}`);
      await hand.slide("The chance", Math.round(value(weight) * whole));
      await hand.press("Peel off");
    }
  },
  /** Sorts each row as the labels read, with the largest on the right: not as the model answer does. */
  async worst(hand, _, page) {
    for (const row of [1, 2, 3]) {
      const labels = await part(page, `, bucket ${row}:`).evaluateAll((cells) =>
        cells.map((cell) => cell.ariaLabel),
      );
      const sizes = labels.map((label) => Number(label.match(/size (\d+)/)?.[1] ?? 0));
      for (const at of sizes.keys()) {
        const least = sizes.indexOf(Math.min(...sizes.slice(at)), at);
        if (least === at) continue;
        await hand.put(`Pattern ${least + 1}, bucket ${row}`, `Pattern ${at + 1}, bucket ${row}`);
        [sizes[at], sizes[least]] = [sizes[least], sizes[at]];
      }
    }
  },
  async thresholds(hand, { answer }) {
    for (const name of ["m", "t"])
      await hand.slide(new RegExp(`^${name}$`), Math.round(12 * value(answer[name])));
  },
};
