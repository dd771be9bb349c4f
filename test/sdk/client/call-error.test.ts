import { expect, test } from "vitest";
import { callError } from "../../../sdk/client/channel.js";

test.each([
  ["connect EACCES /run/confwire/confwire.sock", "member of its group"],
  ["self-signed certificate", "--ca-file"],
  ["unable to verify the first certificate", "--ca-file"],
  ["Hostname/IP does not match certificate's altnames: Host: a. is not in the cert's altnames", "certificate names"],
  ["error:0A00010B:SSL routines:ssl3_get_record:wrong version number", "does not use TLS"],
])("a connection that fails with %j says what to do about that", (cause, remedy) => {
  const details = `No connection established. Last error: Error: ${cause}. Resolution note: `;
  expect(callError({ details }, { address: "a:1", token: undefined, tls: {} }).action).toContain(remedy);
});
