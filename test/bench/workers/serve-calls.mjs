/** Answers the benchmark's calls over IPC, and ends with it. */
export function serveCalls(calls) {
  process.on("message", ({ id, name, args }) => {
    Promise.resolve()
      .then(() => ({ ...calls, heap })[name](...args))
      .then(
        (result) => process.send({ id, result }),
        (error) => process.send({ id, error: error.stack }),
      );
  });
  process.on("disconnect", () => process.exit());
}

/** In bytes, after collecting garbage. */
async function heap() {
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await new Promise(setImmediate);
  }
  return process.memoryUsage().heapUsed;
}

/** In milliseconds, on a clock that all processes share. */
export const now = () => Number(process.hrtime.bigint()) / 1e6;
