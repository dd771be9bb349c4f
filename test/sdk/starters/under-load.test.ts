import { getRequestListener } from "@hono/node-server";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type BeanContext, type Beans, bean, property } from "../../../sdk/index.js";
import { DataSource, datasource } from "../../../sdk/starters/datasource/index.js";
import { beansOf, RequestHandler, WebServer, web } from "../../../sdk/starters/web/index.js";
import { constantRequests } from "../../support/constant-requests.js";
import { startedApp } from "../../support/container.js";
import { type Postgres, startPostgres } from "../../support/postgres.js";
import { LOOPBACK } from "../../support/web.js";

let postgres: Postgres;
beforeAll(async () => {
  postgres = await startPostgres();
  await postgres.createUser("blue", "blue-password");
  await postgres.createUser("green", "green-password");
  await postgres.query("create table ledger (amount integer)");
});
afterAll(() => postgres?.stop());

const Round = property("round");

/** Two writes with a pause between them, so that nearly every rewire finds transactions open. */
async function transfer(beans: Beans, handler: string | undefined) {
  const user = await beans.get(DataSource).transaction(async (transaction) => {
    await transaction.query("insert into ledger values (1)");
    await transaction.query("select pg_sleep(0.01)");
    return (await transaction.query("insert into ledger values (-1) returning current_user")).rows[0]!.current_user;
  });
  // A second use, after the pool may have been replaced.
  const { rows } = await beans.get(DataSource).query("select current_user");
  return { handler, round: beans.get(Round), user, userAfter: rows[0]!.current_user };
}

const FRAMEWORKS = {
  Express: (round?: string) =>
    express().get("/", async (request: any, response: any) => response.json(await transfer(beansOf(request), round))),
  async Fastify(round: string | undefined, { onDispose }: BeanContext) {
    const fastify = Fastify().get("/", (request) => transfer(beansOf(request), round));
    onDispose(() => fastify.close());
    await fastify.ready();
    return fastify.routing.bind(fastify);
  },
  Hono: (round?: string) =>
    getRequestListener(new Hono().get("/", async (c) => c.json(await transfer(beansOf(c), round))).fetch, {
      overrideGlobalObjects: false,
    }),
};

const userOf = (round: number) => (Math.floor(round / 2) % 2 ? "green" : "blue");

const propertiesOf = (round: number) => ({
  ...LOOPBACK,
  round,
  datasource: {
    url: postgres.url,
    username: userOf(round),
    password: `${userOf(round)}-password`,
    // With no idle timeout, the connections of a forgotten pool would stay.
    pool: { "max-size": 1 + (round % 3), "idle-timeout": 0 },
  },
});

test.for([
  ["Express", 100],
  ["Fastify", 100],
  ["Hono", 20],
] as const)(
  "%s loses no request, transaction or connection in %i rewires",
  { timeout: 240_000 },
  async ([name, rounds]) => {
    await postgres.query("truncate ledger");
    const handler = bean("handler", {
      provides: RequestHandler,
      needs: { round: Round },
      create: ({ round }, context) => FRAMEWORKS[name](round, context),
    });
    const app = await startedApp({
      autoConfigurations: [web, datasource],
      beans: [handler],
      properties: propertiesOf(0),
    });
    const replaced: string[] = [];
    app.on("applied", (event) => replaced.push(event.replaced.toSorted().join()));

    const requests = constantRequests(app.get(WebServer).url);
    for (let round = 1; round <= rounds; round++) {
      await app.setProperties(propertiesOf(round));
      await expect.poll(() => requests.latest()?.handler, { interval: 2 }).toBe(String(round));
    }
    const { answers, failures } = await requests.stop();

    expect(failures).toEqual([]);
    expect(replaced).toEqual(Array(rounds).fill("dataSource,handler"));
    const ofOneGeneration = ({ round }: any) => ({
      handler: round,
      round,
      user: userOf(round),
      userAfter: userOf(round),
    });
    expect(answers).toEqual(answers.map(ofOneGeneration));
    expect(await postgres.query("select count(*)::int, sum(amount)::int from ledger")).toEqual([
      { count: 2 * answers.length, sum: 0 },
    ]);
    const lastPool = propertiesOf(rounds).datasource;
    await expect.poll(async () => new Set(await postgres.connections())).toEqual(new Set([lastPool.username]));
    await expect.poll(async () => (await postgres.connections()).length).toBeLessThan(lastPool.pool["max-size"] + 1);
    await app.stop();
    await expect.poll(() => postgres.connections()).toEqual([]);
    expect(await postgres.query("select xact_rollback::int from pg_stat_database where datname = 'postgres'")).toEqual([
      { xact_rollback: 0 },
    ]);
    expect(app.logged.filter((line) => /^(warn|error)/.test(line))).toEqual([]);
  },
);
