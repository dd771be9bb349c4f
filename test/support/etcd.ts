import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { etcdBinaries } from "./etcd-binaries.js";
import { makeCertificates } from "./etcd-certificates.js";
import { EtcdMember } from "./etcd-member.js";
import { freePort } from "./free-port.js";

export interface EtcdOptions {
  /** 1 by default. */
  members?: number;
  /** Turns authentication on, with the users of `ETCD_USERS`. `etcdctl` then runs as root. */
  auth?: boolean;
  /** Serves TLS and demands a client certificate; `tls` on the result names the files. */
  tls?: boolean;
  flags?: string[];
}

/** `writer` may read and write under /confwire/, and `reader` may only read there. */
export const ETCD_USERS = {
  root: { user: "root", password: "root-password" },
  writer: { user: "writer", password: "writer-password" },
  reader: { user: "reader", password: "reader-password" },
};

export type Etcd = Awaited<ReturnType<typeof startEtcd>>;

/** A real etcd on free loopback ports. Call `stop` when done. */
export async function startEtcd(options: EtcdOptions = {}) {
  const binaries = await etcdBinaries();
  const directory = await mkdtemp(join(tmpdir(), "confwire-etcd-"));
  const tls = options.tls ? makeCertificates(directory) : undefined;
  const members = await layOutMembers(binaries.etcd, directory, options, tls);
  const urls = members.map((member) => member.url);
  let login: string[] = [];
  /** The login that each snapshot needs. */
  const snapshots = new Map<string, string[]>();

  /** Gives standard output, and rejects with standard error. */
  function etcdctl(args: string[], stdin?: string | Buffer, through = members.filter((member) => member.running)) {
    const flags = [
      `--endpoints=${through.map(({ url }) => url).join()}`,
      "--dial-timeout=10s",
      "--command-timeout=20s",
    ];
    if (tls) flags.push(`--cacert=${tls.ca}`, `--cert=${tls.cert}`, `--key=${tls.key}`);
    return run(binaries.etcdctl, [...flags, ...login, ...args], stdin);
  }

  /** Starts the members that are not running, and waits until each of them serves. */
  async function start() {
    for (const member of members) member.start();
    const deadline = Date.now() + 60_000;
    for (const member of members) {
      const probe = () => etcdctl(["get", "probe", "--dial-timeout=300ms", "--command-timeout=2s"], "", [member]);
      do {
        if (!member.running || Date.now() > deadline) throw new Error(`etcd did not start:\n${member.log}`);
        await sleep(100);
      } while ((await probe().catch(() => undefined)) === undefined);
    }
  }

  async function kill() {
    await Promise.all(members.map((member) => member.kill()));
  }

  async function erase() {
    await kill();
    for (const member of members) await rm(member.dataDir, { recursive: true, force: true });
  }

  async function stop() {
    await kill();
    await rm(directory, { recursive: true, force: true });
  }

  async function enableAuth() {
    for (const { user, password } of Object.values(ETCD_USERS)) {
      await etcdctl(["user", "add", `${user}:${password}`]);
      await etcdctl(["role", "add", user]);
      await etcdctl(["user", "grant-role", user, user]);
    }
    await etcdctl(["role", "grant-permission", "writer", "--prefix", "readwrite", "/confwire/"]);
    await etcdctl(["role", "grant-permission", "reader", "--prefix", "read", "/confwire/"]);
    await etcdctl(["auth", "enable"]);
    login = [`--user=root:${ETCD_USERS.root.password}`];
  }

  try {
    await start();
    if (options.auth) await enableAuth();
  } catch (error) {
    await stop();
    throw error;
  }

  const revision = async (): Promise<number> => JSON.parse(await etcdctl(["get", "probe", "-w=json"])).header.revision;

  return {
    /** Every member's, joined by commas as `--etcd` takes them. */
    url: urls.join(),
    urls,
    members,
    tls,
    etcdctl,
    revision,
    enableAuth,
    start,
    kill,
    stop,
    freeze: () => members.forEach((member) => member.freeze()),
    thaw: () => members.forEach((member) => member.thaw()),
    restart: () => kill().then(start),
    /** One transaction over whole keys; `undefined` deletes. */
    async txn(edits: Record<string, string | undefined>) {
      const lines = Object.entries(edits).map(([key, value]) =>
        value === undefined ? `del ${JSON.stringify(key)}` : `put ${JSON.stringify(key)} ${JSON.stringify(value)}`,
      );
      await etcdctl(["txn"], `\n${lines.join("\n")}\n\n\n`);
    },
    async compact() {
      await etcdctl(["compact", "--physical", String(await revision())]);
    },
    /** Comes back empty, with authentication off. */
    async wipe() {
      await erase();
      login = [];
      await start();
    },
    /** Gives a file for `restore`. */
    async snapshot() {
      const file = join(directory, `snapshot-${snapshots.size}`);
      snapshots.set(file, login);
      await etcdctl(["snapshot", "save", file], "", members.filter((member) => member.running).slice(0, 1));
      return file;
    },
    async restore(snapshot: string) {
      await erase();
      login = snapshots.get(snapshot) ?? login;
      // From etcd 3.6 on, only etcdutl restores.
      const tool = [join(dirname(binaries.etcdctl), "etcdutl")].find((path) => existsSync(path)) ?? binaries.etcdctl;
      for (const { dataDir, identity } of members) {
        await run(tool, ["snapshot", "restore", snapshot, `--data-dir=${dataDir}`, ...identity]);
      }
      await start();
    },
    async leader() {
      const rows: any[] = JSON.parse(await etcdctl(["endpoint", "status", "-w=json"]));
      const row = rows.find(({ Status }) => Status.leader === Status.header.member_id);
      return members.find((member) => member.url === row?.Endpoint);
    },
  };
}

async function layOutMembers(
  binary: string,
  directory: string,
  { members = 1, flags = [] }: EtcdOptions,
  tls: ReturnType<typeof makeCertificates> | undefined,
) {
  const places = [];
  for (let index = 0; index < members; index++) {
    const url = `${tls ? "https" : "http"}://127.0.0.1:${await freePort()}`;
    places.push({ name: `member-${index}`, url, peer: `http://127.0.0.1:${await freePort()}` });
  }
  const cluster = places.map(({ name, peer }) => `${name}=${peer}`).join();
  const common = ["--bcrypt-cost=4", "--logger=zap", "--log-level=error", "--enable-grpc-gateway=false"];
  // A lone member has nobody to wait for, and starts sooner with a short election.
  if (members === 1) common.push("--heartbeat-interval=20", "--election-timeout=100");
  if (tls) {
    common.push(
      `--cert-file=${tls.cert}`,
      `--key-file=${tls.key}`,
      `--trusted-ca-file=${tls.ca}`,
      "--client-cert-auth",
    );
  }
  return places.map(({ name, url, peer }) => {
    const identity = [`--name=${name}`, `--initial-cluster=${cluster}`, `--initial-advertise-peer-urls=${peer}`];
    const listen = [`--listen-client-urls=${url}`, `--advertise-client-urls=${url}`, `--listen-peer-urls=${peer}`];
    return new EtcdMember(url, join(directory, name), identity, [binary, ...listen, ...common, ...flags]);
  });
}

function run(binary: string, args: string[], stdin?: string | Buffer) {
  return new Promise<string>((resolve, reject) => {
    const options = { env: { ETCDCTL_API: "3" }, maxBuffer: 2 ** 28, timeout: 60_000 };
    const child = execFile(binary, args, options, (error, stdout) => (error ? reject(error) : resolve(stdout)));
    child.stdin?.on("error", () => {}).end(stdin);
  });
}
