// The tests share one browser.

const { after, test } = require("node:test");
const { Visitor, launch } = require("./visitor.js");

/** @type {Promise<import("puppeteer-core").Browser> | undefined} */
let shared;
after(async () => (await shared)?.close());

/**
 * Declares a test that has a tab of its own.
 * @param {string} name
 * @param {(visitor: Visitor) => Promise<void>} body
 * @param {import("puppeteer-core").Viewport} [viewport]
 */
function testInTab(name, body, viewport) {
  test(name, async () => {
    shared ??= launch();
    const visitor = await Visitor.of(await shared, viewport);
    try {
      await body(visitor);
    } catch (error) {
      await visitor.photograph(`failed ${name}`);
      throw error;
    } finally {
      await visitor.leave();
    }
  });
}

module.exports = { testInTab };
