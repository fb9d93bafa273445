import { expect, test } from "vitest";
import { clientAddressReader } from "./client-address";

const PROXIES = ["10.0.0.0/8", "::1"];

test.each([
  ["no proxy is trusted", [], "10.0.0.1", "203.0.113.7", "10.0.0.1"],
  ["a stranger claims to forward", PROXIES, "198.51.100.2", "203.0.113.7", "198.51.100.2"],
  ["one proxy", PROXIES, "::ffff:10.0.0.1", "203.0.113.7", "203.0.113.7"],
  ["the client claims another address", PROXIES, "::1", "192.0.2.1, 203.0.113.7", "203.0.113.7"],
  ["two proxies that add ports", PROXIES, "10.0.0.1", "203.0.113.7:50000, 10.0.0.2:443", "203.0.113.7"],
  ["an IPv6 client", PROXIES, "10.0.0.1", "[2001:db8::7]:50000", "2001:db8::7"],
  ["the proxy names no one", PROXIES, "10.0.0.1", undefined, "10.0.0.1"],
  ["the proxy names no address", PROXIES, "10.0.0.1", "unknown", "10.0.0.1"],
])("%s", (_, proxies, remoteAddress, forwarded, client) => {
  const request = { socket: { remoteAddress }, headers: { "x-forwarded-for": forwarded } };
  expect(clientAddressReader(proxies)(request)).toBe(client);
});
