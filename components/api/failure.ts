import { isTRPCClientError } from "@trpc/client";
import { toast } from "sonner";
import { localize } from "@/components/ui/localize";
import type { FieldError } from "@/server/kit/refusal";
import type { ErrorData } from "@/server/trpc/errors";
import type { RootRouter } from "@/server/trpc/root";

export interface Failure {
  code: ErrorData["code"] | "unreachable";
  message: string;
  errors: FieldError[];
  /** The server said no. After any other failure, the act may or may not have happened. */
  refused: boolean;
}

const UNREACHABLE = "The server did not answer. Check your connection and try again.";
const EARLIER_TRY_WORKED =
  "Your earlier attempt went through before you changed the details. Check the result before you send this one.";

/** Any error of a query or mutation, in words for the person at the screen. */
export function failureOf(error: unknown): Failure {
  if (!isTRPCClientError<RootRouter>(error) || !error.data) {
    return { code: "unreachable", message: UNREACHABLE, errors: [], refused: false };
  }
  const { code, httpStatus } = error.data;
  const message = code === "idempotency_mismatch" ? EARLIER_TRY_WORKED : localize(error.message);
  const errors = error.data.errors.map((each) => ({ ...each, message: localize(each.message) }));
  return { code, message, errors, refused: httpStatus < 500 };
}

/** The `onError` of a mutation that has no form to show its error in. */
export function toastFailure(error: unknown): void {
  toast.error(failureOf(error).message);
}
