import { expect, test } from "vitest";
import { parseFile } from "../../../daemon/formats/parse-file.js";
import { documentLayers } from "../../../daemon/sources/document-layers.js";

const layersOf = (text: string, effective: string[], cloudPlatform?: string) =>
  documentLayers("key", parseFile("key", Buffer.from(text), "yaml"), "store", {
    profiles: { active: [], effective },
    cloudPlatform,
  });

test("a document applies when both of its conditions hold", () => {
  const text = "k: 1\n---\nconfwire.config.activate: {on-profile: dev, on-cloud-platform: heroku}\nk: 2";
  expect(layersOf(text, ["dev"])).toHaveLength(1);
  expect(layersOf(text, [], "heroku")).toHaveLength(1);
  expect(layersOf(text, ["dev"], "heroku")[1]?.properties.get("k")).toEqual({
    name: "k",
    value: "2",
    origin: "key:4:1",
    source: "store",
  });
});

test("a malformed expression is refused even where it would not apply", () => {
  expect(() => layersOf("spring.config.activate: {on-cloud-platform: heroku, on-profile: 'dev &'}", [])).toThrow(
    /^key:1:53: the profile expression/,
  );
});
