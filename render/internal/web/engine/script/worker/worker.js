// The worker unpacks the program, runs it, and carries messages between it and the page.

/**
 * Reads the base 85 that package web writes.
 * @param {Boot} boot
 * @returns {Bytes}
 */
function decodeProgram({ texts, bytes }) {
  const [first, lessThan, backslash] = [..."(<\\"].map((c) => c.charCodeAt(0));
  const program = new DataView(new ArrayBuffer(bytes + 3));
  let written = 0;
  for (const text of texts) {
    for (let i = 0; i < text.length; written += 4) {
      let group = 0;
      for (const end = i + 5; i < end; i++) {
        const code = text.charCodeAt(i);
        group = 85 * group + code - first - Number(code > lessThan) - Number(code > backslash);
      }
      program.setUint32(written, group);
    }
  }
  return new Uint8Array(program.buffer, 0, bytes);
}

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
  const unpacked = new Blob([program]).stream().pipeThrough(new DecompressionStream("gzip"));
  const go = new Go();
  const response = new Response(unpacked, { headers: { "Content-Type": "application/wasm" } });
  const { instance } = await WebAssembly.instantiateStreaming(response, go.importObject);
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
