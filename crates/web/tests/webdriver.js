// Just enough of WebDriver to open the page in Firefox and in WebKit, which Playwright cannot drive.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const HOST = "127.0.0.1";
const PATIENCE = 60_000;

/** The first result of `attempt` that is neither falsy nor an error, while there `isHope`. */
export async function eventually(attempt, isHope = () => true) {
  const deadline = Date.now() + PATIENCE;
  let last;
  while (Date.now() < deadline && isHope()) {
    last = await attempt().catch((error) => error);
    if (last && !(last instanceof Error)) return last;
    await sleep(200);
  }
  throw new Error(`gave up waiting: ${last}`);
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/**
 * Runs a program, with all that it starts, until the test ends. Gives the first result of `reach`,
 * or fails with what the program wrote to standard error.
 */
async function launch(test, { program, args, files = {} }, reach) {
  // As root, Firefox will not start if `HOME` is another user's, as it is in a container job.
  const home = mkdtempSync(join(tmpdir(), "countdown-browser-"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(home, name), text);
  const log = join(home, "standard-error.txt");
  const child = spawn(program, args, {
    cwd: home,
    env: { ...process.env, HOME: home },
    stdio: ["ignore", "ignore", openSync(log, "w")],
    detached: true,
  });
  await once(child, "spawn");
  const ended = once(child, "exit");
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  test.after(async () => {
    if (isRunning()) process.kill(-child.pid);
    await ended;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  return eventually(reach, isRunning).catch((cause) => {
    throw new Error(`${program} did not start:\n${readFileSync(log, "utf8")}`, { cause });
  });
}

export async function webkit(test) {
  const port = await freePort();
  const post = async (path, body) => {
    const url = `http://${HOST}:${port}${path}`;
    const reply = await fetch(url, { method: "POST", body: JSON.stringify(body) });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(value.message);
    return value;
  };
  const driver = {
    program: "xvfb-run",
    args: ["--auto-servernum", "WebKitWebDriver", `--port=${port}`],
  };
  const { sessionId } = await launch(test, driver, () => post("/session", { capabilities: {} }));
  return {
    visit: (url) => post(`/session/${sessionId}/url`, { url }),
    run: (script) => post(`/session/${sessionId}/execute/sync`, { script, args: [] }),
  };
}

/** The messages of Marionette, Firefox's own WebDriver: a length, a colon, and that much JSON. */
async function* messagesOf(socket) {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    while (bytes.includes(":")) {
      const start = bytes.indexOf(":") + 1;
      const end = start + Number.parseInt(bytes.subarray(0, start).toString(), 10);
      if (end > bytes.length) break;
      yield JSON.parse(bytes.subarray(start, end).toString());
      bytes = bytes.subarray(end);
    }
  }
}

export async function firefox(test, program = process.env.FIREFOX ?? "firefox-esr") {
  const port = await freePort();
  const browser = {
    program,
    args: ["--headless", "--marionette", "--profile", "."],
    files: { "user.js": `user_pref("marionette.port", ${port});` },
  };
  const socket = await launch(test, browser, async () => {
    const attempt = connect(port, HOST);
    await once(attempt, "connect");
    return attempt;
  });
  const messages = messagesOf(socket);
  // The first is a greeting.
  await messages.next();
  const send = async (name, parameters) => {
    const request = JSON.stringify([0, 1, `WebDriver:${name}`, parameters]);
    socket.write(`${Buffer.byteLength(request)}:${request}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) throw new Error(error.message);
    return result.value;
  };
  await send("NewSession", {});
  return {
    visit: (url) => send("Navigate", { url }),
    run: (script) => send("ExecuteScript", { script, args: [] }),
    print: async (options) => Buffer.from(await send("Print", options), "base64"),
  };
}
