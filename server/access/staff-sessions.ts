import { and, eq, ne } from "drizzle-orm";
import { type Database, database } from "@/db/client";
import { staff, staffSessions } from "@/db/schema/access";
import { isLive } from "./lifetimes";
import { onTeam } from "./team";
import { type MemberView, viewMember } from "./view";

export interface StaffSession {
  id: string;
  member: MemberView;
}

/** Read on every request, so that a removal or a change of role holds from the next one. */
export async function findStaffSession(id: string): Promise<StaffSession | undefined> {
  const [found] = await database()
    .select({ staff })
    .from(staffSessions)
    .innerJoin(staff, eq(staff.id, staffSessions.staffId))
    .where(and(eq(staffSessions.id, id), isLive(staffSessions), onTeam));
  return found && { id, member: viewMember(found.staff) };
}

export async function endStaffSession(id: string): Promise<void> {
  await database().delete(staffSessions).where(eq(staffSessions.id, id));
}

export const endSessionsOf = (db: Database, staffId: string, keptId?: string) =>
  db
    .delete(staffSessions)
    .where(and(eq(staffSessions.staffId, staffId), keptId ? ne(staffSessions.id, keptId) : undefined));
