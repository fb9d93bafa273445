import { Gauge, Registry } from "prom-client";
import { contextFor, momentOf } from "@/server/context/context";
import { type Actor, authorize } from "@/server/kit/actor";
import { SECOND } from "@/server/kit/calendar";
import { attentionCounts } from "@/server/reports/attention";
import { lastDailyCheck } from "@/server/reports/daily-check";
import { ofProcess } from "./metrics";
import { overdueWork } from "./overdue-work";
import { ifAnswered } from "./require-ready";

async function readInstallation(actor: Actor) {
  const moment = await momentOf(contextFor(actor));
  const [overdue, attention, check] = await Promise.all([
    overdueWork(moment),
    attentionCounts(moment),
    lastDailyCheck(moment),
  ]);
  return { now: moment.now, overdue, attention, check };
}

/** This process's own figures, and the whole installation's as far as the database gives them. */
export async function readMetrics(actor: Actor): Promise<{ contentType: string; text: string }> {
  authorize(actor, "read");
  const found = await ifAnswered(readInstallation(actor));
  const registry = Registry.merge([ofProcess]);
  const gauge = (name: string, help: string, ...labelNames: string[]) =>
    new Gauge({ name: `coffer_${name}`, help, labelNames, registers: [registry] });

  gauge("database_up", "Whether the database answered for these figures.").set(found ? 1 : 0);
  if (found) {
    const overdue = gauge("work_overdue_seconds", "How long the oldest due work has waited for a worker.", "sweep");
    for (const [sweep, seconds] of Object.entries(found.overdue)) overdue.set({ sweep }, seconds);
    const attention = gauge("needs_attention", "What waits for a person, as on the admin's home page.", "kind");
    for (const { key, count } of found.attention) attention.set({ kind: key }, count);
  }
  if (found?.check) {
    const { problems, checkedAt } = found.check;
    gauge("books_problems", "What the last daily check of the books found.").set(problems.length);
    gauge("books_check_age_seconds", "The time since that check.").set(
      (found.now.getTime() - Date.parse(checkedAt)) / SECOND,
    );
  }
  return { contentType: registry.contentType, text: await registry.metrics() };
}
