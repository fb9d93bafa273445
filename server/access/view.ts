import { z } from "zod";
import type { accessLinks, apiKeys, staff } from "@/db/schema/access";
import { KEY_SCOPES, STAFF_ROLES } from "@/server/kit/actor";
import { out } from "@/server/kit/fields";
import { required } from "@/server/kit/refusal";

const role = z.enum(STAFF_ROLES);

export const memberView = z.object({
  id: out.id,
  name: z.string(),
  email: z.string(),
  role,
  lastSignInAt: out.time.nullable(),
});
export type MemberView = z.output<typeof memberView>;

export const viewMember = (row: typeof staff.$inferSelect): MemberView => ({
  id: row.id,
  name: row.name,
  email: row.email,
  role: row.role,
  lastSignInAt: row.lastSignInAt?.toISOString() ?? null,
});

const invitationView = z.object({ id: out.id, email: z.string(), role, expiresAt: out.time });
export type InvitationView = z.output<typeof invitationView>;

export const viewInvitation = (row: typeof accessLinks.$inferSelect): InvitationView => ({
  id: row.id,
  email: required(row.email, "invited address"),
  role: required(row.role, "invited role"),
  expiresAt: row.expiresAt.toISOString(),
});

export const teamView = z.object({
  members: z.array(memberView.extend({ hasSecondFactor: z.boolean() })),
  invitations: z.array(invitationView),
});
export type TeamView = z.output<typeof teamView>;
export type TeamMemberView = TeamView["members"][number];

export const secondFactorView = z.object({ on: z.boolean(), recoveryCodesLeft: z.number() });
export type SecondFactorView = z.output<typeof secondFactorView>;

export const secondFactorSetupView = z.object({ secret: z.string(), uri: z.string() });
export type SecondFactorSetupView = z.output<typeof secondFactorSetupView>;

export const recoveryCodesView = z.object({ recoveryCodes: z.array(z.string()) });
export type RecoveryCodesView = z.output<typeof recoveryCodesView>;

export const linkView = z.object({ url: z.string(), expiresAt: out.time });
export type LinkView = z.output<typeof linkView>;

export const portalSessionView = linkView.extend({ token: z.string() });
export type PortalSessionView = z.output<typeof portalSessionView>;

export const apiKeyView = z.object({
  id: out.id,
  name: z.string(),
  ending: z.string().nullable(),
  scopes: z.array(z.enum(KEY_SCOPES)),
  lastUsedAt: out.time.nullable(),
  revokedAt: out.time.nullable(),
  createdAt: out.time,
});
export type ApiKeyView = z.output<typeof apiKeyView>;

export const newApiKeyView = apiKeyView.extend({ secret: z.string() });
export type NewApiKeyView = z.output<typeof newApiKeyView>;

export const viewApiKey = (row: typeof apiKeys.$inferSelect): ApiKeyView => ({
  id: row.id,
  name: row.name,
  ending: row.ending,
  scopes: row.scopes,
  lastUsedAt: row.lastUsedAt?.toISOString() ?? null,
  revokedAt: row.revokedAt?.toISOString() ?? null,
  createdAt: row.createdAt.toISOString(),
});
