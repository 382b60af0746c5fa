// Drives WebKitGTK, which speaks plain WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function eventually(attempt) {
  for (let tries = 300; ; tries--) {
    try {
      return await attempt();
    } catch (error) {
      if (tries === 0) throw error;
      await sleep(200);
    }
  }
}

export async function launchWebKit() {
  const port = await freePort();
  const driver = spawn(
    "xvfb-run",
    ["--auto-servernum", "--server-args=-screen 0 1400x1000x24", "WebKitWebDriver", `--port=${port}`],
    { detached: true, stdio: "ignore" },
  );
  const stop = () => process.kill(-driver.pid);
  process.on("exit", stop);
  driver.unref();

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await eventually(() => send("GET", "/status"));
  const { sessionId } = await send("POST", "/session", { capabilities: {} });
  const command = (path, body, method = "POST") => send(method, `/session/${sessionId}${path}`, body);
  await command("/window/rect", { width: 1280, height: 900 });

  const evaluate = (work, ...args) =>
    command("/execute/sync", { script: `return (${work})(...arguments)`, args });
  return {
    evaluate,
    goto: (url) => command("/url", { url }),
    waitFor: (check, ...args) =>
      eventually(async () => {
        if (!(await evaluate(check, ...args))) throw new Error(`Never true: ${check}`);
      }),
    drag([x, y], dx) {
      const moves = [0, 0.25, 0.5, 0.75, 1].map((share) => ({
        type: "pointerMove",
        x: Math.round(x + share * dx),
        y: Math.round(y),
        duration: 30,
      }));
      const actions = [
        moves[0],
        { type: "pointerDown", button: 0 },
        ...moves.slice(1),
        { type: "pointerUp", button: 0 },
      ];
      return command("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    screenshot: async () => Buffer.from(await command("/screenshot", undefined, "GET"), "base64"),
    close: () => command("", undefined, "DELETE"),
  };
}
