import { expect, test } from "vitest";
import { readEnvironment } from "./environment";

test("with nothing set, or set to nothing, it is a sandbox on loopback", () => {
  expect(readEnvironment({ PORT: "", DATABASE_URL: "", XDG_DATA_HOME: "/data" })).toMatchObject({
    port: 3000,
    host: "127.0.0.1",
    publicUrl: "http://127.0.0.1:3000",
    payments: "sandbox",
    databaseUrl: undefined,
    dataDir: "/data/coffer",
  });
});

test.each([
  [{ COFFER_HOST: "0.0.0.0", PORT: "80" }, "http://localhost"],
  [{ COFFER_HOST: "::1" }, "http://[::1]:3000"],
  [{ COFFER_URL: "https://Wallet.example.com/" }, "https://wallet.example.com"],
])("%o is reached at %s", (variables, publicUrl) => {
  expect(readEnvironment(variables).publicUrl).toBe(publicUrl);
});

const STRIPE = {
  COFFER_PAYMENTS: "stripe",
  STRIPE_SECRET_KEY: "sk_test_sample",
  STRIPE_WEBHOOK_SECRET: "whsec_sample",
};

test("stripe is accepted with its two secrets", () => {
  expect(readEnvironment(STRIPE)).toMatchObject({
    payments: "stripe",
    stripe: { secretKey: "sk_test_sample", webhookSecret: "whsec_sample", testPort: undefined },
  });
});

test.each([
  ["PORT", { PORT: "0" }],
  ["PORT", { PORT: "65536" }],
  ["PORT", { PORT: "3e3" }],
  ["COFFER_HOST", { COFFER_HOST: "localhost:3000" }],
  ["COFFER_HOST", { COFFER_HOST: "999.1.1.1" }],
  ["COFFER_URL", { COFFER_URL: "wallet.example.com" }],
  ["COFFER_URL", { COFFER_URL: "https://example.com/wallet" }],
  ["DATABASE_URL", { DATABASE_URL: "mysql://localhost/coffer" }],
  ["COFFER_PAYMENTS", { COFFER_PAYMENTS: "live" }],
  ["STRIPE_SECRET_KEY", { COFFER_PAYMENTS: "stripe" }],
  ["STRIPE_WEBHOOK_SECRET", { COFFER_PAYMENTS: "stripe", STRIPE_SECRET_KEY: "sample" }],
  ["STRIPE_SECRET_KEY", { ...STRIPE, STRIPE_SECRET_KEY: "pk_test_sample" }],
  ["STRIPE_WEBHOOK_SECRET", { ...STRIPE, STRIPE_WEBHOOK_SECRET: "whsec_sample\n" }],
  ["COFFER_STRIPE_TEST_PORT", { ...STRIPE, STRIPE_SECRET_KEY: "sk_live_sample", COFFER_STRIPE_TEST_PORT: "3500" }],
  ["AUTH_SECRET", { COFFER_PAYMENTS: "none", AUTH_SECRET: "short" }],
  ["COFFER_TRUSTED_PROXIES", { COFFER_TRUSTED_PROXIES: "true" }],
  ["COFFER_TRUSTED_PROXIES", { COFFER_TRUSTED_PROXIES: "10.0.0.1,0.0.0.0/0" }],
  ["COFFER_METRICS_KEY", { COFFER_METRICS_KEY: "short" }],
  ["COFFER_LOG_LEVEL", { COFFER_LOG_LEVEL: "loud" }],
  ["SMTP_URL", { SMTP_URL: "mail.example.com" }],
])("%s is named as wrong in %o", (name, variables) => {
  expect(() => readEnvironment(variables)).toThrow(new RegExp(`^${name} must [^\\n]+\\.$`));
});
