import { afterThisTest } from "./process.js";

/** Keeps four requests to a loopback URL under way until `stop`, the end of the test, or two minutes. */
export function constantRequests(url: string) {
  const deadline = Date.now() + 120_000;
  const answers: any[] = [];
  const failures: string[] = [];
  let running = true;
  const workers = Array.from({ length: 4 }, async () => {
    while (running && Date.now() < deadline && failures.length < 100) {
      try {
        const response = await fetch(url);
        if (response.ok) answers.push(await response.json());
        else failures.push(`${response.status} ${await response.text()}`);
      } catch (error: any) {
        failures.push(String(error.cause ?? error));
      }
    }
  });
  async function stop() {
    running = false;
    await Promise.all(workers);
    return { answers, failures };
  }
  afterThisTest(stop);
  return { latest: () => answers.at(-1), count: () => answers.length, stop };
}
