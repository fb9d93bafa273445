import { once } from "node:events";
import type { Server } from "node:net";
import { Refusal } from "@/server/kit/refusal";

export interface Listening {
  host: string;
  port: number;
  /** The setting that gave the port. */
  variable: string;
}

export async function listen(server: Server, { host, port, variable }: Listening): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") {
      throw new Refusal(
        "invalid",
        `Port ${port} is already in use. Stop what is using it, or set ${variable} to another.`,
      );
    }
    if (code === "EACCES") {
      throw new Refusal("invalid", `This user may not listen on port ${port}. Set another ${variable}.`);
    }
    throw new Refusal("invalid", `COFFER_HOST must be an address of this machine, and ${host} is not (${code}).`);
  }
}
