import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Launched, launch } from "./launch";

export const PASSWORD = "password-for-tests";
export const TOKEN = "token-for-tests";

/** The addresses of a service, and of a simulator's cards. */
export interface Stack {
  service: string;
  cards: string;
}

/** Runs a command that serves the dashboard, on a database of its own, for as long as `use` takes. */
export async function withService(
  args: string[],
  settings: Record<string, string>,
  use: (address: string) => Promise<void>,
): Promise<void> {
  const dataDir = await mkdtemp(join(tmpdir(), "signfleet-e2e-"));
  let service: Launched | undefined;
  try {
    service = await launch(
      args,
      {
        SIGNFLEET_DATA_DIR: dataDir,
        SIGNFLEET_HTTP_PORT: "0",
        SIGNFLEET_ADMIN_PASSWORD: PASSWORD,
        SIGNFLEET_ADMIN_TOKEN: TOKEN,
        ...settings,
      },
      /(?:ready at|Address) +(\S+)\s/,
    );
    await use(service.address);
  } finally {
    await service?.stop();
    await rm(dataDir, { recursive: true, force: true });
  }
}

/** An empty installation and a simulator. `E2E_SERVICE` and `E2E_CARDS` name ones that run already, which are emptied. */
export async function withStack(use: (stack: Stack) => Promise<void>): Promise<void> {
  const { E2E_SERVICE: service, E2E_CARDS: cards } = process.env;
  if (service && cards) {
    return use({ service, cards });
  }
  const simulator = await launch(["simulate", "--port", "0", "--control-port", "0"], {}, /Control them at (\S+)\s/);
  try {
    const quick = { SIGNFLEET_POLL_SECONDS: "1", SIGNFLEET_REPLY_TIMEOUT_MILLIS: "1000" };
    await withService(["serve"], quick, (address) => use({ service: address, cards: simulator.address }));
  } finally {
    await simulator.stop();
  }
}
