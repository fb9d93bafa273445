import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { database } from "@/db/client";
import { keepOutOfLog, logTo, underRequestId } from "./log";

function logged(write) {
  const lines = [];
  return Promise.resolve(write(logTo((line) => lines.push(JSON.parse(line))))).then(() => lines);
}

test("a failed query is logged with its request's id, and without its values or its row", async () => {
  const insert = sql`insert into staff (id, email) values (gen_random_uuid(), ${"private@example.com\n    at private"})`;
  const [line] = await logged((log) =>
    underRequestId("sample-id", () =>
      database()
        .execute(insert)
        .catch((err) => log.error({ err }, "It failed")),
    ),
  );
  expect(line).toMatchObject({ level: "error", requestId: "sample-id", err: { cause: { code: "23502" } } });
  expect(line.err.message).toContain("insert into staff");
  expect(line.err.stack.length).toBeGreaterThan(0);
  expect(JSON.stringify(line)).not.toContain("private");
});

test.each([
  ["coffer_live_Sample-key_123", "[hidden]"],
  ["sk_live_sample123, whsec_sample+/=", "[hidden], [hidden]"],
  ["postgres://coffer:sample%40pass@db:5432/coffer", "postgres://coffer:[hidden]@db:5432/coffer"],
  ["https://example.com/setup?token=Sample_1&next=2", "https://example.com/setup?token=[hidden]&next=2"],
  ['the "chosen" sample secret', "the [hidden]"],
  ["http://127.0.0.1:3000/hook", "http://127.0.0.1:3000/hook"],
])("%s is logged as %s", async (text, shown) => {
  keepOutOfLog(['"chosen" sample secret']);
  const [line] = await logged((log) => log.warn({ err: new Error(text) }, "%s", text));
  expect([line.msg, line.err.message]).toEqual([shown, shown]);
});
