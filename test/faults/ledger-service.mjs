// A service whose one bean holds every property under `ledger`. It fails a request when that bean is closed under it,
// and for good once it has seen half of a transaction, or no file.
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { bean, createApp, properties, token } from "../../dist/sdk/index.js";

const Ledger = token("ledger");
const faults = [];

const ledger = bean("ledger", {
  provides: Ledger,
  needs: { values: properties("ledger", z.record(z.string(), z.string())) },
  create({ values }, { onDispose }) {
    // Each transaction sets a and b to its number, and adds w<number>.
    const { a, b } = values;
    if (a !== b || (a !== undefined && !(`w${a}` in values))) faults.push(`half a transaction: a=${a}, b=${b}`);
    if (values.file === undefined) faults.push("the file was read as empty");
    const product = { values, open: true };
    onDispose(() => (product.open = false));
    return product;
  },
});

const app = createApp({ name: "orders", beans: [ledger], startTimeout: "80s" });
app.on("rejected", ({ error }) => faults.push(`rejected: ${error.message}`));
await app.start();

async function answer(beans) {
  const product = beans.get(Ledger);
  await sleep(5);
  if (!product.open) throw new Error("the bean was closed during a request");
  if (faults.length > 0) throw new Error(faults[0]);
  return JSON.stringify(product.values);
}

const server = createServer({ keepAliveTimeout: 0 }, (_, response) => {
  app.use(answer).then(
    (body) => response.end(body),
    (error) => response.writeHead(500).end(error.message),
  );
});
server.listen(0, "127.0.0.1", () => console.log(JSON.stringify({ msg: "serving", port: server.address().port })));
