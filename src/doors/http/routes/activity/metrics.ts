import type { Api } from "../../api.js";
import { operation } from "../../operation.js";

const COUNTERS = [
  ["entries", "ccfsim_events_total", "Transmissions, downloads, blocks, failed logons and fault firings"],
  ["errors", "ccfsim_errors_total", "Errors found in records and files"],
  ["bytesIn", "ccfsim_received_bytes_total", "Bytes of transmissions and blocks received"],
  ["bytesOut", "ccfsim_reply_bytes_total", "Bytes of replies and blocks sent"],
] as const;

const metrics = operation({ operationId: "getMetrics", summary: "Prometheus metrics", produces: ["text/plain"] });

export function metricsRoutes(api: Api): void {
  api.get("/metrics", { schema: metrics }, async ({ site }, reply) => {
    const { Counter, Gauge, Registry } = await import("prom-client");
    // A registry for each scrape: hosts in one process share nothing, and one that is never scraped pays nothing.
    const registry = new Registry();
    const registers = [registry];
    for (const [total, name, help] of COUNTERS) {
      const counter = new Counter({ name, help, labelNames: ["door", "kind", "outcome", "function"], registers });
      for (const count of site.host.activity.counts()) counter.inc(count.labels, count[total]);
    }
    const gauges: [name: string, help: string, value: number][] = [
      ["ccfsim_clock_seconds", "The simulated time, in seconds since 1970", Math.floor(site.host.now() / 1000)],
      ["ccfsim_clock_rate", "Simulated seconds per real second", site.host.clock.read().rate],
      ["ccfsim_faults", "Faults that can still fire", site.host.faults.list().length],
      ["process_resident_memory_bytes", "Resident memory of the process", process.memoryUsage.rss()],
    ];
    for (const [name, help, value] of gauges) new Gauge({ name, help, registers }).set(value);
    return reply.type(registry.contentType).send(await registry.metrics());
  });
}
