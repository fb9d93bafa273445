import { expect, test } from "vitest";
import { loggablePath, requestIdOf } from "./record-request";

const ID = "01936b2a-7c1e-7000-8000-0123456789ab";

test.each([
  [`/api/v1/wallets/${ID}/top-ups`, `/api/v1/wallets/${ID}/top-ups`],
  ["/api/trpc/admin.topUps.list,admin.account.get", "/api/trpc/admin.topUps.list,admin.account.get"],
  [`/pay/confirm/${ID}/pi_3Sample0Ref`, `/pay/confirm/${ID}/*`],
  ["/v1/customers/external/someone@example.com", "/v1/customers/external/*"],
])("%s is logged as %s", (path, shown) => {
  expect(loggablePath(path)).toBe(shown);
});

test("a caller's request id is kept only if it is a plain one", () => {
  const idFor = (given) => requestIdOf({ headers: { "x-request-id": given } });
  expect(idFor("Root=1-67891233-abc")).toBe("Root=1-67891233-abc");
  for (const given of [undefined, "", 'a"b', "x".repeat(129)]) expect(idFor(given)).toMatch(/^[\da-f-]{36}$/);
});
