import { command } from "./files.js";
import { expect, lpValue, open, setDocument, sizes, test } from "./fixtures.js";

const TABLE = "name\tsize\tmachines\nGröße\t2,5\tM1 M2\n<img src=x>\t4\tM2\n";

const bring = (page, type, text) =>
  page.evaluate(
    ([type, text]) => {
      const data = new DataTransfer();
      if (type === "drop") data.items.add(new File([text], "jobs.txt"));
      else data.setData("text/plain", text);
      const event =
        type === "drop"
          ? new DragEvent(type, { dataTransfer: data })
          : new ClipboardEvent(type, { clipboardData: data });
      document.dispatchEvent(event);
    },
    [type, text],
  );

for (const way of ["paste", "drop", "picker"]) {
  test(`a table by ${way} is previewed, then opened`, async ({ page }) => {
    const view = await open(page);
    if (way === "picker") {
      await view.getByRole("button", { name: "Import" }).click();
      const buffer = Buffer.from(`\ufeff${TABLE}`, "utf16le");
      await view
        .locator("input[type=file]")
        .setInputFiles({ name: "jobs.txt", mimeType: "text/plain", buffer });
    } else {
      await bring(page, way, TABLE);
    }
    await expect(view.getByRole("region", { name: "Preview" }).getByRole("rowheader")).toHaveText([
      "Größe",
      "<img src=x>",
    ]);
    expect(await lpValue(view)).toBe("1315");
    await view.getByRole("button", { name: "Open", exact: true }).click();
    expect([await sizes(view), await lpValue(view)]).toEqual([[2.5, 4], "89/4"]);
  });
}

test("a list says how many machines it assumed, and that can be changed", async ({ page }) => {
  const view = await open(page);
  await bring(page, "paste", "5 4 3");
  await expect(view.getByRole("dialog")).toContainText("3 identical machines were assumed");
  await view.getByLabel("Number of machines").fill("1");
  await view.getByRole("button", { name: "Open", exact: true }).click();
  expect(await lpValue(view)).toBe("97");
});

test("bad input is explained, and the instance stays", async ({ page }) => {
  const view = await open(page);
  await bring(page, "paste", "name,size,weight\nA,2,1\nB,3,5\n");
  await expect(view.getByRole("dialog")).toContainText("Smith ratio");
  await expect(view.getByRole("button", { name: "Open", exact: true })).toBeDisabled();
  await page.keyboard.press("Escape");
  expect(await lpValue(view)).toBe("1315");
});

const openButton = (view) => view.getByRole("button", { name: "Open", exact: true });
const documentOf = (view) => view.evaluate((element) => element.document);

test("an ambiguous matrix shows its readings, and opens only the one that is picked", async ({ page }) => {
  const view = await open(page);
  await bring(page, "paste", "p = [[4, 6], [7, 3], [8, 2]]");
  const readings = view.getByRole("radiogroup", { name: "Readings" }).locator("label");
  await expect(readings).toContainText(["3 jobs on 2 machines", "2 jobs on 3 machines"]);
  const [first, second] = [await readings.nth(0).boundingBox(), await readings.nth(1).boundingBox()];
  expect(second.y).toBe(first.y);
  await expect(openButton(view)).toBeDisabled();
  await view.getByRole("radio", { name: "Columns are jobs" }).check();
  await openButton(view).click();
  expect((await documentOf(view)).jobs.map(({ size }) => size)).toEqual([
    { M1: 4, M2: 7, M3: 8 },
    { M1: 6, M2: 3, M3: 2 },
  ]);
});

const DUE_DATES = "Sipariş,Süre,Teslim\nA,12,30\nB,7,18\nC,9,40";

test("a reading that is not sure is asked about on the page, and the command warns of it", async ({
  page,
}) => {
  const view = await open(page);
  await bring(page, "paste", DUE_DATES);
  await expect(view.getByRole("dialog")).toContainText("were taken for machines");
  await page.keyboard.press("Control+Enter");
  await expect(openButton(view)).toBeDisabled();
  await view.getByRole("radio", { name: 'Only "Süre"' }).check();
  await openButton(view).click();
  expect(await sizes(view)).toEqual([12, 7, 9]);

  const doubtful = command("parse -", DUE_DATES);
  expect(JSON.parse(doubtful.stdout)).toMatchObject({
    sure: false,
    doubt: expect.stringContaining("Teslim"),
  });
  const [, number] = /--reading (\d) +Only "Süre"/.exec(doubtful.stderr);
  const chosen = command(`parse - --reading ${number}`, DUE_DATES);
  expect([JSON.parse(chosen.stdout).document, chosen.stderr]).toEqual([await documentOf(view), ""]);
  const plain = command("parse -", "5 3 2");
  expect([JSON.parse(plain.stdout).sure, plain.stderr]).toEqual([true, ""]);
});

