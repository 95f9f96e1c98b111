import { spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";

const TARGET = join(import.meta.dirname, "../../services/app/target");
const JAR = join(TARGET, "pinchlab.jar");
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms128m", "-Dpinchlab.argon2.kibibytes=64"];
const ADDRESS = /http:\/\/127\.0\.0\.1:\d+\//;
export const PASSWORD = "pinch point";

export interface Server {
  address: string;
  /** Only a server without the demo has one. */
  setUpLink: string;
  /** Kills it with signal 9, and starts it again on the same port and data. It must have a process of its own. */
  crash: () => Promise<void>;
}

export type Content = "demo" | "empty";

type Use = (server: Server) => Promise<void>;

function java(args: string[], limitMs: number) {
  const child = spawn("java", [...QUICK_START, ...args], {
    env: { ...process.env, PINCHLAB_DEMO_PASSWORD: PASSWORD },
    stdio: ["pipe", "pipe", "inherit"],
    timeout: limitMs,
  });
  const ended = once(child, "exit");
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function read(): Promise<string> {
    const { value, done } = await lines.next();
    if (done) throw new Error("The server has ended.");
    return value;
  }
  return {
    read,
    ask(line: string) {
      child.stdin.write(`${line}\n`);
      return read();
    },
    async end(signal?: "SIGKILL") {
      child.kill(signal);
      await ended;
    },
  };
}

function found(pattern: RegExp, line: string): string {
  const match = pattern.exec(line);
  if (!match) throw new Error(`The server said “${line}”, where ${pattern} was expected.`);
  return match[0];
}

/** The jar in a process of its own, started as a user would. */
export async function withJar(flags: string[], data: string, use: Use) {
  const serve = (port: string) => java(["-jar", JAR, "serve", ...flags, "--port", port, "--data", data], 400_000);
  let jar = serve("0");
  try {
    const address = found(new RegExp(`(?<=ready at )${ADDRESS.source}`), await jar.read());
    let setUpLink = "";
    while (!flags.includes("--demo") && setUpLink === "") {
      setUpLink = /http\S+\/welcome#\S+/.exec(await jar.read())?.[0] ?? "";
    }
    const crash = async () => {
      await jar.end("SIGKILL");
      jar = serve(new URL(address).port);
      found(/ready at/, await jar.read());
    };
    await use({ address, setUpLink, crash });
  } finally {
    await jar.end();
  }
}

/** The strict platform of `services/testbed`. It calls itself localhost, which is another site than 127.0.0.1. */
export async function withPlatform(dialect: "canvas" | "moodle", use: (address: string) => Promise<void>) {
  const main = "org.pinchlab.internal.testbed.platform.PlatformMain";
  const platform = java(["-cp", join(TARGET, "../../testbed/target/testbed.jar"), main, dialect], 400_000);
  try {
    await use(found(/http:\/\/localhost:\d+/, await platform.read()));
  } finally {
    await platform.end();
  }
}

/** One JVM that runs the jar's server afresh for test after test. It starts when it is first needed. */
export class Host {
  private jvm?: ReturnType<typeof java>;
  private content = "";
  private port = "0";

  async withServer(content: Content, data: string, use: Use) {
    this.content = `${content} ${data}`;
    this.port = "0";
    const link = await this.open("all");
    await use({
      address: found(ADDRESS, link),
      setUpLink: content === "empty" ? link : "",
      crash: () => Promise.reject(new Error("This server shares its process.")),
    });
    await this.close();
  }

  /** On the same port and data, with the roles that `serve --roles` would take. */
  async restart(roles: string) {
    await this.close();
    await this.open(roles);
  }

  private async open(roles: string): Promise<string> {
    const link = await this.ask(`${this.port} ${roles} ${this.content}`);
    this.port = new URL(found(ADDRESS, link)).port;
    return link;
  }

  private async close() {
    found(/^closed$/, await this.ask("close"));
  }

  private ask(line: string): Promise<string> {
    const classes = [JAR, join(TARGET, "test-classes")].join(delimiter);
    this.jvm ??= java(
      ["-Dvertx.disableDnsResolver=true", "-cp", classes, "org.pinchlab.internal.app.BrowserTestHost", PASSWORD],
      1_800_000,
    );
    return this.jvm.ask(line);
  }

  async end() {
    await this.jvm?.end();
  }
}
