import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { extractText } from "unpdf";
import { apiClient } from "../support/api";
import { ADMIN } from "../support/test";

/** Needs a font of its own, which must have been installed too. */
const NAME = "Sample 見本";

const cookiesOf = (response: Response) =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; ");

/** Asks a running Coffer for one of everything that depends on how it was packed. */
export async function visit(url: string, key: string) {
  const api = apiClient(url, key);
  async function get(path: string, cookie = "") {
    const response = await fetch(new URL(path, url), { headers: { cookie }, redirect: "manual" });
    assert.equal(response.status, 200, path);
    return response;
  }
  async function pageAt(path: string, cookie = "") {
    const html = await (await get(path, cookie)).text();
    const assets = new Set(
      Array.from(html.matchAll(/(?:src|href)="(\/[^"]+\.(?:js|css|woff2|svg))/g), ([, asset]) => asset),
    );
    assert.ok(assets.size > 1, `${path} loads its scripts`);
    for (const asset of assets) await (await get(asset)).arrayBuffer();
    return html;
  }
  const textOf = async (pdf: Response) =>
    (await extractText(new Uint8Array(await pdf.arrayBuffer()), { mergePages: true })).text;

  const customer = await api.post("/customers", { name: NAME });
  const wallet = await api.post("/wallets", { customerId: customer.id, currency: "EUR" });
  const { documentId } = await api.post(`/wallets/${wallet.id}/top-ups`, { method: "offline", amount: "50.00" });
  assert.equal((await api.post(`/wallets/${wallet.id}/spends`, { amount: "0.25" })).balanceAfter, "49.75");
  const logo = await fetch(`${url}/api/v1/settings/logo`, {
    method: "PUT",
    headers: { authorization: `Bearer ${key}` },
    body: readFileSync("docs/wallet.png"),
  });
  assert.equal(logo.status, 200);
  assert.match(await textOf(await api.request("GET", `/documents/${documentId}/pdf`)), /見本/);
  await pageAt("/api/v1/reference");

  const headers = { "content-type": "application/json" };
  const staff = cookiesOf(
    await fetch(`${url}/api/trpc/auth.signIn`, { method: "POST", headers, body: JSON.stringify(ADMIN) }),
  );
  assert.ok((await pageAt("/admin/customers", staff)).includes(ADMIN.email));
  assert.ok((await (await get("/api/trpc/admin.customers.list?input={}", staff)).text()).includes(NAME));
  assert.match(await textOf(await get(`/admin/documents/${documentId}/pdf`, staff)), /見本/);

  const link = await api.post(`/customers/${customer.id}/portal-sessions`);
  const visitor = cookiesOf(await fetch(link.url, { redirect: "manual" }));
  assert.ok((await pageAt("/portal", visitor)).includes(NAME));
  assert.match(await textOf(await get(`/portal/documents/${documentId}/pdf`, visitor)), /50\.00/);
}
