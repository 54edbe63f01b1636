// The full window, with a mouse and a keyboard.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const { pathToFileURL } = require("node:url");
const { testInTab } = require("./tab.js");
const { desktop, sceneIn, setting, site, until } = require("./visitor.js");

/** @typedef {import("./visitor.js").Visitor} Visitor */

/**
 * @param {Visitor} visitor
 * @param {string} start
 */
const titleBegins = (visitor, start) => until(`the title ${start}`, async () => (await visitor.page.title()).startsWith(start));

testInTab("the one file is sharp at an odd scale, and exports a figure that carries it", async (visitor) => {
  await visitor.visit(`${pathToFileURL(`${setting.folder}/farey.html`)}#v=16,39,42`);
  await visitor.photograph("window-1.5");
  await visitor.export("exported.html");
  assert.deepEqual(visitor.requests, []);
}, { ...desktop, deviceScaleFactor: 1.5 });

testInTab("Back and Forward work, and a damaged link is refused", async (visitor) => {
  const { page } = visitor;
  const slowInput = "3^20900+1,5^14300+2,7^11800+3"; // the address must stay while it is read
  await visitor.visit(`${site}#v=${slowInput}`);
  await visitor.scene((scene) => scene.input === slowInput);
  await visitor.enter("input", "1, sqrt(2)+1, pi");
  await visitor.scene((scene) => scene.input === "1, sqrt(2)+1, pi");
  await visitor.drag(await visitor.find("polyhedron"), 50);
  await visitor.scene((scene) => scene.cameras);
  const link = await page.evaluate(() => location.href);

  await page.goBack();
  await titleBegins(visitor, slowInput);
  await visitor.scene((scene) => scene.input === slowInput);
  await page.goForward();
  await titleBegins(visitor, "1, sqrt(2)+1, pi");
  await visitor.scene((scene) => scene.cameras);

  await visitor.visit(link.slice(0, -3));
  await until("the message", async () => (await visitor.state())?.modal);
});

testInTab("the clipboard, a chosen file and a dropped file bring inputs", async (visitor) => {
  const { page } = visitor;
  await page.browserContext().overridePermissions(setting.home, ["clipboard-read", "clipboard-sanitized-write"]);
  await visitor.visit(site);
  await visitor.use("Scene", "Copy link");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert.ok(link.startsWith(setting.home + site), link);
  assert.equal((await sceneIn(link)).input, "5,7,8");

  await page.evaluate(() => navigator.clipboard.writeText("2,3,7"));
  await visitor.shortcut("v");
  await titleBegins(visitor, "2,3,7");
  await page.evaluate((text) => navigator.clipboard.writeText(text), link);
  await visitor.shortcut("v");
  await titleBegins(visitor, "5,7,8");

  const [chooser] = await Promise.all([page.waitForFileChooser(), visitor.use("Scene", "Open…")]);
  await chooser.accept([`${setting.folder}/figure.pdf`]);
  await titleBegins(visitor, "3,5,11");

  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "borrowing.html"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, fs.readFileSync(`${setting.folder}/borrowing.html`, "utf8"));
  await titleBegins(visitor, "16,39,42");
});

testInTab("unsaved edits survive a reload", async (visitor) => {
  const { page } = visitor;
  await visitor.visit(site);
  await page.mouse.click(...await visitor.find("polyhedron"), { button: "right" });
  await visitor.use("Add text here…");
  await page.keyboard.type("Poincaré\n");
  await visitor.scene((scene) => scene.texts?.[0].text === "Poincaré");
  await page.reload();
  await visitor.rest();
  await titleBegins(visitor, "* 5,7,8");
  assert.equal((await visitor.state())?.modal, false);
  await visitor.scene((scene) => scene.texts?.[0].text === "Poincaré");
});

testInTab("slow work shows its progress, and Esc stops it", async (visitor) => {
  await visitor.visit(site);
  await visitor.enter("input", "3^209000+1,5^143000+2,7^118000+3");
  await visitor.find("Cancel (Esc)");
  await visitor.photograph("slow");
  await visitor.page.keyboard.press("Escape");
  await visitor.rest();
  await visitor.use("back");
  await visitor.scene((scene) => scene.input === "5,7,8" && scene.step === "4");

  await visitor.page.evaluate(() => void (window.stuck = window.worker));
  await visitor.page.keyboard.press("ArrowLeft");
  await visitor.page.waitForSelector("button::-p-text(Stop)", { visible: true });
  await visitor.page.keyboard.press("Escape");
  await visitor.rest();
  await visitor.photograph("stopped");
  await visitor.use("back");
  await visitor.scene((scene) => scene.input === "5,7,8" && scene.step === "3");
});

testInTab("the browser keeps its own keys", async (visitor) => {
  await visitor.visit(site);
  const taken = await visitor.page.evaluate(() => [
    { key: "F5" }, { key: "F11" }, { key: "F12" }, { key: "Tab" }, { key: "ArrowLeft", altKey: true },
    ...[..."rltwfp+-0"].map((key) => ({ key, ctrlKey: true })),
    { key: "C", ctrlKey: true, shiftKey: true },
    { key: "ArrowLeft" }, { key: "z", ctrlKey: true },
  ].filter((key) => !document.activeElement?.dispatchEvent(new KeyboardEvent("keydown", { ...key, cancelable: true }))));
  assert.deepEqual(taken, [{ key: "ArrowLeft" }, { key: "z", ctrlKey: true }]);
});
