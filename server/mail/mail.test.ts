import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeEach, expect, test } from "vitest";
import { runDueWork } from "@/server/due-work/run-due-work";
import { runtime, setRuntime } from "@/server/kit/runtime";
import { api, apiAs } from "@/testing/api";
import { drawing } from "@/testing/images";
import { everythingStored } from "@/testing/team";
import { inDays, passDays, spend, times, topUp, walletWith } from "@/testing/wallets";
import { requestPortalLink } from "./request-portal-link";

const inbox = [];
const refusals = [];
const server = new SMTPServer({
  disabledCommands: ["STARTTLS"],
  disableReverseLookup: true,
  allowInsecureAuth: true,
  onAuth: ({ username, password }, _, done) =>
    done(password === "p@ss" ? null : new Error("Wrong password"), { user: username }),
  onRcptTo: (_address, _session, done) =>
    done(refusals.length > 0 ? Object.assign(new Error("Not now"), { responseCode: refusals.pop() }) : null),
  onData: (stream, _, done) => simpleParser(stream).then((mail) => done(null, String(inbox.push(mail)))),
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
setRuntime({ ...runtime(), smtpUrl: `smtp://coffer:p%40ss@127.0.0.1:${server.server.address().port}` });
await api.patch("/settings", { company: { name: 'Sample "<b>" & Co', email: "billing@example.com" } });

afterAll(() => new Promise((resolve) => server.close(resolve)));
beforeEach(() => void inbox.splice(0));

async function walletAt(email, name = "Example Ltd") {
  const wallet = await walletWith(null, { card: "succeeds" });
  await api.patch(`/customers/${wallet.customerId}`, { email, name });
  return wallet;
}

const tokenIn = (mail) => /token=(\S+)/.exec(mail.text)[1];

test("a receipt goes out once with its PDF, and names stay text", async () => {
  const { document } = await topUp(await walletAt("payer@example.com"), "charge", "20.00");
  await times(3, runDueWork);
  expect(inbox).toMatchObject([
    {
      subject: "Your receipt for €20.00",
      to: { text: "payer@example.com" },
      from: { value: [{ name: 'Sample "<b>" & Co', address: "billing@example.com" }] },
      attachments: [{ filename: `${document.number}.pdf`, contentType: "application/pdf" }],
    },
  ]);
  expect(inbox[0].attachments[0].content.subarray(0, 5).toString()).toBe("%PDF-");
  expect(inbox[0].html).not.toContain("<b>");
});

test("a mail carries the logo and the colour, and writes amounts as its reader does", async () => {
  await api.put("/settings/logo", await drawing().png().toBuffer());
  await api.patch("/settings", { brandColor: "#FFD400" });
  const wallet = await walletAt("payer@example.com");
  await api.patch(`/customers/${wallet.customerId}`, { locale: "de-DE" });
  await topUp(wallet, "charge", "1234.50");
  await runDueWork();
  await api.delete("/settings/logo");
  const [{ subject, html, attachments }] = inbox;
  const logo = attachments.find((file) => file.related);
  expect(subject).toBe("Your receipt for 1.234,50\u00a0€");
  // The parser puts a related picture in the place of the cid that names it.
  expect(html).toContain(`<img src="data:image/png;base64,${logo.content.toString("base64")}"`);
  expect(html).toContain("background:#ffd400;color:#17181d");
});

test("a falling balance and expiring credit are told, and a recovery is not", async () => {
  const wallet = await walletAt("user@example.com");
  await topUp(wallet, "free", "20.00", { expiresAt: await inDays(9) });
  await api.put(`/wallets/${wallet.id}/alerts`, { warning: { threshold: "10" } });
  await spend(wallet, "12.00");
  await topUp(wallet, "free", "20.00");
  await passDays(3);
  expect(inbox.map((mail) => mail.subject).sort()).toEqual([
    "Your balance is running low",
    "€8.00 of your credit expires soon",
  ]);
  for (const mail of inbox) expect(mail.text).toContain(`/portal/enter?wallet=${wallet.id}&token=`);
});

test("a server's passing refusal is retried, and an unknown recipient is not", async () => {
  for (const [code, sent] of [
    [550, 0],
    [451, 1],
  ]) {
    refusals.push(code);
    await topUp(await walletAt("payer@example.com"), "offline", "1.00");
    await runDueWork();
    expect(inbox).toEqual([]);
    await passDays(0.01);
    expect(inbox).toHaveLength(sent);
  }
});

test("a sign-in link reaches only a customer's own address, works, is stored nowhere, and cannot be asked for without end", async () => {
  const wallet = await walletAt("me@example.com", "<img src=x> Ltd");
  for (const email of ["me@example.com", "nobody@example.com"])
    expect(await requestPortalLink({ email }, "127.0.0.1")).toBeUndefined();
  await runDueWork();
  expect(inbox).toHaveLength(1);
  expect(inbox[0].html).not.toContain("<img");
  expect((await apiAs(tokenIn(inbox[0])).get("/wallets")).items).toMatchObject([{ id: wallet.id }]);
  expect(await everythingStored()).not.toContain(tokenIn(inbox[0]));
  await times(4, () => requestPortalLink({ email: "nobody@example.com" }, "127.0.0.1"));
  await expect(requestPortalLink({ email: "nobody@example.com" }, "127.0.0.1")).rejects.toThrow("Too many attempts");
});
