import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** The most that a process has had resident. Linux keeps count; elsewhere it is sampled, which stalls the load a little. */
export function watchMemory(pid: number) {
  if (process.platform === "linux") {
    const peakMb = () => Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024;
    return { peakMb, stop() {} };
  }
  let peak = 0;
  const sampling = setInterval(() => {
    peak = Math.max(peak, Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)])) / 1024);
  }, 500);
  return { peakMb: () => peak, stop: () => clearInterval(sampling) };
}
