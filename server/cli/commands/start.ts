import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { closeDatabase, database } from "@/db/client";
import { migrate } from "@/db/migrate";
import { bootstrapAccess } from "@/server/access/bootstrap";
import { serveProbes, serveWeb } from "@/server/http/serve";
import { startWorker } from "@/server/jobs/worker";
import { keptSecret } from "@/server/kit/kept-secret";
import { keepOutOfLog, log, sendConsoleToLog } from "@/server/kit/log";
import { setRuntime } from "@/server/kit/runtime";
import { keepStripeMode } from "@/server/payments/stripe/keep-mode";
import { isTestKey } from "@/server/payments/stripe/keys";
import { install } from "@/server/settings/install";
import { checkSurroundings, listeningOf } from "../check-surroundings";
import type { Environment } from "../environment";
import { onStop, stopWhenTold } from "../lifetime";
import { openDatabase, placeOf } from "../reach-database";
import type { Role } from "../role";

function configureNext({ publicUrl, publicUrlIsSet }: Environment, secret: string, dev: boolean): void {
  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    AUTH_SECRET: secret,
    AUTH_TRUST_HOST: "true",
  });
  // Without a stated address, sign-in follows the name that the browser used, be it localhost or 127.0.0.1.
  if (publicUrlIsSet) process.env.AUTH_URL = publicUrl;
  else delete process.env.AUTH_URL;
}

function paymentsInWords({ payments, stripe }: Environment): string {
  if (payments === "sandbox") return "sandbox (no real money moves)";
  return stripe && isTestKey(stripe.secretKey) ? "stripe (a test key: test cards buy credit)" : `${payments} (live)`;
}

function announce(environment: Environment, setupUrl: string | null): void {
  const { publicUrl, web } = environment;
  const lines = [
    `Coffer is ready at ${publicUrl}`,
    `  Payments  ${paymentsInWords(environment)}`,
    `  Data      ${placeOf(environment)}`,
    ...(setupUrl ? ["", "Open this one-time link to set up your company and its first admin:", `  ${setupUrl}`] : []),
  ];
  process.stdout.write(`\n${lines.join("\n")}\n\n`);
  if (publicUrl.startsWith("https:") && web.trustedProxies.length === 0) {
    log.warn("COFFER_TRUSTED_PROXIES is not set, so all clients count as the proxy and share its limits");
  }
}

async function start(environment: Environment, role: Role, dev: boolean): Promise<void> {
  const { publicUrl, payments, stripe, outgoing, access, web } = environment;
  const secret = environment.secret ?? keptSecret(join(environment.dataDir, "auth-secret"));
  const databaseUrl = await openDatabase(environment);
  await migrate(databaseUrl);

  keepOutOfLog([secret, stripe?.secretKey, stripe?.webhookSecret, access.apiKey, access.adminPassword, web.metricsKey]);
  setRuntime({ ...outgoing, stripe, databaseUrl, publicUrl, payments, secret });
  configureNext(environment, secret, dev);
  onStop(closeDatabase);
  await install(database(), payments === "sandbox" ? "sandbox" : "live");
  if (stripe) await keepStripeMode(database(), stripe.secretKey);

  if (role !== "web") onStop(startWorker().stop);
  const listening = listeningOf(environment, role);
  if (role === "worker" || !listening) {
    if (listening) onStop(await serveProbes(listening, web));
    console.log("\nCoffer's worker is ready\n");
    return;
  }
  const { setupUrl } = await bootstrapAccess(access);
  if (!dev) sendConsoleToLog();
  onStop(await serveWeb(listening, web, dev));
  announce(environment, setupUrl);
}

export async function run(environment: Environment, role: Role, options: { check?: true; dev?: true }): Promise<void> {
  await checkSurroundings(environment, role);
  if (options.check) return console.log("The settings are in order.");
  // Left to itself, V8 lets the heap grow to four times what is in use, which after a large import is mostly garbage.
  setFlagsFromString("--heap-growing-percent=40");
  log.level = environment.logLevel;
  const toldToStop = stopWhenTold();
  await start(environment, role, options.dev ?? false);
  await toldToStop;
}
