import type { Phrases } from "./template";

export const BACKUPS: Phrases = {};
