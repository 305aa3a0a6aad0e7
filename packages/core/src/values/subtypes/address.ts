const OCTET = /^(25[0-5]|2[0-4]\d|[01]?\d?\d)$/;
const MAPPED_PREFIX = "0".repeat(80) + "1".repeat(16);

/** An IP address as 32 or 128 binary digits, of which the first `prefix` name its network. */
export interface Network {
  readonly bits: string;
  readonly prefix: number;
}

export function parseNetwork(text: string): Network | undefined {
  const [, address = "", length] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text.trim()) ?? [];
  const bits = address.includes(":") ? version6Bits(address) : version4Bits(address);
  if (bits === undefined) return undefined;
  const prefix = Number(length ?? bits.length);
  return prefix <= bits.length ? { bits, prefix } : undefined;
}

export function spellNetwork({ bits, prefix }: Network): string {
  return `${spellAddress(bits)}/${prefix}`;
}

/** IPv4 comes first, and a network before the smaller ones within it. */
export function networkRank({ bits, prefix }: Network): string {
  return `${bits.length === 32 ? 4 : 6}${bits.slice(0, prefix)} ${bits}`;
}

/** One host in the space of IPv6, where IPv4 lies under ::ffff. Spelled in full, it sorts as text. */
export function spellHost(text: string): string | undefined {
  const network = parseNetwork(text);
  if (!network || network.prefix < network.bits.length) return undefined;
  return spellAddress(network.bits.length === 32 ? MAPPED_PREFIX + network.bits : network.bits);
}

function spellAddress(bits: string): string {
  const numbers = (width: RegExp): number[] =>
    (bits.match(width) ?? []).map((part) => Number.parseInt(part, 2));
  if (bits.length === 32) return numbers(/.{8}/g).join(".");
  return numbers(/.{16}/g)
    .map((group) => group.toString(16).padStart(4, "0"))
    .join(":");
}

function version4Bits(address: string): string | undefined {
  const octets = address.split(".");
  if (octets.length !== 4 || !octets.every((octet) => OCTET.test(octet))) return undefined;
  return octets.map((octet) => Number(octet).toString(2).padStart(8, "0")).join("");
}

function version6Bits(address: string): string | undefined {
  const groupBits = (group: string): string | undefined =>
    /^[\da-f]{1,4}$/i.test(group) ? Number.parseInt(group, 16).toString(2).padStart(16, "0") : undefined;
  const halves = address.split("::").map((half) => (half ? half.split(":") : []));
  const parts = halves.map((groups) =>
    groups.map((group) => groupBits(group) ?? (address.endsWith(group) ? version4Bits(group) : undefined)),
  );
  if (parts.length > 2 || parts.flat().includes(undefined)) return undefined;
  const [head = "", tail] = parts.map((groups) => groups.join(""));
  if (tail === undefined) return head.length === 128 ? head : undefined;
  return head.length + tail.length < 128 ? head.padEnd(128 - tail.length, "0") + tail : undefined;
}
