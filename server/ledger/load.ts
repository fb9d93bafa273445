import { type Send, uuidList } from "@/db/statements";
import { type Patience, Withdrawal } from "@/server/context/locks";
import type { Actor } from "@/server/kit/actor";
import { type Amount, least, sumOf } from "@/server/kit/money";
import { required } from "@/server/kit/refusal";
import { catchUp, isDue } from "./catch-up";
import { drawOrder } from "./draw";
import { holdRow, lotRow, walletRow } from "./shapes";
import { availableOf, emptySheet, holderOf, type Needs, type Sheet, unheld, walletOn } from "./sheet";

const FIRST_LOTS = 4;
const MORE_LOTS = 16;
const ASKED = "$1::text::uuid[]";
const MAINS = `array(select coalesce(parent_id, id) from wallets where id = any(${ASKED}))`;

// A main wallet's row is the lock for its sub-wallets too. Taking locks in id order rules out deadlock.
const LOCK = `select id from wallets where id = any(${MAINS}) order by id for no key update`;
const CLOCK =
  "select floor(extract(epoch from clock_timestamp()) * 1000) + clock_offset_ms, time_zone, announce_transactions from settings";
const WALLETS = `select ${walletRow.names} from wallets where id = any(${ASKED} || ${MAINS})`;
const SUB_WALLETS = `select ${walletRow.names} from wallets where parent_id = any(${MAINS})`;
const FIRST_IN_ORDER = `select lot.* from (
    select distinct case when funds = 'shared' then parent_id else id end as id from wallets where id = any(${ASKED})
  ) holder, lateral (
    select ${lotRow.names} from lots where wallet_id = holder.id and drawable
    order by priority, expires_at, kind, granted_at, id limit $2::int
  ) lot`;
const ALL_DRAWABLE = `select ${lotRow.names} from lots where wallet_id = any(${ASKED}) and drawable`;
const LOTS = `select ${lotRow.names} from lots where id = any(${ASKED})`;
const LOTS_OF_TOP_UPS = `select ${lotRow.names} from lots where top_up_id = any(${ASKED})`;
const HOLDS = `select ${holdRow.names} from holds where id = any(${ASKED})`;
const OPEN_HOLDS = `select ${holdRow.names} from holds where wallet_id = any(${ASKED}) and status = 'open'`;

export interface Loading {
  actor: Actor;
  /** The product's clock is read after the locks unless this is given. */
  now?: Date;
  /** With "skip", the wallets that someone else has locked are left out. */
  ifLocked: Patience["ifLocked"] | "skip";
}

function addLots(sheet: Sheet, rows: unknown[][]): void {
  for (const lot of rows.map(lotRow.read)) {
    const wallet = sheet.wallets.get(lot.walletId);
    if (!wallet || sheet.lots.has(lot.id)) continue;
    sheet.lots.set(lot.id, lot);
    wallet.lots.push(lot);
  }
}

/** Loads lots in ever larger helpings until they cover what the commands may draw. */
async function coverDraws(send: Send, sheet: Sheet, commands: readonly Needs[]): Promise<void> {
  const wanted = new Map<string, Amount>();
  for (const { walletId, draws } of commands) {
    const wallet = sheet.wallets.get(walletId);
    if (!wallet || !draws) continue;
    const holder = holderOf(sheet, wallet);
    const amount = draws(holder);
    const available = availableOf(holder);
    if (amount <= available) wanted.set(holder.id, least(available, (wanted.get(holder.id) ?? 0n) + amount));
  }
  const isShort = (id: string) => sumOf(walletOn(sheet, id).lots, unheld) < (wanted.get(id) ?? 0n);
  let short = [...wanted.keys()];
  for (let loaded = FIRST_LOTS; ; loaded *= MORE_LOTS) {
    short = short.filter((id) => walletOn(sheet, id).lots.length === loaded && isShort(id));
    if (short.length === 0) return;
    addLots(sheet, await send(FIRST_IN_ORDER, uuidList(short), loaded * MORE_LOTS));
  }
}

/** Loads what commands ask for by name, and all that a wallet needs to catch up. Most spends need none of it. */
async function loadNamed(send: Send, sheet: Sheet, commands: readonly Needs[]): Promise<void> {
  const select = (text: string, ids: string[]) => (ids.length > 0 ? send(text, uuidList(ids)) : []);
  const wallets = [...sheet.wallets.values()];
  const due = wallets.filter((wallet) => isDue(wallet, sheet.now)).map((wallet) => wallet.id);
  const holdIds = commands.flatMap((command) => command.holdId ?? []);
  for (const hold of (await Promise.all([select(HOLDS, holdIds), select(OPEN_HOLDS, due)])).flat().map(holdRow.read)) {
    sheet.holds.set(hold.id, hold);
  }
  const pinned = [...sheet.holds.values()].flatMap((hold) => hold.pins.map((pin) => pin.lotId));
  const found = await Promise.all([
    select(ALL_DRAWABLE, commands.some((command) => command.family) ? wallets.map((wallet) => wallet.id) : due),
    select(LOTS, [...pinned, ...commands.flatMap((command) => command.lotIds ?? [])]),
    select(
      LOTS_OF_TOP_UPS,
      commands.flatMap((command) => command.lotsOfTopUp ?? []),
    ),
  ]);
  addLots(sheet, found.flat());
}

/** Locks the commands' wallets, loads what they need, and catches up with the clock. Must run in a transaction. */
export async function lockAndLoad(send: Send, commands: readonly Needs[], loading: Loading): Promise<Sheet> {
  const asked = uuidList(
    new Set(commands.flatMap(({ walletId, otherWalletId }) => [walletId, otherWalletId ?? walletId])),
  );
  // Each statement sees what was committed before it began, so those after the lock see the latest state.
  const [locks, [clock], wallets, subWallets, firstLots] = await Promise.all([
    send(loading.ifLocked === "wait" ? LOCK : `${LOCK} skip locked`, asked),
    send(CLOCK),
    send(WALLETS, asked),
    commands.some((command) => command.family) ? send(SUB_WALLETS, asked) : [],
    commands.some((command) => command.draws) ? send(FIRST_IN_ORDER, asked, FIRST_LOTS) : [],
  ]);
  const [milliseconds, timeZone, announceTransactions] = required(clock, "settings") as [string, string, boolean];
  const now = loading.now ?? new Date(Number(milliseconds));
  const sheet = emptySheet(loading.actor, now, timeZone);
  sheet.announceTransactions = announceTransactions;
  const locked = new Set(locks.flat());
  for (const wallet of [...wallets, ...subWallets].map(walletRow.read)) {
    if (locked.has(wallet.parentId ?? wallet.id)) sheet.wallets.set(wallet.id, Object.assign(wallet, { lots: [] }));
    else if (loading.ifLocked === "withdraw") throw new Withdrawal(wallet.customerId);
    else sheet.busy.add(wallet.id);
  }
  addLots(sheet, firstLots);
  await coverDraws(send, sheet, commands);
  await loadNamed(send, sheet, commands);
  for (const wallet of sheet.wallets.values()) wallet.lots.sort(drawOrder);
  catchUp(sheet);
  return sheet;
}
