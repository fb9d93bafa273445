import NextAuth, { AuthError, CredentialsSignin, type NextAuthConfig } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { cache } from "react";
import { LIFETIMES } from "@/server/access/lifetimes";
import { type SignInInput, signIn, signInInput } from "@/server/access/sign-in";
import { endStaffSession, findStaffSession } from "@/server/access/staff-sessions";
import { SECOND } from "@/server/kit/calendar";
import { log } from "@/server/kit/log";
import { isRefusal, type Refusal } from "@/server/kit/refusal";
import { runtime } from "@/server/kit/runtime";
import { parseInput } from "@/server/kit/validation";
import { isServedSecurely, sessionCookie } from "./cookies";

/** The process entry sets this header itself, so a client cannot. */
export const clientAddressOf = (request: Request) =>
  request.headers.get("x-coffer-client-address") ?? "an unknown address";

/** Carries a refusal through next-auth, which lets only its own errors out. */
class RefusedSignIn extends CredentialsSignin {
  constructor(readonly refusal: Refusal) {
    super();
    this.code = refusal.code;
  }
}

const byPassword = Credentials({
  credentials: { email: {}, password: {}, code: {} },
  async authorize({ email, password, code }, request) {
    try {
      const address = clientAddressOf(request);
      return { id: await signIn(parseInput(signInInput, { email, password, code: code || undefined }), address) };
    } catch (error) {
      throw isRefusal(error) ? new RefusedSignIn(error) : error;
    }
  },
});

const ROUTINE_ERRORS = ["CredentialsSignin", "JWTSessionError", "MissingCSRF", "UnknownAction"];

// The cookie's subject is a stored session and not a person, so that it can be ended from the server.
const config = (): NextAuthConfig => ({
  secret: runtime().secret,
  trustHost: true,
  useSecureCookies: isServedSecurely(),
  cookies: { sessionToken: sessionCookie("staff") },
  session: { strategy: "jwt", maxAge: LIFETIMES.staffSession / SECOND },
  pages: { signIn: "/sign-in", error: "/sign-in" },
  providers: [byPassword],
  callbacks: { session: ({ session, token }) => ({ expires: session.expires, user: { id: token.sub } }) },
  events: {
    async signOut(ended) {
      if ("token" in ended && ended.token?.sub) await endStaffSession(ended.token.sub);
    },
  },
  logger: {
    error(err) {
      if (!(err instanceof AuthError && ROUTINE_ERRORS.includes(err.type))) log.error({ err }, "Sign-in failed");
    },
  },
});

const nextAuth = NextAuth(config);

export const authHandlers = nextAuth.handlers;

export const currentStaffSession = cache(async () => {
  const id = (await nextAuth.auth())?.user?.id;
  return id ? findStaffSession(id) : undefined;
});

export async function signInStaff(credentials: SignInInput): Promise<void> {
  try {
    await nextAuth.signIn("credentials", {
      ...credentials,
      code: credentials.code ?? "",
      redirect: false,
      redirectTo: "/admin",
    });
  } catch (error) {
    throw error instanceof RefusedSignIn ? error.refusal : error;
  }
}

export async function signOutStaff(): Promise<void> {
  await nextAuth.signOut({ redirect: false, redirectTo: "/sign-in" });
}
