// Figures that turn.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const { testInTab } = require("./tab.js");
const { setting, until } = require("./visitor.js");

testInTab("a figure shows its SVG without scripts", async (visitor) => {
  const { page } = visitor;
  await page.setJavaScriptEnabled(false);
  await page.goto(`${setting.home}/figure.html`);
  const box = await (await page.$("#farey > svg"))?.boundingBox();
  assert.deepEqual([box?.width, box?.height], [1280, 800]);
  await page.setJavaScriptEnabled(true);
});

testInTab("a figure whose site has gone keeps its SVG", async (visitor) => {
  const figure = fs.readFileSync(`${setting.folder}/borrowing.html`, "utf8");
  fs.mkdirSync(`${setting.folder}/half`);
  fs.copyFileSync(`${setting.folder}/any folder/farey/farey.js`, `${setting.folder}/half/farey.js`);
  fs.writeFileSync(`${setting.folder}/orphan.html`, figure.replace("any%20folder/farey", "half"));
  await visitor.page.goto(`${setting.home}/orphan.html`);
  await visitor.page.waitForSelector("::-p-text(is missing or damaged)", { visible: true });
  assert.equal(await visitor.page.$(".alive"), null);
});

testInTab("pointing at a figure tells of its parts", async (visitor) => {
  await visitor.visit("/borrowing.html");
  const [x, y] = await visitor.find("polyhedron");
  await visitor.page.mouse.move(x, y + 100);
  await until("a fact", async () => Object.keys((await visitor.state())?.controls ?? {}).some((name) => name.startsWith("object")));
  await visitor.photograph("pointing");
});

testInTab("a figure works in a notebook's frame, which has no address", async (visitor) => {
  const { page } = visitor;
  const srcdoc = fs.readFileSync(`${setting.folder}/figure.html`, "utf8");
  await page.goto(`${setting.home}/any%20folder/`);
  await page.evaluate((srcdoc) => {
    document.body.replaceChildren(Object.assign(document.createElement("iframe"), { srcdoc, width: 600, height: 400 }));
  }, srcdoc);
  const frame = await until("the frame", async () => (await page.$("iframe"))?.contentFrame());
  await frame.waitForSelector(".alive [aria-busy=false]");
  await page.mouse.click(550, 388);
  const tab = await (await page.browser().waitForTarget((target) => target.url().startsWith("blob:") && target.type() === "page")).page();
  await until("the full window", async () => (await tab?.title())?.endsWith("16,39,42 – farey"));
  await tab?.close();
});

testInTab("twenty figures work in one page, and none takes the wheel before a click", async (visitor) => {
  const { page } = visitor;
  await page.goto(`${setting.home}/twenty.html`);
  const frames = await page.$$("iframe");
  assert.equal(frames.length, 20);
  for (const frame of frames.toReversed()) {
    await frame.scrollIntoView();
    await (await frame.contentFrame()).waitForSelector(".alive");
  }
  await visitor.photograph("twenty");
  const first = await frames[0].contentFrame();
  const zoomed = () => first.evaluate(() => Boolean(window.lastState?.controls?.Reset));

  await page.mouse.move(60, 250);
  await page.mouse.wheel({ deltaY: 100 });
  await until("the page to scroll", () => page.evaluate(() => scrollY === 100));
  assert.equal(await zoomed(), false);

  await page.mouse.click(60, 100);
  await page.mouse.wheel({ deltaY: 100 });
  await until("the figure to zoom", zoomed);
  assert.equal(await page.evaluate(() => scrollY), 100);

  const [left, top] = await first.evaluate(() => window.lastState?.controls?.["Open in farey"] ?? []);
  await page.mouse.click(left + 30, top + 20 - 100);
  const tab = await page.browser().waitForTarget((target) => target.url().includes("borrowing.html#s="));
  await (await tab.page())?.close();
});
