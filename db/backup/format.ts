import { z } from "zod";

// A backup is gzipped text: this header as one line of JSON; then each table's rows as Postgres's COPY writes them,
// ended by a line that holds `\.`; then one line with the SHA-256 of all that came before it.

export const FORMAT = "coffer-backup";

export const header = z.object({
  format: z.literal(FORMAT),
  version: z.literal(1),
  takenAt: z.iso.datetime(),
  migrations: z.array(z.number()).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.record(z.string(), z.string().regex(/^\d+$/)),
});

export type Header = z.output<typeof header>;

export const END_OF_TABLE = "\\.\n";

export const checksumLine = (hex: string) => `sha256 ${hex}\n`;
