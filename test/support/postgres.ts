import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { chmod, chown, cp, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { findOnPath, hasApt, unpackDebianPackages } from "./debian-packages.js";
import { freePort } from "./free-port.js";

const run = promisify(execFile);
const ADMIN = { user: "admin", password: "admin-password" };
/** PostgreSQL refuses to run as root. */
const NOBODY = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

/** Debian keeps the server's programs off PATH, in a directory for each version. */
function debianPrograms(root: string): string | undefined {
  const versions = join(root, "usr/lib/postgresql");
  return (existsSync(versions) ? readdirSync(versions) : [])
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(versions, version, "bin"))
    .find((directory) => existsSync(join(directory, "initdb")));
}

function installedPrograms(): string | undefined {
  if (process.env.TEST_FETCH_POSTGRES) return undefined;
  const server = findOnPath("postgres");
  return server ? dirname(realpathSync(server)) : debianPrograms("/");
}

async function fetchPackages(): Promise<string> {
  try {
    if (!hasApt()) throw new Error("This machine has no apt.");
    // A pattern, because the package's name holds the version, which differs from one release of Debian to the next.
    return await unpackDebianPackages("postgres", ["?name(^postgresql-[0-9]+$)"], { dependencies: true });
  } catch (cause) {
    throw new Error("The tests need PostgreSQL and could not fetch it. Put postgres and initdb on PATH.", { cause });
  }
}

/** vitest's `globalSetup`: fetches PostgreSQL before any test's clock runs. TEST_FETCH_POSTGRES=1 does so in any case. */
export async function setup() {
  if (!installedPrograms()) await fetchPackages();
}

async function programsFor(scratch: string): Promise<{ bin: string; env: NodeJS.ProcessEnv }> {
  const installed = installedPrograms();
  if (installed) return { bin: installed, env: {} };
  let root = await fetchPackages();
  if (NOBODY && !isReadableByNobody(root)) {
    await cp(root, join(scratch, "programs"), { recursive: true, verbatimSymlinks: true });
    root = join(scratch, "programs");
  }
  const libraries = ["usr/lib", "lib"]
    .map((directory) => join(root, directory))
    .filter((directory) => existsSync(directory))
    .flatMap((directory) => [directory, ...readdirSync(directory).map((name) => join(directory, name))]);
  return { bin: debianPrograms(root) as string, env: { LD_LIBRARY_PATH: libraries.join(":") } };
}

/** A checkout under /root is not. */
function isReadableByNobody(directory: string): boolean {
  try {
    execFileSync("test", ["-x", directory], { ...NOBODY, cwd: "/" });
    return true;
  } catch {
    return false;
  }
}

export type Postgres = Awaited<ReturnType<typeof startPostgres>>;

/** A real server of its own on loopback, which asks everyone for a password. */
export async function startPostgres() {
  const scratch = await mkdtemp(join(tmpdir(), "confwire-postgres-"));
  const { bin, env } = await programsFor(scratch);
  const [data, passwordFile] = [join(scratch, "data"), join(scratch, "password")];
  await writeFile(passwordFile, ADMIN.password);
  await chmod(passwordFile, 0o644);
  if (NOBODY) await chown(scratch, NOBODY.uid, NOBODY.gid);
  const options = { ...NOBODY, cwd: scratch, env: { PATH: process.env.PATH, LC_ALL: "C", ...env } };
  const access = ["--username", ADMIN.user, "--pwfile", passwordFile, "--auth", "scram-sha-256"];
  await run(join(bin, "initdb"), ["--pgdata", data, "--encoding", "UTF8", "--no-sync", ...access], options);

  const port = await freePort();
  const settings = ["listen_addresses=127.0.0.1", "unix_socket_directories=", "fsync=off", "max_connections=300"];
  const args = ["-D", data, "-p", String(port), ...settings.flatMap((setting) => ["-c", setting])];
  const server = spawn(join(bin, "postgres"), args, { ...options, stdio: ["ignore", "ignore", "pipe"] });
  const exited = once(server, "exit");
  const quit = () => void server.kill("SIGQUIT");
  process.once("exit", quit);
  let log = "";
  await new Promise<void>((resolve, reject) => {
    server.stderr.on("data", (chunk) => {
      log += chunk;
      if (log.includes("ready to accept connections")) resolve();
    });
    exited.then(() => reject(new Error(`PostgreSQL did not start:\n${log}`)), reject);
  });

  const admin = new pg.Client({ host: "127.0.0.1", port, database: "postgres", ...ADMIN });
  await admin.connect();
  const query = async (text: string, values?: unknown[]): Promise<any[]> => (await admin.query(text, values)).rows;
  return {
    port,
    /** With no credentials in it. */
    url: `postgres://127.0.0.1:${port}/postgres`,
    /** As the superuser. */
    query,
    async createUser(name: string, password: string) {
      const [role, secret] = [admin.escapeIdentifier(name), admin.escapeLiteral(password)];
      await query(`create role ${role} login password ${secret} in role pg_read_all_data, pg_write_all_data`);
    },
    /** The user of each open connection, as the server sees it, but for this object's own. */
    async connections(): Promise<string[]> {
      const others = "backend_type = 'client backend' and pid <> pg_backend_pid()";
      return (await query(`select usename from pg_stat_activity where ${others}`)).map(({ usename }) => usename);
    },
    async stop() {
      await admin.end();
      process.off("exit", quit);
      quit();
      await exited;
      await rm(scratch, { recursive: true, force: true });
    },
  };
}
