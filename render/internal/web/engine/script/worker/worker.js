// The worker runs the program, and carries messages between it and the page.

/**
 * @param {string} json
 * @param {Bytes[]} data
 */
function sendToPage(json, ...data) {
  postMessage(/** @satisfies {Envelope} */ ({ json, data }), data.map((bytes) => bytes.buffer));
}

/** @param {Reply} reply */
function tellPage(reply) {
  sendToPage(JSON.stringify(reply));
}

/**
 * Runs the program. It returns only if that ends, which is a failure.
 * @param {Boot} boot
 */
async function runProgram(boot) {
  const program = decodeProgram(boot);
  const go = new Go();
  const { instance } = await WebAssembly.instantiate(await unpack(program), go.importObject);
  const turns = new MessageChannel(); // it has none of the delay that timers have
  const fareyWorker = {
    script: boot.script,
    program,
    send: sendToPage,
    /** @param {(json: string, data: Bytes) => void} receive */
    listen(receive) {
      onmessage = (/** @type {MessageEvent<Envelope>} */ { data: { json, data } }) =>
        receive(json, data[0] ?? new Uint8Array());
      tellPage({ kind: "ready" });
    },
    /** @param {() => void} goOn */
    afterMessages(goOn) {
      turns.port1.onmessage = () => goOn();
      turns.port2.postMessage(null);
    },
  };
  Object.assign(globalThis, { fareyWorker });
  await go.run(instance);
}

onmessage = (/** @type {MessageEvent<Boot>} */ { data }) => {
  runProgram(data).then(
    () => tellPage({ kind: "failed", text: "the engine has ended" }),
    (error) => tellPage({ kind: "failed", text: String(error) }),
  );
};
