import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const MACOS_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

export const OFFLINE_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  // Whatever those leave on cannot even look a host up.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** The path of a Chromium, which is installed first if the machine has none. */
export function findChromium(): string {
  const path = process.env.CHROMIUM || installed() || installWithApt() || installWithPlaywright();
  if (!path) {
    throw new Error(
      "The browser test needs Chromium or Chrome, and could not install one. Install either, or set CHROMIUM to its path.",
    );
  }
  return onPath(path) ?? path;
}

function installed(): string | undefined {
  return [...NAMES.map(onPath), MACOS_CHROME].find((path) => path && existsSync(path));
}

function installWithApt(): string | undefined {
  const done =
    process.getuid?.() === 0 &&
    onPath("apt-get") &&
    run("apt-get", "update") &&
    run("apt-get", "install", "-y", "--no-install-recommends", "chromium", "fonts-liberation");
  return done ? installed() : undefined;
}

function installWithPlaywright(): string | undefined {
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  return run(process.execPath, cli, "install", "chromium") ? chromium.executablePath() : undefined;
}

function onPath(name: string): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { env, stdio: ["ignore", "inherit", "inherit"] }).status === 0;
}
