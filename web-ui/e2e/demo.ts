import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const SIGNS = 24;

const START_LIMIT_MS = 240_000;
const DEFAULT_JAR = resolve(import.meta.dirname, "../../fleet-service/target/quarkus-app/quarkus-run.jar");

export interface Demo {
  address: string;
  name: string;
  password: string;
}

/** Runs the packaged demo, with nothing of the caller's own Signfleet settings, for as long as `use` takes. */
export async function withDemo(use: (demo: Demo) => Promise<void>): Promise<void> {
  const jar = process.env.SIGNFLEET_JAR || DEFAULT_JAR;
  if (!existsSync(jar)) {
    throw new Error(`There is no ${jar}. Package the service first, or set SIGNFLEET_JAR.`);
  }
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  const dataDir = await mkdtemp(join(tmpdir(), "signfleet-e2e-"));
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("SIGNFLEET_"));
  const service = spawn(java, ["-jar", jar, "demo", "--signs", String(SIGNS)], {
    env: { ...Object.fromEntries(inherited), SIGNFLEET_DATA_DIR: dataDir, SIGNFLEET_HTTP_PORT: "0" },
  });
  const closed = new Promise((done) => service.once("close", done));
  service.stderr.pipe(process.stderr);
  try {
    await use(await readLogin(service));
  } finally {
    // Never SIGKILL, which would leave its PostgreSQL running.
    service.kill("SIGTERM");
    await closed;
    await rm(dataDir, { recursive: true, force: true });
  }
}

function readLogin(service: ChildProcessWithoutNullStreams): Promise<Demo> {
  return new Promise((found, failed) => {
    let output = "";
    const fail = (what: string) => failed(new Error(`The demo ${what}. It printed:\n${output}`));
    setTimeout(fail, START_LIMIT_MS, "did not start in time").unref();
    service.once("error", (error) => fail(`could not be started (${error.message})`));
    service.once("close", (status) => fail(`ended with status ${status}`));
    service.stdout.on("data", (chunk) => {
      output += chunk;
      const [, address, name, password] = /Address +(\S+)\s+Name +(\S+)\s+Password +(\S+)\s/.exec(output) ?? [];
      if (address && name && password) {
        found({ address, name, password });
      }
    });
  });
}
