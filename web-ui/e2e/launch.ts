import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";

const START_LIMIT_MS = 240_000;
const DEFAULT_JAR = resolve(import.meta.dirname, "../../fleet-service/target/quarkus-app/quarkus-run.jar");

export interface Launched {
  /** The first group of `ready`. */
  address: string;
  stop(): Promise<unknown>;
}

/** Runs the packaged product, with nothing of the caller's own Signfleet settings, until it prints `ready`. */
export function launch(
  args: string[],
  settings: Record<string, string>,
  ready: RegExp,
  onLine?: (line: string) => void,
): Promise<Launched> {
  const jar = process.env.SIGNFLEET_JAR || DEFAULT_JAR;
  if (!existsSync(jar)) {
    throw new Error(`There is no ${jar}. Package the service first, or set SIGNFLEET_JAR.`);
  }
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("SIGNFLEET_"));
  const options = process.env.JAVA_OPTS?.match(/\S+/g) ?? [];
  const env = { ...Object.fromEntries(inherited), ...settings };
  const child = spawn(java, [...options, "-jar", jar, ...args], { env });
  const closed = new Promise((done) => child.once("close", done));
  if (onLine) {
    createInterface(child.stdout).on("line", onLine);
  }

  // Never SIGKILL, which would leave its PostgreSQL running.
  function stop() {
    child.kill("SIGTERM");
    return closed;
  }

  return new Promise((started, failed) => {
    let output = "";
    const fail = (what: string) => failed(new Error(`"${args[0]}" ${what}. It printed:\n${output}`));
    const timer = setTimeout(stop, START_LIMIT_MS).unref();
    child.once("error", (error) => fail(`could not be started (${error.message})`));
    child.once("close", (status) => fail(`ended with status ${status} before it was ready`));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        output = (output + chunk).slice(-20_000);
        const address = ready.exec(output)?.[1];
        if (address) {
          clearTimeout(timer);
          started({ address, stop });
        }
      });
    }
  });
}
