const OLDEST_NODE = [20, 9];

export function requireNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major > OLDEST_NODE[0] || (major === OLDEST_NODE[0] && minor >= OLDEST_NODE[1])) return;
  console.error(`Coffer needs Node ${OLDEST_NODE.join(".")} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}
