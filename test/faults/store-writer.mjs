// Writes to the embedded store in a directory as fast as it can, and prints the number of each acknowledged write.
// The values are large, so that a kill often lands in an append or a compaction.
import { openStore } from "../../dist/daemon/store/open-store.js";

const { store } = await openStore({ dataDir: process.argv[2], logger: console });
const first = Number((await store.get("a"))?.value ?? 0) + 1;
for (let number = first; number < first + 5000; number++) {
  const [small, large] = [Buffer.from(`${number}`), Buffer.from(`${number}`.padEnd(200_000))];
  const edits = { a: small, [`w${number}`]: small, large, b: small };
  await store.commit({ edits: Object.entries(edits).map(([key, value]) => ({ key, value })) });
  console.log(number);
}
await store.close();
