/** A daemon's samples, by name and labels as written. */
export async function metricsOf(address: string): Promise<Record<string, number>> {
  const lines = (await (await fetch(`http://${address}/metrics`)).text()).trim().split("\n");
  const samples = lines.filter((line) => !line.startsWith("#")).map((line) => line.split(" "));
  return Object.fromEntries(samples.map(([name, value]) => [name, Number(value)]));
}

export async function instancesOf(address: string) {
  const metrics = await metricsOf(address);
  const count = (state: string) => metrics[`confwire_instances{state="${state}"}`]!;
  return { applied: count("applied"), rejected: count("rejected"), pending: count("pending") };
}
