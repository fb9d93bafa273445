import ipaddr from "ipaddr.js";

/** What a limit by address counts under. One IPv6 subscriber has a whole /64 to pick addresses from. */
export function networkOf(address: string): string {
  return ipaddr.IPv6.isValid(address) ? ipaddr.IPv6.parse(address).parts.slice(0, 4).join(":") : address;
}
