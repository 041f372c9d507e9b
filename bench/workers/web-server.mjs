// One JSON route: bare, with pino's request logging, or audited. Reports its port.
// Whenever it is asked, it reports its counts so far.
import { once } from "node:events";
import { createAudit } from "@auditline/sdk";
import { auditMiddleware } from "@auditline/sdk/express";
import { auditPlugin } from "@auditline/sdk/fastify";
import express from "express";
import fastify from "fastify";
import { pino } from "pino";
import { pinoHttp } from "pino-http";

const { framework, mode, collector, file } = JSON.parse(process.argv[2]);
const audit = mode === "audit" && createAudit({ service: "bench", ...collector });
const logger = mode === "pino" && pino(pino.destination({ dest: file, sync: true, minLength: 8192 }));
const identity = {
  tenant: (request) => request.headers["x-tenant"],
  actor: () => ({ id: "u_42", name: "Ada" }),
};

let served = 0;
function order({ params }) {
  served++;
  return { id: params.id, status: "open", total: 12.5 };
}

let server;
if (framework === "express") {
  const app = express();
  if (audit) app.use(auditMiddleware(audit, identity));
  if (logger) app.use(pinoHttp({ logger }));
  server = app
    .get("/orders/:id", (request, response) => response.json(order(request)))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
} else {
  const app = fastify(logger ? { loggerInstance: logger } : {});
  if (audit) await app.register(auditPlugin(audit, identity));
  await app
    .get("/orders/:id", (request, reply) => void reply.send(order(request)))
    .listen({ port: 0, host: "127.0.0.1" });
  server = app.server;
}

process.send({ port: server.address().port });
process.on("message", async () => {
  if (audit) await audit.flush({ timeoutMs: 60_000 });
  const { user, system } = process.cpuUsage();
  process.send({ served, cpuUs: user + system });
});