test("a size of NaN is reported as that", async ({ page }) => {
  const view = await open(page);
  await view.evaluate((element) => {
    element.document = { machines: 2, jobs: [3, Number.NaN] };
  });
  await expect(view.getByText('"NaN", is not a number')).toBeVisible();
});

test("a picked list takes a number of machines, which stays in sight", async ({ page }) => {
  const view = await open(page);
  await bring(page, "paste", "4,6\n7,3\n8,2");
  await view.getByRole("radio", { name: /^One list of sizes/ }).check();
  await expect(view.getByLabel("Number of machines")).toBeInViewport();
  await view.getByLabel("Number of machines").fill("0");
  await expect(openButton(view)).toBeDisabled();
  await view.getByLabel("Number of machines").fill("2");
  await openButton(view).click();
  expect([await sizes(view), (await documentOf(view)).machines.length]).toEqual([[4, 6, 7, 3, 8, 2], 2]);
});

test("a matrix can be transposed, unless that passes a limit", async ({ page }) => {
  const view = await open(page);
  await bring(page, "paste", `M1,M2\n${"1,2\n".repeat(40)}`);
  await view.getByRole("button", { name: "Transpose" }).click();
  await expect(view.getByRole("dialog")).toContainText("limit is 32 machines");
  await expect(openButton(view)).toBeDisabled();
  await view.getByLabel("Instance as text").fill("job,M1,M2\nlathe,4,6\nmill,7,-");
  await view.getByRole("button", { name: "Transpose" }).click();
  await openButton(view).click();
  expect((await documentOf(view)).jobs).toEqual([
    { name: "M1", size: { lathe: 4, mill: 7 } },
    { name: "M2", size: 6, machines: ["lathe"] },
  ]);
});

test("shares are rounded for the instance on show, and outlast edits that leave them sound", async ({
  page,
}) => {
  const view = await open(page);
  await setDocument(view, { machines: 2, jobs: [3, 2, 1] });
  await view.evaluate((element) => element.goTo("lp-machines", { animate: false }));
  await bring(page, "paste", "0.5 0.5\n0.25 0.7\n0 1");
  await expect(view.getByRole("dialog")).toContainText('The shares of job "J2" add up to 0.95');
  await view.getByLabel("Instance as text").fill("1/2 1/4 0\n1/2 3/4 1");
  await openButton(view).click();
  await expect(view.getByText("This input was derived").first()).toBeVisible();
  const buckets = await view.evaluate((element) => element.report.machines[1].buckets[0]);
  expect(buckets).toEqual([
    { job: "J1", share: "1/2" },
    { job: "J2", share: "1/2" },
  ]);

  await view.getByRole("slider", { name: "J3" }).first().press("ArrowUp");
  for (const [name, next] of [
    ["J2", "gear"],
    ["M1", "lathe"],
  ]) {
    await view.getByRole("button", { name: new RegExp(`^Edit \\w+ ${name}$`) }).click();
    await view.getByLabel("Name", { exact: true }).fill(next);
    await page.keyboard.press("Enter");
  }
  expect((await documentOf(view)).marginals.gear).toEqual({ lathe: 0.25, M2: 0.75 });
  await view.getByRole("button", { name: "Solve the LP instead" }).click();
  expect(await documentOf(view)).not.toHaveProperty("marginals");
});

test("the sample of shares fits the instance on show, whatever its names", async ({ page }) => {
  const view = await open(page);
  const jobs = [
    { name: 'a, "b"', size: 3 },
    { name: "7", size: 2, machines: ["x;y"] },
    { name: "Größe", size: 1 },
  ];
  await setDocument(view, { machines: ["x;y", "mill 2", "saw"], jobs });
  await view.getByRole("button", { name: "Import" }).click();
  await view.getByRole("button", { name: "Try a matrix of shares" }).click();
  await openButton(view).click();
  expect((await documentOf(view)).marginals).toEqual({
    'a, "b"': { "x;y": 0.5, "mill 2": 0.5 },
    7: { "x;y": 1 },
    Größe: { "x;y": 0.5, saw: 0.5 },
  });
});
