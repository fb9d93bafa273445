import { isIP } from "node:net";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { z } from "zod";
import { Refusal } from "@/server/kit/refusal";
import type { StripeSettings } from "@/server/kit/runtime";
import { isTestKey } from "@/server/payments/stripe/keys";

const SECRET_LENGTH = 32;
const A_PORT = "must be a whole number from 1 to 65535";

const isHost = (text: string) => isIP(text) || /^[\w.-]+$/.test(text);
const isOrigin = (text: string) => URL.canParse(text) && new URL(text).href === `${new URL(text).origin}/`;

const port = z
  .string()
  .regex(/^\d+$/, A_PORT)
  .transform(Number)
  .refine((number) => number >= 1 && number <= 65535, A_PORT);

const networks = z
  .string()
  .transform((list) => list.split(",").map((network) => network.trim()))
  .refine(
    (list) => list.every((network) => isIP(network) || z.union([z.cidrv4(), z.cidrv6()]).safeParse(network).success),
    "must be addresses or ranges with commas between them, such as 10.0.0.0/8,192.168.1.5",
  );

const variables = z.object({
  PORT: port.default(3000),
  COFFER_HOST: z
    .string()
    .refine(
      (host) => isHost(host) && URL.canParse(addressOf(host, 80)),
      "must be an IP address or a host name, with no port",
    )
    .default("127.0.0.1"),
  COFFER_URL: z
    .string()
    .refine(
      (url) => /^https?:\/\//i.test(url) && isOrigin(url),
      "must be an http or https address with no path, such as https://wallet.example.com",
    )
    .optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must look like postgres://user:password@host:5432/database")
    .optional(),
  COFFER_DATA_DIR: z.string().optional(),
  COFFER_PAYMENTS: z.enum(["sandbox", "stripe", "none"], "must be sandbox, stripe or none").default("sandbox"),
  COFFER_ADMIN_EMAIL: z.string().optional(),
  COFFER_ADMIN_PASSWORD: z.string().optional(),
  COFFER_API_KEY: z.string().optional(),
  AUTH_SECRET: z.string().optional(),
  STRIPE_SECRET_KEY: z.string().optional(),
  STRIPE_WEBHOOK_SECRET: z.string().optional(),
  COFFER_STRIPE_TEST_PORT: port.optional(),
  COFFER_MAIL_FROM: z.email("must be an email address").optional(),
  COFFER_WEBHOOK_NETWORKS: networks.optional(),
  COFFER_TRUSTED_PROXIES: networks
    .refine((list) => !list.some((network) => network.endsWith("/0")), "must name the proxies, and not every address")
    .default([]),
  COFFER_WORKER_PORT: port.optional(),
  COFFER_METRICS_KEY: z
    .string()
    .regex(new RegExp(`^[!-~]{${SECRET_LENGTH},}$`), `must have ${SECRET_LENGTH} characters or more, and no spaces`)
    .optional(),
  COFFER_LOG_LEVEL: z.enum(["debug", "info", "warn", "error"], "must be debug, info, warn or error").optional(),
  SMTP_URL: z.url({ protocol: /^smtps?$/, error: "must look like smtp://user:password@host:587" }).optional(),
});

type Variables = z.output<typeof variables>;
type Source = Record<string, string | undefined>;

const wrong = (name: string, rule: string) => new Refusal("invalid", `${name} ${rule}.`);

function checkTogether(set: Variables): void {
  if (set.COFFER_PAYMENTS !== "sandbox" && set.AUTH_SECRET && set.AUTH_SECRET.length < SECRET_LENGTH) {
    throw wrong("AUTH_SECRET", `must have ${SECRET_LENGTH} characters or more outside a sandbox`);
  }
}

function stripeOf(set: Variables): StripeSettings {
  const { STRIPE_SECRET_KEY: secretKey, STRIPE_WEBHOOK_SECRET: webhookSecret, COFFER_STRIPE_TEST_PORT: testPort } = set;
  const NEEDED = "must be set when COFFER_PAYMENTS is stripe";
  if (!secretKey) throw wrong("STRIPE_SECRET_KEY", NEEDED);
  if (!webhookSecret) throw wrong("STRIPE_WEBHOOK_SECRET", NEEDED);
  if (/^(pk|whsec)_|\s/.test(secretKey))
    throw wrong("STRIPE_SECRET_KEY", "must be a secret or restricted key (sk_ or rk_), with no spaces");
  if (/^[psr]k_|\s/.test(webhookSecret))
    throw wrong("STRIPE_WEBHOOK_SECRET", "must be the endpoint's signing secret (whsec_), with no spaces");
  if (testPort && !isTestKey(secretKey))
    throw wrong("COFFER_STRIPE_TEST_PORT", "must be unset unless STRIPE_SECRET_KEY is a test key");
  return { secretKey, webhookSecret, testPort };
}

function userDataFolder({ XDG_DATA_HOME }: Source): string {
  if (XDG_DATA_HOME && isAbsolute(XDG_DATA_HOME)) return XDG_DATA_HOME;
  return join(homedir(), process.platform === "darwin" ? "Library/Application Support" : ".local/share");
}

function addressOf(host: string, port: number): string {
  if (host === "0.0.0.0" || host === "::") return `http://localhost:${port}`;
  return `http://${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
}

/** Reads the settings, or refuses with a line that names the first wrong one. An empty variable counts as unset. */
export function readEnvironment(source: Source) {
  const parsed = variables.safeParse(Object.fromEntries(Object.entries(source).filter(([, value]) => value)));
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw wrong(String(issue?.path[0]), String(issue?.message));
  }
  const set = parsed.data;
  checkTogether(set);
  return {
    port: set.PORT,
    workerPort: set.COFFER_WORKER_PORT,
    host: set.COFFER_HOST,
    publicUrl: new URL(set.COFFER_URL ?? addressOf(set.COFFER_HOST, set.PORT)).origin,
    publicUrlIsSet: set.COFFER_URL !== undefined,
    databaseUrl: set.DATABASE_URL,
    dataDir: resolve(set.COFFER_DATA_DIR ?? join(userDataFolder(source), "coffer")),
    payments: set.COFFER_PAYMENTS,
    stripe: set.COFFER_PAYMENTS === "stripe" ? stripeOf(set) : undefined,
    secret: set.AUTH_SECRET,
    // In a terminal, a line for each request would scroll the set-up link away.
    logLevel: set.COFFER_LOG_LEVEL ?? (process.stdout.isTTY ? "warn" : "info"),
    web: { trustedProxies: set.COFFER_TRUSTED_PROXIES, metricsKey: set.COFFER_METRICS_KEY },
    outgoing: { smtpUrl: set.SMTP_URL, mailFrom: set.COFFER_MAIL_FROM, webhookNetworks: set.COFFER_WEBHOOK_NETWORKS },
    access: {
      adminEmail: set.COFFER_ADMIN_EMAIL,
      adminPassword: set.COFFER_ADMIN_PASSWORD,
      apiKey: set.COFFER_API_KEY,
    },
  };
}

export type Environment = ReturnType<typeof readEnvironment>;
