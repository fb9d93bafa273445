export const ROLES = ["both", "web", "worker"] as const;

/** What a process does. All state is in Postgres, so any number of each can run side by side. */
export type Role = (typeof ROLES)[number];
