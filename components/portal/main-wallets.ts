import { LIMITS } from "@/server/kit/limits";

export const MAIN_WALLETS = { main: true, limit: LIMITS.page };
