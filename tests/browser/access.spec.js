import axe from "axe-core";
import { expect, handle, open, picture, setDocument, settled, stepId, test } from "./fixtures.js";

async function violations(page) {
  await settled(page);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    axe.run({ rules: { "label-content-name-mismatch": { enabled: true } } }),
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}

for (const theme of ["light", "dark"]) {
  for (const state of [
    "step=lp-focus",
    "example=figure-1&step=surface",
    "example=unrelated",
    "example=makespan",
    "example=tight&embed=1",
    "example=tour&step=why-peak",
    "talk=gist&step=scene-10",
    "talk=lecture&embed=speaker&step=scene-2",
    "example=tour&quiz=1&step=quiz-cut",
  ]) {
    test(`axe finds nothing at ${state}, ${theme}`, async ({ page }) => {
      await open(page, `theme=${theme}&${state}`);
      expect(await violations(page)).toEqual([]);
    });
  }

  test(`axe finds nothing in any exercise, ${theme}`, async ({ page }) => {
    const view = await open(page, `theme=${theme}&practice=schedule`);
    const button = (name) => view.getByRole("button", { name }).first();
    const pressed = [/^Job A/, /^Check/, /^Job A/, "Peel off", "Hint", /^Check/];
    for (const [index, name] of pressed.entries()) {
      await view.locator(".exercises .entry").nth(index).click();
      await button(name).click();
      expect(await violations(page), String(index)).toEqual([]);
    }
    for (const name of ["Model answer", "Share this one", "Worksheet"]) {
      await button(name).click();
      expect(await violations(page), name).toEqual([]);
      await page.keyboard.press("Escape");
    }
    await open(page, `theme=${theme}&practice=buckets&embed=1`);
    expect(await violations(page)).toEqual([]);
  });

  test(`axe finds nothing in the panels and dialogs, ${theme}`, async ({ page }) => {
    const view = await open(page, `theme=${theme}`);
    await handle(view, "A").press("ArrowUp");
    await page.keyboard.press("n");
    for (const name of [/^Example:/, "Share", "Export", "Import", "Help and keys", "Edit job A"]) {
      await view.getByRole("button", { name }).click();
      if (name === "Import")
        await view.getByLabel("Instance as text").fill("job,size,where,due\nA,4,M1,9\nB,6,M2,8");
      expect(await violations(page), String(name)).toEqual([]);
      await page.keyboard.press("Escape");
    }
    for (const name of ["Contents", /^Add the chapter/, /^My talk \(/, "Add a page of words"]) {
      await view.getByRole("button", { name }).first().click();
      expect(await violations(page), String(name)).toEqual([]);
    }
  });
}

test("axe finds nothing when long names are shortened", async ({ page }) => {
  const view = await open(page, "step=lp-focus");
  const jobs = ["Quarterly report", "Quarterly review", "Nightly backup"].map((name, at) => ({
    name,
    size: 3 + at,
  }));
  await setDocument(view, {
    machines: ["The large server", { name: "The small server", smithRatio: 2 }],
    jobs,
  });
  await expect(view.locator(".grid .name").first()).toContainText("…");
  expect(await violations(page)).toEqual([]);
});

test("Tab reaches every kind of control, each with a visible focus", async ({ page }) => {
  const view = await open(page, "step=lp-focus");
  const names = [];
  while (names.at(-1) !== "Step" && names.length < 80) {
    await page.keyboard.press("Tab");
    const [name, outlined] = await view.evaluate(({ shadowRoot }) => {
      const focused = shadowRoot.activeElement;
      const marks = [getComputedStyle(focused), getComputedStyle(focused, "::after")];
      return [focused.ariaLabel ?? focused.textContent, marks.some((mark) => mark.outlineStyle !== "none")];
    });
    expect(outlined, name).toBe(true);
    names.push(name);
  }
  expect(names).toEqual(
    expect.arrayContaining(["Share", "Size of job H", "Import", "Spread", "M2", "Play", "Step"]),
  );
  await page.keyboard.press("?");
  await expect(view.getByRole("table", { name: "Keys" })).toContainText("Next step");
});

test("a step is announced, and its picture has a table", async ({ page }) => {
  const view = await open(page, "example=gap");
  await page.keyboard.press("ArrowRight");
  await expect(view.locator("[aria-live=polite]")).toContainText(/^Step 2 of \d+: The LP pays 24/);
  await page.keyboard.press("n");
  await expect(view.locator(".drawer tbody tr").first()).toHaveText(/M1\s*J12\s*1\/2\s*9/);
});

test("with reduced motion a step shows at rest in its first frame", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const view = await open(page, "step=lp-focus");
  const first = await view.evaluate(async (element) => {
    element.next();
    await new Promise(requestAnimationFrame);
    return element.shadowRoot.querySelector("canvas[part=stage]").toDataURL();
  });
  await settled(page);
  expect([await stepId(view), await picture(view)]).toEqual(["buckets-marginals", first]);
});
