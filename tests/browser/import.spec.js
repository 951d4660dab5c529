import { expect, lpValue, open, sizes, test } from "./fixtures.js";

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
