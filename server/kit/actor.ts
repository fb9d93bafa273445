import { notFound, Refusal } from "./refusal";

export const STAFF_ROLES = ["admin", "finance", "viewer"] as const;
export type StaffRole = (typeof STAFF_ROLES)[number];

export const KEY_SCOPES = ["read", "spend", "customers", "money", "settings"] as const;
export type KeyScope = (typeof KEY_SCOPES)[number];

/** Managing staff and API keys is no scope: a leaked key must not be able to mint another. */
export type Permission = KeyScope | "team";

export type Actor =
  | { type: "staff"; id: string; role: StaffRole }
  | { type: "api_key"; id: string; scopes: readonly KeyScope[] }
  | { type: "customer"; id: string; address?: string }
  | { type: "system"; id: null };

export const ACTOR_TYPES = ["staff", "api_key", "customer", "system"] as const;

export const SYSTEM: Actor = { type: "system", id: null };

const ROLE_PERMISSIONS: Record<StaffRole, readonly Permission[]> = {
  admin: [...KEY_SCOPES, "team"],
  finance: ["read", "spend", "customers", "money"],
  viewer: ["read"],
};

const ACTS: Record<Permission, string> = {
  read: "read this",
  spend: "spend from wallets",
  customers: "manage customers and their wallets",
  money: "move money",
  settings: "change settings",
  team: "manage the team and API keys",
};

export const roleMay = (role: StaffRole, permission: Permission) => ROLE_PERMISSIONS[role].includes(permission);

/** Refuses all but staff and API keys that hold the permission. */
export function authorize(actor: Actor, permission: Permission): void {
  const act = ACTS[permission];
  if (actor.type === "customer") throw new Refusal("forbidden", `A customer cannot ${act}.`);
  if (actor.type === "staff" && !roleMay(actor.role, permission)) {
    throw new Refusal("forbidden", `The ${actor.role} role cannot ${act}.`);
  }
  if (actor.type === "api_key" && !actor.scopes.some((scope) => scope === permission)) {
    throw new Refusal("forbidden", `This API key cannot ${act}: it lacks the "${permission}" scope.`);
  }
}

/** As `authorize`, but lets a customer through. The verb must then load its rows with `visible` or `ownerFilter`. */
export function authorizeOwner(actor: Actor, permission: Permission): void {
  if (actor.type !== "customer") authorize(actor, permission);
}

/** Another customer's row gets the same answer as one that does not exist. */
export function visible<Row extends { customerId: string }>(actor: Actor, row: Row | undefined, thing: string): Row {
  if (!row || (actor.type === "customer" && actor.id !== row.customerId)) throw notFound(thing);
  return row;
}

/** The customer whose rows a list is held to: the one asked for, and never another than the one asking. */
export function ownerFilter(actor: Actor, asked: string | undefined): string | undefined {
  if (actor.type !== "customer") return asked;
  if (asked !== undefined && asked !== actor.id) throw notFound("customer");
  return actor.id;
}
