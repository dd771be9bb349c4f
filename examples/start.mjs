// `npm start`: the daemon and the orders service, each in a process of its own, until Ctrl-C.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const children = [];

/** The service goes first, so that it does not see its daemon vanish. */
async function stop() {
  for (const { child, closed } of children.splice(0)) {
    child.kill("SIGTERM");
    await closed;
  }
  process.exit();
}

/** Relays a program's output, and resolves with the match of the first line that matches. */
function run(name, args, wanted, env) {
  const child = spawn(process.execPath, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const closed = once(child, "close");
  children.unshift({ child, closed });
  void closed.then(([status]) => {
    if (status) process.exitCode = 1;
    if (children.length > 0) return stop();
  });
  return new Promise((resolve) => {
    for (const output of [child.stdout, child.stderr]) {
      createInterface(output).on("line", (line) => {
        console.log(`${name} | ${line}`);
        if (wanted.test(line)) resolve(wanted.exec(line));
      });
    }
  });
}

async function isFree(port) {
  const probe = createServer().listen(port, "127.0.0.1");
  return once(probe, "listening").then(
    () => once(probe.close(), "close").then(() => true),
    () => false,
  );
}

for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void stop());

const serve = ["dist/daemon/bin/confwire.js", "serve", "--config", "examples/orders/config"];
const { listen, http } = JSON.parse((await run("daemon", serve, /^.*"msg":"listening".*$/))[0]);
const env = { CONFWIRE_ADDRESS: listen, ...((await isFree(8080)) ? {} : { SERVER_PORT: "0" }) };
const [, port] = await run("orders", ["examples/orders/main.mjs"], /listening on port (\d+)/, env);

const url = `http://127.0.0.1:${port}/orders/7`;
const { cache } = await (await fetch(url)).json();
const address = listen === "127.0.0.1:7400" ? "" : ` --address ${listen}`;
console.log(`
The orders service is answering from its ${cache} cache. In another shell, in this directory, switch it:

npx confwire set orders cache.type=${cache === "file" ? "memory" : "file"}${address}

and see who answers now:

curl ${url}
${http ? `\nThe console is at http://${http}/` : ""}
Press Ctrl-C to stop.
`);
