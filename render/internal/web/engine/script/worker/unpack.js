// From the texts in a page to the program.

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
 * Undoes what pack.go of package engine does.
 * @param {Bytes} packed
 * @returns {Promise<Bytes>}
 */
async function unpack(packed) {
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let read = 0;
  const number = () => {
    let value = 0;
    for (let unit = 1; ; unit *= 128) {
      value += unit * (bytes[read] & 127);
      if ((bytes[read++] & 128) === 0) return value;
    }
  };
  const program = new Uint8Array(number());
  const count = number();
  const [gaps, lengths, distances] = [0, 1, 2].map(() => new Int32Array(count).map(number));
  let written = 0;
  for (let i = 0; i < count; i++) {
    program.set(bytes.subarray(read, read + gaps[i]), written);
    read += gaps[i];
    written += gaps[i];
    for (const end = written + lengths[i]; written < end; written++) program[written] = program[written - distances[i]];
  }
  program.set(bytes.subarray(read), written);
  return program;
}
