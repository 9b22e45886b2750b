import type { Model } from "../api/types";

export const LINK_KINDS = ["tcp", "udp", "server", "serial", "dial-in"] as const;

export type LinkKind = (typeof LINK_KINDS)[number];

/** A link as a form holds it. Parts that its kind does not use are kept, in case the kind is changed back. */
export interface LinkParts {
  kind: LinkKind;
  host: string;
  /** Until one is typed, it follows the model. */
  port: string | undefined;
  device: string;
  /** Empty lets the service find a serial port's rate. */
  baud: string;
  id: string;
}

export const NO_LINK: LinkParts = { kind: "tcp", host: "", port: undefined, device: "", baud: "", id: "" };

const USUAL_BAUD = "57600";

const FACTORY_PORTS: Record<string, Partial<Record<LinkKind, number>>> = {
  "BX-K": { tcp: 5005, udp: 5007 },
  "BX-6": { tcp: 5005, udp: 5007 },
  FC4: { tcp: 30000, udp: 30000 },
};

export function kindsOf(model: Model): LinkKind[] {
  const { links } = model.abilities;
  const has: Record<LinkKind, boolean> = {
    // A card with no UDP has no network port, and its TCP link leads to a serial server.
    tcp: links.includes("tcp") && links.includes("udp"),
    udp: links.includes("udp"),
    server: links.includes("tcp") && links.includes("serial"),
    serial: links.includes("serial"),
    "dial-in": links.includes("dial-in"),
  };
  return LINK_KINDS.filter((kind) => has[kind]);
}

export function portOf(link: LinkParts, family?: string): string {
  return link.port ?? String(FACTORY_PORTS[family ?? ""]?.[link.kind] ?? "");
}

/** Only its baud rate tells a serial server from a card's own port, so it always has one. */
export function baudOf(link: LinkParts): string {
  return link.kind === "server" ? link.baud || USUAL_BAUD : link.baud;
}

/** Reads a link in the one spelling that the service answers with. */
export function parseLink(text: string): LinkParts {
  const [, scheme, place = "", baud = ""] = /^([a-z-]+):([^?]+)(?:\?baud=(\d+))?$/.exec(text) ?? [];
  if (scheme === "serial") {
    return { ...NO_LINK, kind: "serial", device: place, baud };
  }
  if (scheme === "dial-in") {
    return { ...NO_LINK, kind: "dial-in", id: place };
  }
  const [, host = "", port] = /^\/\/(.+):(\d+)$/.exec(place) ?? [];
  const overTcp = baud ? "server" : "tcp";
  return { ...NO_LINK, kind: scheme === "udp" ? "udp" : overTcp, host, port, baud };
}

/** Empty while a part is missing. */
export function writeLink(link: LinkParts, family?: string): string {
  const rate = baudOf(link) && `?baud=${baudOf(link)}`;
  const host = bracketed(link.host.trim());
  const port = portOf(link, family);
  const endpoint = host && port && `//${host}:${port}`;
  switch (link.kind) {
    case "tcp":
    case "udp":
      return endpoint && `${link.kind}:${endpoint}`;
    case "server":
      return endpoint && `tcp:${endpoint}${rate}`;
    case "serial":
      return link.device.trim() && `serial:${link.device.trim()}${rate}`;
    case "dial-in":
      return link.id.trim() && `dial-in:${link.id.trim()}`;
  }
}

function bracketed(host: string): string {
  const bareIpv6 = /^[^[].*:.*:|^::/.test(host);
  return bareIpv6 ? `[${host}]` : host;
}
