import { setMaxListeners } from "node:events";
import { createRequire } from "node:module";
import { isIP } from "node:net";
import { checkServerIdentity } from "node:tls";
import type * as Grpc from "@grpc/grpc-js";
import { Host } from "etcd3/lib/connection-pool.js";
import { AuthClient, type ICallable, KVClient, LeaseClient, type Services, WatchClient } from "etcd3/lib/rpc.js";
import { closingSockets } from "../../../sdk/client/closing-sockets.js";
import { type EtcdSettings, readTlsFiles } from "./etcd-settings.js";
import { needsNewToken, reasonOf } from "./explain-failure.js";

// An installation may give etcd3 a copy of grpc-js of its own, which would refuse the objects of another.
const grpc: typeof Grpc = createRequire(createRequire(import.meta.url).resolve("etcd3"))("@grpc/grpc-js");

type Service = keyof typeof Services;
type UnaryMethod = (
  request: unknown,
  metadata: Grpc.Metadata,
  options: Grpc.CallOptions,
  callback: (error: Grpc.ServiceError | null, response: unknown) => void,
) => Grpc.ClientUnaryCall;

/**
 * One connection to one member, for as long as it lasts: it never reconnects, so everything read through it comes from
 * one history. It stands in for etcd3's pool under etcd3's raw clients, because the pool repeats writes, lets one bad
 * request end every watch, and cannot say whether a failed request was sent.
 */
export class EtcdLink implements ICallable<undefined> {
  readonly kv = new KVClient(this);
  readonly leases = new LeaseClient(this);
  readonly watches = new WatchClient(this);
  readonly callOptionsFactory = undefined;
  readonly #ended = new AbortController();
  /** Aborted when the connection is lost or given up. */
  readonly signal: AbortSignal = this.#ended.signal;
  readonly #channel: Grpc.Channel;
  readonly #host: Host;
  #token: string | undefined;
  #loggingIn: Promise<void> | undefined;

  private constructor(
    endpoint: string,
    credentials: Grpc.ChannelCredentials,
    private readonly settings: EtcdSettings,
  ) {
    const address = `dns:${endpoint.replace(/^https?:\/\//, "")}`;
    this.#channel = new grpc.Channel(address, closingSockets(credentials, this.signal), {
      "grpc.keepalive_time_ms": settings.timings.keepalive,
      "grpc.keepalive_timeout_ms": settings.timings.keepaliveTimeout,
      "grpc.max_receive_message_length": -1,
      // A shared connection would bring its backoff, or its frozen member, along.
      "grpc.use_local_subchannel_pool": 1,
      // One name may stand for every member.
      "grpc.service_config": '{"loadBalancingConfig":[{"pick_first":{"shuffleAddressList":true}}]}',
      "grpc.service_config_disable_resolution": 1,
      "grpc.enable_retries": 0,
      "grpc.enable_channelz": 0,
      "grpc.enable_http_proxy": 0,
      // TLS forbids an address as the server's name, which is what grpc-js would send.
      ...(settings.tls && isIP(hostOf(endpoint)) ? { "grpc.ssl_target_name_override": "etcd.invalid" } : {}),
    });
    this.#host = new Host(address, credentials, { channelOverride: this.#channel });
    setMaxListeners(0, this.signal);
  }

  static async create(endpoint: string, settings: EtcdSettings): Promise<EtcdLink> {
    const tls = settings.tls && (await readTlsFiles(settings.tls));
    const credentials = tls
      ? grpc.credentials.createSsl(tls.ca, tls.key, tls.cert, {
          checkServerIdentity: (_, certificate) => checkServerIdentity(hostOf(endpoint), certificate),
        })
      : grpc.credentials.createInsecure();
    return new EtcdLink(endpoint, credentials, settings);
  }

  /** Resolves, with etcd's revision, once the member has shown that it has a quorum and lets this daemon in. */
  async connect(): Promise<number | undefined> {
    if (this.settings.login) await this.#logIn();
    const revision = await this.kv.range({ key: Buffer.from(this.settings.prefix), count_only: true }).then(
      ({ header }) => Number(header.revision),
      (error: Grpc.ServiceError) => {
        if (error.code !== grpc.status.PERMISSION_DENIED) throw error;
        return undefined;
      },
    );
    this.#channel.watchConnectivityState(grpc.connectivityState.READY, Infinity, () => this.close());
    return revision;
  }

  close(): void {
    if (this.signal.aborted) return;
    this.#ended.abort();
    this.#channel.close();
  }

  async exec<Response>(service: Service, method: string, request: unknown): Promise<Response> {
    try {
      return await this.#send(service, method, request);
    } catch (error) {
      if (service === "Auth" || !this.settings.login || !needsNewToken(error)) throw error;
      // etcd refused the request whole, so even a write is safe to repeat.
      await this.#logIn();
      return this.#send(service, method, request);
    }
  }

  async withConnection<Result>(
    service: Service,
    use: (connection: {
      resource: undefined;
      client: Grpc.Client;
      metadata: Grpc.Metadata;
    }) => Promise<Result> | Result,
  ): Promise<Result> {
    return use({ resource: undefined, client: this.#client(service), metadata: this.#metadata(service) });
  }

  /** Whoever opened a stream deals with its failure. */
  markFailed(): void {}

  #send<Response>(service: Service, method: string, request: unknown): Promise<Response> {
    return new Promise((resolve, reject) => {
      const client = this.#client(service);
      const send = Reflect.get(client, method) as UnaryMethod;
      const deadline = Date.now() + this.settings.timings.call;
      const cancel = (): void => call.cancel();
      const call = send.call(client, request, this.#metadata(service), { deadline }, (error, response) => {
        this.signal.removeEventListener("abort", cancel);
        if (error) reject(error);
        else resolve(response as Response);
      });
      this.signal.addEventListener("abort", cancel);
    });
  }

  #client(service: Service): Grpc.Client {
    if (this.signal.aborted) throw new Error("the connection was lost");
    return this.#host.getServiceClient(service);
  }

  #metadata(service: Service): Grpc.Metadata {
    const metadata = new grpc.Metadata();
    // Without it, a member that has lost its quorum keeps a watch open and silent.
    metadata.set("hasleader", "true");
    if (this.#token && service !== "Auth") metadata.set("token", this.#token);
    return metadata;
  }

  #logIn(): Promise<void> {
    this.#loggingIn ??= (async () => {
      try {
        this.#token = (await new AuthClient(this).authenticate({ ...this.settings.login })).token;
      } catch (error) {
        // A wiped etcd has forgotten its users too, and the daemon must get in to see that it was wiped.
        if (!reasonOf(error).includes("authentication is not enabled")) throw error;
        this.#token = undefined;
      } finally {
        this.#loggingIn = undefined;
      }
    })();
    return this.#loggingIn;
  }
}

function hostOf(endpoint: string): string {
  return new URL(endpoint).hostname.replace(/^\[|\]$/g, "");
}
