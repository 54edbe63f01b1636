// Measures the first picture, and the frames of an orbit and of a dive, at 1280×800.

const { Visitor, launch, site } = require("./visitor.js");

/** @param {number[]} numbers */
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * Returns the milliseconds from the last byte of the engine to the first picture, in a new browser.
 * @returns {Promise<number>}
 */
async function firstPicture() {
  const browser = await launch();
  try {
    const visitor = await Visitor.of(browser);
    await visitor.visit(site);
    return await visitor.page.evaluate(() => {
      const files = /** @type {PerformanceResourceTiming[]} */ (performance.getEntriesByType("resource"));
      return (window.shownAt ?? NaN) - Math.max(...files.map((file) => file.responseEnd));
    });
  } finally {
    await browser.close();
  }
}

/**
 * Runs in the page: gives each of some frames one event.
 * @param {"orbit" | "dive"} motion
 * @param {[number, number]} place
 * @param {number} count
 */
async function move(motion, [clientX, clientY], count) {
  const area = document.querySelector(".stage");
  for (let frame = 0; frame < count; frame++) {
    area?.dispatchEvent(motion === "orbit"
      ? new PointerEvent("pointermove", { clientX: clientX + frame, clientY, buttons: 1 })
      : new WheelEvent("wheel", { clientX, clientY, deltaY: -25 }));
    await new Promise((resolve) => window.worker?.addEventListener("message", resolve, { once: true }));
  }
}

/**
 * Returns the CPU time of a frame, in milliseconds. That is of all threads of the page's
 * process: the engine, the script, and the painting of the canvas.
 * @param {Visitor} visitor
 * @param {"orbit" | "dive"} motion
 * @param {[number, number]} place
 * @returns {Promise<number>}
 */
async function frameTime({ page }, motion, place) {
  const session = await page.browser().target().createCDPSession();
  const spent = async () => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    return 1000 * processInfo.filter(({ type }) => type === "renderer").reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  };
  await page.evaluate(move, motion, place, 100); // the browser compiles what runs often
  const before = await spent();
  const frames = 200;
  await page.evaluate(move, motion, place, frames);
  return (await spent() - before) / frames;
}

async function measure() {
  const first = median([await firstPicture(), await firstPicture(), await firstPicture()]);
  const browser = await launch();
  try {
    const visitor = await Visitor.of(browser);
    const { mouse } = visitor.page;
    await visitor.visit(`${site}#v=137,1024,2311`);
    const [solid, map] = [await visitor.find("polyhedron"), await visitor.find("projection")];
    await visitor.page.evaluate(() => void (window.measuring = true));
    await mouse.move(...solid);
    await mouse.down();
    const orbit = await frameTime(visitor, "orbit", solid);
    await mouse.up();
    const dive = await frameTime(visitor, "dive", [map[0], map[1] + 130]);
    await visitor.photograph("dive");
    console.log(JSON.stringify({ "ms/first-picture": first, "ms/orbit-frame": orbit, "ms/dive-frame": dive }));
  } finally {
    await browser.close();
  }
}

measure();
