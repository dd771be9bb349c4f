import { expect, test } from "vitest";
import * as sdk from "../../sdk/index.js";

test("the SDK exports these values, and no others", () => {
  const promised = `
    createApp ConfwireError token bean configuration autoConfiguration forEachEntry scan
    optional all named live currentApp properties property setting duration dataSize
    onProperty onBean onMissingBean onSingleCandidate onProfile onExpression onPackage onMissingPackage onResource
    onNode onCloudPlatform onWebApplication onNotWebApplication anyOf allOf noneOf condition`;
  expect(Object.keys(sdk).sort()).toEqual(promised.trim().split(/\s+/).sort());
});
