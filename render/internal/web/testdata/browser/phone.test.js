// The window on a touch screen.

const assert = require("node:assert/strict");
const { testInTab } = require("./tab.js");
const { phone, site, until } = require("./visitor.js");

testInTab("fingers turn, pinch, tap and type", async (visitor) => {
  const { page } = visitor;
  const { touchscreen } = page;
  await visitor.visit(site);
  await visitor.photograph("phone");
  const { polyhedron, projection, "input facts": facts } = (await visitor.state())?.controls ?? {};
  assert.ok(polyhedron && facts && !projection && facts[1] > polyhedron[3], "one pane, with the facts below");
  assert.equal(await page.$eval("canvas", (canvas) => canvas.width), phone.width * phone.deviceScaleFactor);

  const [x, y] = await visitor.find("polyhedron");
  await visitor.use("polyhedron");
  await visitor.scene((scene) => scene.selection);

  const finger = await touchscreen.touchStart(x, y);
  for (const right of [20, 40, 60]) await finger.move(x + right, y);
  await finger.end();
  await visitor.scene((scene) => scene.cameras?.polyhedron?.angles);

  const [left, right] = [await touchscreen.touchStart(x - 40, y), await touchscreen.touchStart(x + 40, y)];
  for (const spread of [60, 80]) {
    await left.move(x - spread, y);
    await right.move(x + spread, y);
  }
  await left.end();
  await right.end();
  await visitor.scene((scene) => Math.abs((scene.cameras?.polyhedron?.zoom ?? 0) - 2) < 0.05);

  // An on-screen keyboard sends no keys. It edits the element that has the focus.
  const focus = () => page.evaluate(() => document.activeElement?.tagName);
  assert.equal(await focus(), "DIV");
  await visitor.use("input");
  await until("the keyboard", async () => await focus() === "TEXTAREA");
  await page.evaluate(() => document.execCommand("delete"));
  await page.keyboard.sendCharacter("11");
  await page.keyboard.sendCharacter("\n");
  await visitor.scene((scene) => scene.input === "5,7,11");
}, phone);
