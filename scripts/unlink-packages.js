import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const LINK_SUFFIX = /-[\da-f]{16}$/;

/**
 * Next's build asks for the packages that it left out by made-up names, which symlinks in its own `node_modules` answer
 * to. A packed Coffer can hold no links, and may be installed where it cannot make them. These packages are all
 * Coffer's direct dependencies, so their real names find them.
 */
export function unlinkPackages(buildDir) {
  const [links, server] = [join(buildDir, "node_modules"), join(buildDir, "server")];
  const names = readdirSync(links).flatMap((name) =>
    name.startsWith("@") ? readdirSync(join(links, name)).map((inner) => `${name}/${inner}`) : name,
  );
  for (const file of readdirSync(server, { recursive: true }).filter((name) => name.endsWith(".js"))) {
    const before = readFileSync(join(server, file), "utf8");
    const after = names.reduce((text, name) => text.replaceAll(name, name.replace(LINK_SUFFIX, "")), before);
    if (after !== before) writeFileSync(join(server, file), after);
  }
  rmSync(links, { recursive: true });
}
