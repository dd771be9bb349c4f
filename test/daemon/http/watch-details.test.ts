import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { startDaemon } from "../../support/daemon.js";
import { saveFile } from "../../support/directory.js";
import { open, post } from "./requests.js";

test("WatchDetails explains every property once, and then only those that an edit touches", async () => {
  const daemon = await startDaemon({
    files: { "application.yml": "size: 1", "orders.yml": "size: 2\nhost: a\nurl: db://${host}\nother: x" },
  });
  const request = post({ app: "orders", profiles: ["prod"] });
  const response = await open(daemon.http, "/api/confwire.v1.ViewService/WatchDetails", request);
  onTestFinished(() => void response.socket.destroy());
  const lines = createInterface(response)
    .on("error", () => {})
    [Symbol.asyncIterator]();
  const next = async (): Promise<any> => {
    const { value } = await lines.next();
    return value === "" ? next() : JSON.parse(value).result;
  };
  const valuesOf = (...values: string[]) => values.map((value) => ({ property: { value } }));

  expect(await next()).toMatchObject({
    snapshot: true,
    properties: [
      { property: { name: "host" }, stored: false },
      { property: { name: "other" } },
      { property: { name: "size" }, shadowed: valuesOf("1") },
      { property: { value: "db://a" }, template: "db://${host}", reads: ["host"] },
    ],
  });

  await daemon.run("set", "orders", "host=b", "--profile", "prod");
  expect(await next()).toMatchObject({
    snapshot: false,
    properties: [{ stored: true, storedProfile: "prod", shadowed: valuesOf("a") }, { property: { value: "db://b" } }],
  });

  await daemon.run("set", "orders", "host=loses");
  expect((await next()).properties).toMatchObject([{ storedProfile: "prod", shadowed: valuesOf("loses", "a") }]);

  saveFile(join(daemon.config, "application.yml"), "size: 3");
  expect((await next()).properties[2]).toMatchObject({ property: { value: "2" }, shadowed: valuesOf("3") });
});
