import { execFile } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { alternate, cpuSeconds, startWorker } from "../measure.mjs";
import { withCollector } from "../rig.mjs";

const SCRIPT = fileURLToPath(new URL("../workers/orders.lua", import.meta.url));
const WARM_UP_SECONDS = 4;
/** The machine's speed changes within seconds, so the servers take many short turns. */
const TURNS = 10;
const TURN_SECONDS = 1;

async function load(port, seconds) {
  const args = ["-t1", "-c50", `-d${seconds}s`, "-s", SCRIPT, `http://127.0.0.1:${port}`];
  const { stdout } = await promisify(execFile)("wrk", args).catch((error) => {
    throw error.code === "ENOENT" ? new Error("the http benchmark needs wrk: apt-get install wrk") : error;
  });
  const result = JSON.parse(stdout.slice(stdout.lastIndexOf("{")));
  if (result.failed > 0) throw new Error(`${result.failed} requests failed`);
  return result;
}

/** So that no server's turn pays for the merges of the one before. */
async function untilIdle(pid) {
  for (let before = -1; cpuSeconds(pid) - before > 0.015; await sleep(100)) before = cpuSeconds(pid);
}

/** One round: new servers, each with its own figures. `elsewhere` and `beside` each have a real collector. */
async function round({ clickhouse, dir }, framework, elsewhere, beside) {
  const [log, received] = [join(dir, "requests.log"), join(dir, "received")];
  const workers = [];
  async function start(name, options) {
    const worker = startWorker(name, options);
    workers.push(worker);
    return { ...worker, ...(await worker.message()) };
  }

  /** Warms it up at once: a process that first idles through a full collection stays slower. */
  async function startServer(mode, more) {
    const server = await start("web-server", { framework, mode, ...more });
    server.warm = await turn(server, WARM_UP_SECONDS);
    return server;
  }

  async function turn(server, seconds) {
    const { requests, us } = await load(server.port, seconds);
    server.ask("counts");
    const counts = await server.message();
    await untilIdle(clickhouse.pid);
    return { requests, us, ...counts };
  }

  try {
    const { collector } = elsewhere.access;
    const receiver = await start("receiver", { collector, file: received });
    const servers = {
      elsewhere: await startServer("audit", { collector: { ...collector, url: receiver.url } }),
      pino: await startServer("pino", { file: log }),
      beside: await startServer("audit", { collector: beside.access.collector }),
      bare: await startServer("bare"),
    };
    const turns = await alternate(
      TURNS,
      mapValues(servers, (server) => () => turn(server, TURN_SECONDS)),
    );

    receiver.ask("pass on");
    await receiver.message();
    await elsewhere.prove(framework, turns.elsewhere.at(-1).served);
    await beside.prove(framework, turns.beside.at(-1).served);
    return mapValues(turns, (own, name) => figuresOf(servers[name].warm, own));
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
    for (const file of [log, received]) rmSync(file, { force: true });
  }
}

function figuresOf(warm, turns) {
  const total = (key) => turns.reduce((sum, turn) => sum + turn[key], 0);
  const { cpuUs, served } = turns.at(-1);
  return {
    perSecond: (total("requests") / total("us")) * 1e6,
    cpuUs: (cpuUs - warm.cpuUs) / (served - warm.served),
  };
}

function mapValues(object, map) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]));
}

export async function http(context) {
  const { clickhouse, rounds } = context;
  const rows = [];
  for (const name of ["Express", "Fastify"]) {
    const runs = [];
    while (runs.length < rounds) {
      const run = await withCollector(clickhouse, {}, (elsewhere) =>
        withCollector(clickhouse, {}, (beside) => round(context, name.toLowerCase(), elsewhere, beside)),
      );
      runs.push(run);
    }
    const of = (server, key = "perSecond") => runs.map((run) => run[server][key]);
    const pino = { against: "pino's request logging", theirs: of("pino"), atLeast: 1 };
    const audited = { what: `${name}, collector elsewhere`, unit: "requests/s", ours: of("elsewhere") };
    rows.push(
      { ...audited, ...pino },
      { ...audited, against: "bare", theirs: of("bare"), atLeast: 0.8 },
      { what: `${name}, collector on its cores`, unit: "requests/s", ours: of("beside"), ...pino },
      {
        what: `${name}: server CPU a request`,
        unit: "µs",
        ours: of("elsewhere", "cpuUs"),
        against: pino.against,
        theirs: of("pino", "cpuUs"),
      },
    );
  }
  return rows;
}
