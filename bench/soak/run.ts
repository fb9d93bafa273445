import { parseArgs } from "node:util";
import { soak } from "./soak";

const number = (value: number) => ({ type: "string", default: String(value) }) as const;
const { values } = parseArgs({
  options: {
    seed: number(1),
    operations: number(100_000),
    kills: number(50),
    customers: number(50),
    batch: number(10),
    "database-url": { type: "string" },
  },
});

const { counts, problems, planted } = await soak({
  seed: Number(values.seed),
  operations: Number(values.operations),
  kills: Number(values.kills),
  customers: Number(values.customers),
  batch: Number(values.batch),
  databaseUrl: values["database-url"],
  onKill: (kills, operations) => console.log(`Kill ${kills}, after ${operations} operations`),
});

console.log(counts);
console.log(problems.length === 0 ? "Nothing was lost, doubled or left undone." : problems.slice(0, 50).join("\n"));
console.log(`Planted afterwards and found: ${planted.found.join("; ")}.`);
if (planted.missed.length > 0) console.log(`Planted and MISSED: ${planted.missed.join("; ")}.`);
process.exit(problems.length + planted.missed.length > 0 ? 1 : 0);
