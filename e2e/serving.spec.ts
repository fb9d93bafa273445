import { readdirSync, readFileSync } from "node:fs";
import { freePort } from "@/server/kit/free-port";
import { openAdmin } from "./support/admin";
import { newWallet } from "./support/money";
import { startCoffer } from "./support/server";
import { ADMIN, API_KEY, expect, test } from "./support/test";

const WITH_KEY = { headers: { authorization: `Bearer ${API_KEY}` } };

test("a page's scripts all carry the nonce of its policy, and no answer may be sniffed or framed", async ({
  request,
}) => {
  const nonces = [];
  for (const path of ["/sign-in", "/portal/expired", "/no-such-page"]) {
    const response = await request.get(path);
    const [, nonce] = /script-src 'nonce-([^']+)' 'strict-dynamic';/.exec(
      response.headers()["content-security-policy"],
    );
    const scripts = (await response.text()).match(/<script[^>]*>/g);
    expect(scripts.filter((script) => !script.includes(`nonce="${nonce}"`))).toEqual([]);
    nonces.push(nonce);
  }
  expect(new Set(nonces).size).toBe(3);
  for (const path of [
    "/sign-in",
    "/api/v1/customers",
    "/api/v1/reference",
    "/api/trpc/admin.account.get",
    "/api/health",
  ]) {
    expect((await request.get(path)).headers()).toMatchObject({
      "x-content-type-options": "nosniff",
      "content-security-policy": expect.stringContaining("frame-ancestors 'none'"),
    });
  }
});

test("every route that takes a write with cookies refuses one from another site", async ({ page }) => {
  await openAdmin(page, "/api/health");
  const paths = readdirSync("app", { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith("route.ts"))
    .filter((file) => /^(?=.*\bPOST\b)(?=.*trpc\/browser)/s.test(readFileSync(`app/${file}`, "utf8")))
    .map(
      (file) =>
        `/${file
          .replace("/route.ts", "")
          .replace("[trpc]", "auth.signOut")
          .replace(/\[.+\]/, "signout")}`,
    );
  expect(paths).toEqual(expect.arrayContaining(["/api/trpc/auth.signOut", "/api/auth/signout", "/api/uploads/import"]));
  for (const path of paths) {
    const response = await page.request.post(path, { data: {}, headers: { origin: "https://other.example" } });
    expect([path, response.status()]).toEqual([path, 403]);
  }
});

test("a request is logged under its id and counted, and no secret is in the log", async ({ page, coffer, api }) => {
  const wallet = await newWallet(api, { paid: "5" });
  const link = await api.post(`/customers/${wallet.customerId}/portal-sessions`);
  await openAdmin(page, link.url);
  await api.post(`/wallets/${wallet.id}/spends`, { amount: "1" });
  const refused = await api.request(
    "POST",
    `/wallets/${wallet.id}/spends`,
    { amount: "9" },
    { "x-request-id": "sample-1" },
  );
  expect(refused.headers.get("x-request-id")).toBe("sample-1");

  const lines = () => coffer.output.match(/^\{.*\}$/gm).map((line) => JSON.parse(line));
  await expect
    .poll(() => lines().filter(({ path }) => path === `/api/v1/wallets/${wallet.id}/spends`))
    .toMatchObject([{ level: "info", requestId: "sample-1", method: "POST", status: 409, address: "127.0.0.1" }]);
  expect(lines()).toContainEqual(expect.objectContaining({ path: "/portal/enter", status: 307 }));
  for (const secret of [link.token, API_KEY, ADMIN.password]) expect(coffer.output).not.toContain(secret);
  expect(await (await page.request.get("/api/metrics", WITH_KEY)).text()).toMatch(
    /^coffer_request_duration_seconds_count\{surface="spends",status="409"\} [1-9]/m,
  );
});

test("a worker answers probes on a port of its own, and nothing else", async ({ coffer }) => {
  const COFFER_WORKER_PORT = String(await freePort());
  const worker = await startCoffer({ role: "worker", env: { COFFER_DATA_DIR: coffer.dataDir, COFFER_WORKER_PORT } });
  const status = async (path) => (await fetch(`http://127.0.0.1:${COFFER_WORKER_PORT}${path}`, WITH_KEY)).status;
  const statuses = await Promise.all(["/api/health/ready", "/api/metrics", "/api/v1/customers"].map(status)).finally(
    worker.stop,
  );
  expect(statuses).toEqual([200, 200, 404]);
});
