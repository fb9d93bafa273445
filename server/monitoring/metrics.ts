import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { spendsWaiting } from "@/server/spending/queue";

/** What this process has seen since it started. */
export const ofProcess = new Registry();

const registers = [ofProcess];

collectDefaultMetrics({ register: ofProcess, eventLoopMonitoringPrecision: 100 });

export const requestSeconds = new Histogram({
  name: "coffer_request_duration_seconds",
  help: "How long requests took, by what they were for and their status.",
  labelNames: ["surface", "status"],
  buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10],
  registers,
});

export const sweepFailures = new Counter({
  name: "coffer_sweep_failures_total",
  help: "Runs of a sweep that ended in a fault.",
  labelNames: ["sweep"],
  registers,
});

new Gauge({
  name: "coffer_spends_waiting",
  help: "Spends that this process has taken and not yet answered.",
  registers,
  collect() {
    this.set(spendsWaiting());
  },
});
