// Many followers of one etcd key, each on a connection of its own: confwire instances, or bare etcd3 watches.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { bean, createApp, onProperty, property, token } from "confwire";
import { Etcd3 } from "etcd3";
import { CONNECT } from "../../../dist/proto/instance-service.js";
import { openChannel } from "../../../dist/sdk/client/channel.js";
import { now, serveCalls } from "./serve-calls.mjs";

const Value = token("value");
const groups = new Map();
let etcdUrl;
let prefix;
let writer;
let lastValue = 0;
let disconnects = 0;

const etcdClient = () => new Etcd3({ hosts: etcdUrl, grpcOptions: { "grpc.use_local_subchannel_pool": 1 } });

/** Knows the value that each of its members last saw, and when. */
function newGroup(name, key, size) {
  const group = { key, size, seen: new Map(), waiting: undefined };
  group.saw = (member, value) => {
    group.seen.set(member, { value, at: now() });
    if (value === group.waiting?.value && --group.waiting.left === 0) group.waiting.resolve(now());
  };
  groups.set(name, group);
  return group;
}

/** When the last member had the value. */
function reached(group, value) {
  const have = [...group.seen.values()].filter((seen) => seen.value === value);
  if (have.length === group.size) return Math.max(...have.map(({ at }) => at));
  return new Promise((resolve) => {
    group.waiting = { value, left: group.size - have.length, resolve };
  });
}

function newApp(name, address, beans) {
  const others = Array.from({ length: beans - 1 }, (_, n) =>
    bean(`other${n}`, {
      provides: token(`other${n}`),
      when: [onProperty(`other${n}.enabled`, { matchIfMissing: true })],
      needs: { size: property(`other${n}.size`) },
      create: (needs) => needs,
    }),
  );
  const watched = bean("watched", {
    provides: Value,
    needs: { value: property("bench.value") },
    create: (needs) => needs,
  });
  return createApp({ name, address, beans: [watched, ...others], startTimeout: "5m" });
}

async function inBatches(count, start) {
  for (let done = 0; done < count; done += 50)
    await Promise.all(Array.from({ length: Math.min(50, count - done) }, start));
}

/** Milliseconds from just before the put until the last member has its value. */
async function timeOnePut(group) {
  const value = `${process.pid}-${++lastValue}`;
  const done = reached(group, value);
  const start = now();
  await writer.put(group.key).value(value);
  return (await done) - start;
}

serveCalls({
  useEtcd(url, etcdPrefix) {
    prefix = etcdPrefix;
    etcdUrl = url;
    writer = etcdClient();
  },

  async addInstances(name, address, count, beans = 1) {
    const group = newGroup(name, `${prefix}config/${name}/bench.value`, count);
    await inBatches(count, async () => {
      const app = newApp(name, address, beans);
      app.on("applied", ({ replaced }) => replaced.includes("watched") && group.saw(app, app.get(Value).value));
      app.on("disconnected", () => disconnects++);
      await app.start();
    });
  },

  /** Clients of the daemon that decode each update and wire nothing. Like the SDK, they answer once all is quiet. */
  async addListeners(name, address, count) {
    const group = newGroup(name, `${prefix}config/${name}/bench.value`, count);
    const unanswered = new Map();
    const quiet = setTimeout(() => {
      for (const [stream, sequence] of unanswered) stream.write({ answer: { sequence } });
      unanswered.clear();
    }, 10);
    await inBatches(count, async () => {
      const { path, requestSerialize, responseDeserialize } = CONNECT;
      const stream = openChannel({ address }).makeBidiStreamRequest(path, requestSerialize, responseDeserialize);
      stream.write({ hello: { app: name, instanceId: `listener-${++lastValue}` } });
      stream.on("data", ({ update }) => {
        unanswered.set(stream, update.sequence);
        quiet.refresh();
        if (!update.snapshot) group.saw(stream, update.properties[0].value);
      });
      await once(stream, "data");
    });
  },

  async addBareWatches(name, count) {
    const group = newGroup(name, `/bare/${name}`, count);
    await inBatches(count, async () => {
      const watcher = await etcdClient().watch().key(group.key).create();
      watcher.on("put", ({ value }) => group.saw(watcher, value.toString()));
    });
  },

  async fill(app, count) {
    for (let from = 0; from < count; from += 100) {
      const puts = Array.from({ length: 100 }, (_, n) => ({
        request_put: {
          key: Buffer.from(`${prefix}config/${app}/group${(from + n) % 97}.key${from + n}`),
          value: Buffer.from(`value of ${from + n}`),
        },
      }));
      await writer.kv.txn({ success: puts });
    }
  },

  async timePuts(name, count, pause) {
    const samples = [];
    while (samples.length < count) {
      samples.push(await timeOnePut(groups.get(name)));
      if (pause > 0) await sleep(pause);
    }
    return samples;
  },

  /** Writes at a steady rate, without waiting for replies. The last write goes alone, so that it is the last. */
  async flood(key, perSecond, seconds) {
    const start = now();
    const puts = [];
    while (puts.length < perSecond * seconds - 1) {
      const due = Math.min(((now() - start) / 1000) * perSecond, perSecond * seconds - 1);
      while (puts.length < due) puts.push(writer.put(key).value(String(++lastValue)).exec());
      await sleep(1);
    }
    await Promise.all(puts);
    const value = `last-${++lastValue}`;
    await writer.put(key).value(value);
    return { value, start, end: now() };
  },

  async put(key, value) {
    const start = now();
    await writer.put(key).value(value);
    return start;
  },

  connectAndDisconnect: (name, address, count) =>
    inBatches(count, async () => {
      const app = newApp(name, address, 1);
      await app.start();
      await app.stop();
    }),

  reached: (name, value) => reached(groups.get(name), value),
  disconnects: () => disconnects,
});
