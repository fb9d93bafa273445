import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import proxyAddress from "proxy-addr";

const UNKNOWN = "unknown";

/** Some proxies add the client's port, and a dual-stack socket gives IPv4 in IPv6's form. */
const bare = (address: string) =>
  address.replace(/^\[(.+)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3").replace(/^::ffff:(?=[\d.]+$)/i, "");

/**
 * The client is the last hop that is not a trusted proxy. What stands before it in `X-Forwarded-For` is the client's
 * own claim, and is ignored.
 */
export function clientAddressReader(trustedProxies: string[]): (request: IncomingMessage) => string {
  const peerOf = (request: IncomingMessage) => bare(request.socket.remoteAddress ?? UNKNOWN);
  if (trustedProxies.length === 0) return peerOf;
  const isTrusted = proxyAddress.compile(trustedProxies);
  return (request) => {
    const address = bare(proxyAddress(request, (hop, index) => isTrusted(bare(hop ?? ""), index)) ?? "");
    return isIP(address) ? address : peerOf(request);
  };
}
