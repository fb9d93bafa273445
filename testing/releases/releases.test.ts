import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { restoreBackup } from "@/db/backup/restore-backup";
import { closeDatabase } from "@/db/client";
import { signIn } from "@/server/access/sign-in";
import { runDueWork } from "@/server/due-work/run-due-work";
import { runtime, setRuntime } from "@/server/kit/runtime";
import { apiAs } from "../api";
import { newDatabase } from "../databases";
import { breaksBetween } from "./breaks";
import { openApiDocuments, RELEASES, rowCounts, setClock } from "./release";

const documents = await openApiDocuments();

/** How a mail is laid out is no promise. */
const withoutLooks = (key, value) => (key === "html" ? undefined : value);

describe.each(readdirSync(RELEASES))("release %s", (version) => {
  const folder = join(RELEASES, version);
  const kept = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"), withoutLooks);

  test.each(readdirSync(folder).filter((name) => name.endsWith(".openapi.json")))("%s is still honoured", (name) => {
    expect(breaksBetween(kept(name), documents[name])).toEqual([]);
  });

  test("its database opens whole, gives the same answers, and goes on working", async () => {
    const told = kept("told.json");
    const databaseUrl = await newDatabase();
    await restoreBackup(databaseUrl, join(folder, "database.backup.gz"));
    await closeDatabase();
    setRuntime({ ...runtime(), databaseUrl });
    await setClock(told.now);
    const api = apiAs(told.key);

    expect(await rowCounts()).toMatchObject(told.rows);
    expect(Object.keys(told.answers).length).toBeGreaterThan(40);
    for (const [path, answer] of Object.entries(told.answers)) expect(await api.get(path), path).toMatchObject(answer);
    for (const { id } of told.answers["/documents"].items) {
      expect((await api.get(`/documents/${id}/pdf`)).toString("latin1", 0, 5)).toBe("%PDF-");
    }
    await signIn(told.signIn, "192.0.2.1");
    const [path, body, key] = told.repeat.request;
    expect(await api.post(path, body, key)).toMatchObject(told.repeat.answer);
    expect((await api.post(path, body)).sequence).toBe(told.repeat.answer.sequence + 1);
    await runDueWork();
  });
});
