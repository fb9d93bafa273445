import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { createServer } from "node:https";
import { freePort } from "@/server/kit/free-port";
import { submitSignIn } from "./support/admin";
import { apiClient } from "./support/api";
import { expect, test } from "./support/own-servers";
import { ADMIN, API_KEY, UNATTENDED } from "./support/test";

const CLIENT = "203.0.113.7";

const { stdout: pem, status } = spawnSync("openssl", [
  ...["req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes"],
  ...["-subj", "/CN=localhost", "-keyout", "-"],
]);

/** Ends TLS and forwards with its own Host, as nginx does unless told otherwise. */
async function startProxy(port: number, upstream: string) {
  const proxy = createServer({ key: pem, cert: pem }, (incoming, outgoing) => {
    const { host, ...given } = incoming.headers;
    const headers = { ...given, "x-forwarded-for": `${given["x-forwarded-for"]}, ${CLIENT}` };
    const forwarded = request(upstream + incoming.url, { method: incoming.method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.rawHeaders)),
    );
    incoming.pipe(forwarded.on("error", () => outgoing.destroy()));
  });
  await once(proxy.listen(port, "127.0.0.1"), "listening");
  return proxy;
}

test.use({ ignoreHTTPSErrors: true, extraHTTPHeaders: { "x-forwarded-for": "192.0.2.1" } });

test("behind TLS the cookies are secure, and the client is the one that the proxy saw", async ({ start, page }) => {
  test.skip(status !== 0, "It needs openssl.");
  const port = await freePort();
  const COFFER_URL = `https://localhost:${port}`;
  const coffer = await start({ ...UNATTENDED, COFFER_URL, COFFER_TRUSTED_PROXIES: "127.0.0.1" });
  const proxy = await startProxy(port, coffer.url);
  try {
    const response = await page.goto(`${COFFER_URL}/admin/audit`);
    expect(response.headers()["strict-transport-security"]).toBe("max-age=31536000");
    await submitSignIn(page, ADMIN);
    await expect(page.getByText(`Signed in from ${CLIENT}.`)).toBeVisible();

    const api = apiClient(coffer.url, API_KEY);
    const customer = await api.post("/customers", { name: "Sample Visitor" });
    await page.goto((await api.post(`/customers/${customer.id}/portal-sessions`)).url);
    await expect(page).toHaveURL(`${COFFER_URL}/portal`);
    const cookies = await page.context().cookies();
    expect(cookies.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["__Host-coffer.staff", "__Host-coffer.portal"]),
    );
    for (const cookie of cookies) expect(cookie).toMatchObject({ secure: true, httpOnly: true, sameSite: "Lax" });
    await page.close();
  } finally {
    proxy.close().closeAllConnections();
  }
});
