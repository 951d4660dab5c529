// What the tests of talks share.

export const OWN = '<img src=x onerror=alert(1)> & "more"';

/** It has every kind of scene, on three instances. */
export const TALK = {
  talk: 1,
  title: "Week 9",
  scenes: [
    { title: "Today", text: ["One algorithm", OWN], notes: `Say hello. ${OWN}` },
    { example: "tour", step: "overview", caption: "My own words" },
    { example: "tour", from: "matchings", to: "matchings", machine: "M2", notes: "Peel slowly." },
    { example: "gap", step: "gap-optimum", ask: "How far apart are they?" },
    { practice: "buckets", seed: 7 },
    { document: { machines: 2, jobs: [3, 2, 2] }, step: "lp-machines", title: OWN },
    { example: "tour", step: "why-sorted" },
  ],
};

/** Each step of `TALK`, as its scene and its id. */
export const STEPS = [
  "0 words",
  "1 overview",
  ...["graph", "peel-1", "peel-2", "peel-3"].map((id) => `2 matchings-${id}`),
  "3 ask",
  "3 gap-optimum",
  "4 practice",
  "5 lp-machines",
  "6 why-sorted",
];

export const stepsOf = (view) => view.evaluate(({ steps }) => steps.map(({ scene, id }) => `${scene} ${id}`));
export const placeOf = (view) =>
  view.evaluate(({ steps, step }) => `${steps[step]?.scene} ${steps[step]?.id}`);

export const setTalk = (view, talk) =>
  view.evaluate((element, talk) => {
    element.talk = talk;
    return element.settled();
  }, talk);

/** Sets one size through the element's document. */
export const resize = (view, name, size) =>
  view.evaluate(
    (element, [name, size]) => {
      const { jobs, ...rest } = element.document;
      element.document = { ...rest, jobs: jobs.map((job) => (job.name === name ? { ...job, size } : job)) };
      return element.settled();
    },
    [name, size],
  );

export const sizeOf = (view, name) =>
  view.evaluate((element, name) => element.document.jobs.find((job) => job.name === name)?.size, name);

export async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return file;
}
