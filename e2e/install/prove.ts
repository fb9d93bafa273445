import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runToEnd } from "../support/command";
import { removeDataDir, startCoffer } from "../support/server";
import { UNATTENDED } from "../support/test";
import { visit } from "./visit";

// Installs Coffer outside the checkout, from its tarball and from its git repository, and uses each as a user would.

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const scratch = mkdtempSync(join(tmpdir(), "coffer-install-"));

async function printedBy(command: string[], options?): Promise<string> {
  const { exitCode, stdout, stderr } = await runToEnd(command, options);
  assert.equal(exitCode, 0, `${command.join(" ")} failed:\n${stdout}\n${stderr}`);
  return stdout;
}

async function prove(way: string, source: string) {
  const cwd = join(scratch, way);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), "{}");
  const quickly = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };
  await printedBy(["npm", "install", source], { cwd, env: quickly });

  const coffer = join(cwd, "node_modules/.bin/coffer");
  const env = { COFFER_DATA_DIR: join(cwd, "data") };
  assert.equal(await printedBy([coffer, "--version"], { cwd }), version);
  assert.match(await printedBy([coffer, "--help"], { cwd }), /create-admin/);
  const server = await startCoffer({ command: [coffer, "start"], cwd, env: { ...UNATTENDED, ...env } });
  try {
    await visit(server.url, await printedBy([coffer, "create-key", "Sample key"], { cwd, env }));
    await printedBy([coffer, "backup", "sample.backup.gz"], { cwd, env });
    const restored = await printedBy([coffer, "restore", "sample.backup.gz"], {
      cwd,
      env: { COFFER_DATA_DIR: "restored" },
    });
    assert.match(restored, /The books agree/);
    assert.doesNotMatch(server.output, /"level":"(warn|error)"/);
  } finally {
    await server.stop();
    await removeDataDir(env.COFFER_DATA_DIR);
  }
  console.log(`Installed from ${way}: it serves the admin, the portal, the API and PDFs, and backs up and restores.`);
}

async function tarball(): Promise<string> {
  const printed = await printedBy(["npm", "pack", "--silent", "--pack-destination", scratch]);
  return join(scratch, printed.split("\n").at(-1));
}

// From git, npm takes what is committed, and builds it.
const proofs = await Promise.allSettled([
  tarball().then((file) => prove("tarball", file)),
  prove("git", `git+${pathToFileURL(process.cwd())}`),
]);
rmSync(scratch, { recursive: true, force: true });
for (const proof of proofs) if (proof.status === "rejected") console.error(proof.reason);
process.exit(proofs.some(({ status }) => status === "rejected") ? 1 : 0);
