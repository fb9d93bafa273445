const TRANSPORTS = "^server/(trpc|rest|http|jobs|cli)/";
const PURE_KIT =
  "^server/kit/(money|currency|limits|actor|calendar|logo-shape|notation|palette|rule-sentence|transaction-kinds)\\.ts$";

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    forbid("no-cycles", {}, { circular: true }),
    forbid("imports-resolve", {}, { couldNotResolve: true }),
    forbid("tests-stay-out", {}, { path: "^(testing|e2e|scripts)/" }),
    forbid("nothing-imports-routes", { pathNot: "^app/" }, { path: "^app/" }),
    forbid("nothing-imports-the-entry", { pathNot: "^server/cli/" }, { path: "^server/cli/" }),
    forbid("server-knows-no-screens", { path: "^(server|db)/" }, { path: "^components/" }),
    forbid(
      "screens-take-only-types-from-the-server",
      { path: "^components/" },
      { path: "^(server|db)/", pathNot: PURE_KIT, dependencyTypesNot: ["type-only"] },
    ),
    forbid(
      "subjects-know-no-transport",
      { path: "^(server|db)/", pathNot: TRANSPORTS },
      { path: [TRANSPORTS, "node_modules/(next|next-auth|@trpc|hono|@hono|react-dom)/"] },
    ),
    forbid("ledger-knows-no-subject", { path: "^server/ledger/" }, { path: "^server/(?!(ledger|context|kit)/)" }),
    forbid("context-knows-no-ledger", { path: "^server/context/" }, { path: "^server/(?!(context|kit)/)" }),
    forbid("database-knows-only-the-kit", { path: "^db/" }, { path: "^server/(?!kit/)" }),
    forbid("kit-stands-alone", { path: "^server/kit/" }, { path: "^(db/|server/(?!kit/))" }),
  ],
  options: {
    exclude: "\\.test\\.ts$",
    doNotFollow: "node_modules",
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default", "types"],
      mainFields: ["module", "main", "types"],
    },
  },
};
