import { autoConfiguration, bean, duration, live, onMissingBean, onProperty, property, token } from "confwire";
import { z } from "zod";

/** @type {import("confwire").Token<{ allow(client: string): boolean }>} */
export const RateLimiter = token("rate-limit.limiter");

const Requests = property("rate-limit.requests", z.int().min(1).describe("How many a client may make in one window"));
const Window = property("rate-limit.window", duration({ default: "1m" }));

const rateLimiter = bean("rateLimiter", {
  provides: RateLimiter,
  when: [onMissingBean(RateLimiter)],
  // A new window builds a new limiter. A new limit is read live, so the counts survive it.
  needs: { window: Window, requests: live(Requests) },
  create({ window, requests }, { onDispose, onHealthCheck }) {
    const counts = new Map();
    const timer = setInterval(() => counts.clear(), window);
    onDispose(() => clearInterval(timer));
    onHealthCheck(() => ({ status: "up", details: { clients: counts.size } }));
    return {
      allow(client) {
        const count = counts.get(client) ?? 0;
        if (count >= requests.current) return false;
        counts.set(client, count + 1);
        return true;
      },
    };
  },
});

export const RateLimitAutoConfiguration = autoConfiguration("RateLimitAutoConfiguration", {
  when: [onProperty("rate-limit.requests")],
  beans: [rateLimiter],
});
