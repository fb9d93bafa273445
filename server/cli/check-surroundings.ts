import { once } from "node:events";
import { createServer } from "node:net";
import { readVariables } from "@/server/access/bootstrap";
import { type Listening, listen } from "@/server/http/listen";
import type { Environment } from "./environment";
import { checkDatabase, prepareDataFolder } from "./reach-database";
import type { Role } from "./role";

export function listeningOf({ host, port, workerPort }: Environment, role: Role): Listening | undefined {
  if (role !== "worker") return { host, port, variable: "PORT" };
  return workerPort ? { host, port: workerPort, variable: "COFFER_WORKER_PORT" } : undefined;
}

async function checkPort(listening: Listening): Promise<void> {
  const probe = createServer((socket) => socket.destroy());
  await listen(probe, listening);
  await once(probe.close(), "close");
}

/** Tries the first admin and key, the port, the data folder and an outside database, so that a wrong one is told before any slow work. */
export async function checkSurroundings(environment: Environment, role: Role): Promise<void> {
  readVariables(environment.access);
  const listening = listeningOf(environment, role);
  if (listening) await checkPort(listening);
  if (!environment.secret) prepareDataFolder(environment.dataDir);
  await checkDatabase(environment);
}
