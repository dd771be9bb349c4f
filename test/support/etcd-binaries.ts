import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { cachedDirectory, findOnPath, hasApt, unpackDebianPackages } from "./debian-packages.js";

const RELEASE = "v3.5.21";

/** The `etcd` and `etcdctl` on PATH, or else copies in `.cache/`, which are fetched once. */
export async function etcdBinaries(): Promise<{ etcd: string; etcdctl: string }> {
  const [etcd, etcdctl] = [findOnPath("etcd"), findOnPath("etcdctl")];
  if (etcd && etcdctl) return { etcd, etcdctl };
  try {
    const directory = hasApt()
      ? join(await unpackDebianPackages("etcd", ["etcd-server", "etcd-client"]), "usr/bin")
      : await cachedDirectory(`etcd-${RELEASE}`, unpackRelease);
    return { etcd: join(directory, "etcd"), etcdctl: join(directory, "etcdctl") };
  } catch (cause) {
    throw new Error("The tests need etcd and could not fetch it. Put etcd and etcdctl on PATH.", { cause });
  }
}

/** vitest's `globalSetup`: fetches etcd before any test's clock runs. */
export async function setup() {
  await etcdBinaries();
}

async function unpackRelease(directory: string, scratch: string) {
  const architecture = process.arch === "x64" ? "amd64" : process.arch;
  const name = `etcd-${RELEASE}-${process.platform}-${architecture}.${process.platform === "linux" ? "tar.gz" : "zip"}`;
  const [archive, sums] = await Promise.all([download(name), download("SHA256SUMS")]);
  const published = String(sums)
    .split("\n")
    .map((line) => line.trim().split(/\s+\*?/))
    .find(([, file]) => file === name)?.[0];
  const actual = createHash("sha256").update(archive).digest("hex");
  if (actual !== published) throw new Error(`${name} has the checksum ${actual}, but SHA256SUMS gives ${published}`);
  await writeFile(join(scratch, name), archive);
  // The tar of macOS reads zip files too.
  execFileSync("tar", ["-xf", join(scratch, name), "-C", directory, "--strip-components=1"]);
}

async function download(name: string) {
  const url = `https://github.com/etcd-io/etcd/releases/download/${RELEASE}/${name}`;
  const response = await fetch(url, { signal: AbortSignal.timeout(300_000) });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return Buffer.from(await response.arrayBuffer());
}
