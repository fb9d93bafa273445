/** Why a request was turned down, in terms that know no transport. Each transport maps these to its own statuses. */
export type RefusalKind =
  | "unreadable"
  | "unauthenticated"
  | "forbidden"
  | "not_found"
  | "conflict"
  | "too_large"
  | "invalid"
  | "too_many"
  | "unavailable";

const KINDS = {
  unreadable: "unreadable",
  unauthenticated: "unauthenticated",
  code_required: "unauthenticated",
  forbidden: "forbidden",
  feature_disabled: "forbidden",
  not_found: "not_found",
  too_large: "too_large",
  invalid: "invalid",
  idempotency_mismatch: "invalid",
  bad_file: "invalid",
  ambiguous_file: "invalid",
  too_many_attempts: "too_many",
  busy: "unavailable",
  provider_unavailable: "unavailable",
  already_exists: "conflict",
  already_reverted: "conflict",
  already_recorded: "conflict",
  already_imported: "conflict",
  approval_required: "conflict",
  invalid_state: "conflict",
  insufficient_funds: "conflict",
  limit_exceeded: "conflict",
  wallet_frozen: "conflict",
  wallet_closed: "conflict",
  wallet_shared: "conflict",
  wallet_in_use: "conflict",
  hold_settled: "conflict",
  no_payment_method: "conflict",
  payment_in_progress: "conflict",
} as const satisfies Record<string, RefusalKind>;

export type RefusalCode = keyof typeof KINDS;

export interface FieldError {
  field: string;
  message: string;
}

export interface RefusalDetails {
  errors?: FieldError[];
  requested?: string;
  available?: string;
  retryAfterSeconds?: number;
}

const BRAND = Symbol.for("coffer.refusal");

/** An expected "no". Its message is written for the person who asked. Any other error is a fault of ours. */
export class Refusal extends Error {
  readonly [BRAND] = true;
  readonly kind: RefusalKind;

  constructor(
    readonly code: RefusalCode,
    message: string,
    readonly details: RefusalDetails = {},
  ) {
    super(message);
    this.kind = KINDS[code];
  }
}

// The process entry and Next are separate bundles, so `instanceof` would miss the other one's refusals.
export const isRefusal = (error: unknown): error is Refusal => error instanceof Error && BRAND in error;

export const invalidField = (field: string, message: string) =>
  new Refusal("invalid", `${field}: ${message}`, { errors: [{ field, message }] });

export const notFound = (thing: string) => new Refusal("not_found", `There is no such ${thing}.`);

export const busy = (cause: string) => new Refusal("busy", `${cause} Try again shortly.`, { retryAfterSeconds: 1 });

export function tooManyAttempts(cause: string, retryAfterSeconds: number): Refusal {
  const minutes = Math.ceil(retryAfterSeconds / 60);
  const wait = minutes > 1 ? `${minutes} minutes` : "a minute";
  return new Refusal("too_many_attempts", `${cause} Try again in ${wait}.`, { retryAfterSeconds });
}

/** For a value that the code's own rules guarantee. Its absence is a broken invariant, not a refusal. */
export function required<T>(value: T | null | undefined, what: string): T {
  if (value === null || value === undefined) throw new Error(`Broken invariant: missing ${what}`);
  return value;
}
