// The main path, in every browser.

const assert = require("node:assert/strict");
const { pathToFileURL } = require("node:url");
const { testInTab } = require("./tab.js");
const { sceneIn, setting, site, until } = require("./visitor.js");

testInTab("a link opens, and the three jobs work", async (visitor) => {
  const { page } = visitor;
  await visitor.visit(`${site}#v=16,39,42`);
  await visitor.photograph("window-1");

  await visitor.enter("input", "137,1024,2311");
  await until("the link to follow", () => page.evaluate(() => location.hash === "#v=137,1024,2311"));
  await visitor.drag(await visitor.find("polyhedron"), 80);
  await visitor.scene((scene) => scene.cameras?.polyhedron?.angles);

  await page.mouse.move(...await visitor.find("projection"));
  await page.mouse.wheel({ deltaY: -100 });
  const { projection } = await visitor.scene((scene) => scene.projection?.zoom);
  assert.ok(Number(projection?.zoom) > 1.2 && Number(projection?.zoom) < 2, `one notch zooms to ${projection?.zoom}`);

  // The PDF comes last, since Firefox turns to it in a new tab.
  for (const name of ["exported.svg", "exported.pdf"]) {
    assert.equal((await sceneIn(await visitor.export(name))).input, "137,1024,2311");
  }
  assert.deepEqual(visitor.requests.filter((address) => !address.startsWith(setting.home + site)), []);
});

testInTab("a figure comes alive from the disk", async (visitor) => {
  const { page } = visitor;
  await visitor.visit(pathToFileURL(`${setting.folder}/figure.html`).href);
  await visitor.drag(await visitor.find("polyhedron"), 80);
  await visitor.use("back");
  await visitor.photograph("figure");

  await visitor.use("Open in farey");
  await visitor.find("input");
  const scene = await visitor.scene((scene) => scene.cameras?.polyhedron?.angles && scene.step === "7");
  assert.match(scene.texts?.[0].text ?? "", /<script>window.ran/);
  assert.equal(await page.evaluate(() => window.ran), undefined);
  assert.deepEqual(visitor.requests, []);
});
