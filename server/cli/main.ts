import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Argument, Command, Option } from "commander";
import { KEY_SCOPES } from "@/server/kit/actor";
import { type Environment, readEnvironment } from "./environment";
import { fail } from "./fail";
import { stopAll } from "./lifetime";
import { ROLES, type Role } from "./role";

function packageFolder(from = dirname(fileURLToPath(import.meta.url))): string {
  return existsSync(join(from, "db/migrations")) || from === dirname(from) ? from : packageFolder(dirname(from));
}

const home = packageFolder();
const { version, description } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));

/** Each command loads only its own code, so that the small ones start quickly. */
const running =
  <Args extends unknown[]>(load: () => Promise<{ run(environment: Environment, ...args: Args): Promise<void> }>) =>
  async (...args: Args) => {
    const environment = readEnvironment(process.env);
    // Paths that the user gave are absolute by now. Next, the migrations and the fonts are found from here.
    process.chdir(home);
    await (await load()).run(environment, ...args);
  };

const absolute = (path: string) => resolve(path);

const program = new Command("coffer")
  .description(description)
  .version(version, "-v, --version", "print the version")
  .helpOption("-h, --help", "print this help")
  .helpCommand("help [command]", "print a command's help")
  .addHelpText(
    "after",
    `
Settings are environment variables. Give every command the same ones:
  COFFER_DATA_DIR   the folder of the embedded database
  DATABASE_URL      a Postgres to use in its place
  COFFER_URL, PORT  the public address, and where to listen
  COFFER_PAYMENTS   sandbox (the default), stripe or none
All of them: ${join(home, "docs/running.md")}`,
  );

program
  .command("start")
  .description("migrate, then serve until told to stop")
  .addArgument(new Argument("[role]", "what this process does").choices(ROLES).default("both" satisfies Role))
  .option("--check", "try the settings, the port and the database, and exit")
  .addOption(new Option("--dev").hideHelp())
  .action(running(() => import("./commands/start")));

program
  .command("migrate")
  .description("bring the database up to this version")
  .action(running(() => import("./commands/migrate")));

program
  .command("verify")
  .description("check the books; exits with 1 if they do not agree")
  .action(running(() => import("./commands/verify")));

program
  .command("backup")
  .description("write the whole database to a file, while Coffer runs or not")
  .argument("<file>", "a new file, such as coffer.backup.gz", absolute)
  .action(running(() => import("./commands/backup")));

program
  .command("restore")
  .description("fill an empty installation from a backup, and check its books")
  .argument("<file>", "a file that backup wrote", absolute)
  .action(running(() => import("./commands/restore")));

program
  .command("create-admin")
  .description("print a one-time link that lets someone in as an admin")
  .argument("<email>", "a new address, or a member who is locked out")
  .action(running(() => import("./commands/create-admin")));

program
  .command("create-key")
  .description("print a new API key")
  .argument("<name>", "what it is for")
  .option("--scopes <list>", "its scopes, with commas between", KEY_SCOPES.join(","))
  .action(running(() => import("./commands/create-key")));

try {
  await program.parseAsync();
} catch (error) {
  await stopAll();
  fail(error);
}
await stopAll();
// Into a pipe, output is written in the background, and would be cut off. A reader that has stalled is not waited for.
process.stdout.write("", () => process.exit());
setTimeout(() => process.exit(), 2000);
