import { once } from "node:events";
import { createServer } from "node:http";
import { pipeline } from "node:stream/promises";
import { auditMiddleware, auditRoute } from "@auditline/sdk/express";
import { inject } from "@auditline/sdk/propagation";
import { createTestAudit } from "@auditline/sdk/testing";
import express5 from "express";
import express4 from "express4";
import { describe, expect, onTestFinished, test } from "vitest";
import { listen, open, send, soleEvent } from "./client.js";

const ok = (_, res) => res.json({});

describe.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("%s", (_, express) => {
  async function start(options = {}, audit = createTestAudit()) {
    const app = express().set("env", "test");
    app.use(auditMiddleware(audit, { tenant: () => "acme", ...options }));
    const { url, close } = await listen(createServer(app));
    onTestFinished(close);
    return { app, url, audit, event: () => soleEvent(audit) };
  }

  test("gives the whole template of nested routers, also after an error", async () => {
    const { app, url, event } = await start();
    const items = express.Router().get("/:id", (_, __, next) => next(new Error("lost")));
    app.use("/orgs/:org", express().use("/keys/:token/items", items));
    await send(`${url}/orgs/orgs/keys/hunter2/items/7`);
    expect(await event()).toMatchObject({
      errorMessage: "lost",
      fields: {
        route: "/orgs/:org/keys/:token/items/:id",
        url: "/orgs/orgs/keys/[redacted]/items/7",
        params: { org: "orgs", id: "7" },
      },
    });
  });

  test("masks a mount's secret parameter when a guard refuses before any route", async () => {
    const { app, url, event } = await start();
    app.use("/invites/:token", (_, res) => res.sendStatus(403));
    await send(`${url}/invites/hunter2/accept`);
    expect((await event()).fields.url).toBe("/invites/[redacted]/accept");
  });

  test("sees an error that a route's own handler takes", async () => {
    const { app, url, event } = await start();
    const refuse = (_, __, next) => next(Object.assign(new Error("sign in"), { status: 401 }));
    app.get("/", refuse, (_error, _, res, _next) => res.redirect("/login"));
    await send(url);
    expect(await event()).toMatchObject({ outcome: "denied", fields: { status: 302, redirect: "/login" } });
  });

  test("calls an error after the headers a failure, with the status that went out", async () => {
    const { app, url, event } = await start();
    app.get("/", (_, res, next) => res.write("half", () => next(new Error("midway"))));
    open(url).end();
    expect(await event()).toMatchObject({
      outcome: "failure",
      errorMessage: "midway",
      fields: { status: 200 },
    });
  });

  test.each([
    ["its source fails", "failure", () => Promise.reject(new Error("disk"))],
    ["the client leaves", "aborted", () => new Promise(() => {})],
  ])("when a pipeline ends because %s, the outcome is %s", async (_, outcome, then) => {
    const { app, url, event } = await start();
    async function* source() {
      yield "half";
      await then();
    }
    app.get("/", (_, res, next) => pipeline(source, res).catch(next));
    const req = open(url).end();
    if (outcome === "aborted") req.on("response", () => req.destroy());
    expect(await event()).toMatchObject({ outcome });
  });

  test("calls a large response that the client never reads aborted", async () => {
    const { app, url, event } = await start();
    app.get("/", (_, res) => res.end(Buffer.alloc(32 * 2 ** 20)));
    const req = open(url).end();
    await once(req, "response");
    req.destroy();
    expect(await event()).toMatchObject({ outcome: "aborted", fields: { status: 200 } });
  });

  test("writes one event when used twice, with the narrower resolvers", async () => {
    const { app, url, audit, event } = await start();
    app.use("/admin", auditMiddleware(audit, { tenant: () => "staff" })).get("/admin", ok);
    await send(`${url}/admin`);
    expect(await event()).toMatchObject({ tenant: "staff", fields: { route: "/admin" } });
  });

  test("accepts a carried context only beneath the use that asks for it", async () => {
    const { app, url, audit } = await start({ tenant: () => undefined, anonymousTenant: "strangers" });
    app.use("/internal", auditMiddleware(audit, { acceptContext: () => true }));
    app.get(["/public", "/internal"], (_, res) => {
      audit.log("handled");
      res.end();
    });
    const headers = await audit.withContext({ tenant: "initech", parentId: "p" }, () => inject(audit));
    for (const path of ["/public", "/internal"]) await send(url + path, { headers });
    await expect.poll(() => audit.events).toHaveLength(4);
    expect(audit.events.map(({ tenant }) => tenant)).toEqual([
      "strangers",
      "strangers",
      "initech",
      "initech",
    ]);
    expect(audit.events[2].parentId).toBe(audit.events[3].id);
  });

  test("keeps two audits apart", async () => {
    const { app, url, event } = await start();
    const other = createTestAudit();
    app.get("/:id", auditMiddleware(other, { tenant: () => "globex" }), auditRoute({ type: "read" }), ok);
    await send(`${url}/7`);
    expect(await event()).toMatchObject({ tenant: "acme", type: "read" });
    expect(await soleEvent(other)).toMatchObject({
      tenant: "globex",
      type: "read",
      fields: { route: "/:id" },
    });
  });

  test("follows the app's own trust proxy setting", async () => {
    const { app, url, event } = await start();
    app.set("trust proxy", "loopback").get("/", ok);
    await send(url, { headers: { "x-forwarded-for": "198.51.100.1, 203.0.113.9" } });
    expect(await event()).toMatchObject({ actorIp: "203.0.113.9" });
  });

  test("keeps the identity of a request that signs out", async () => {
    let user = { id: "u_1", tenant: "acme" };
    const { app, url, audit, event } = await start({ tenant: () => user?.tenant, actor: () => user });
    app.get("/", (_, res) => {
      audit.log("user.logout");
      user = null;
      res.end();
    });
    await send(url);
    expect(await event()).toMatchObject({ tenant: "acme", actorId: "u_1" });
  });

  test("does not ask a resolver about the events that it causes itself", async () => {
    const tenant = async () => {
      await Promise.resolve();
      audit.log("session.lookup");
      return "acme";
    };
    const { app, url, audit, event } = await start({ tenant, anonymousTenant: "public" });
    app.get("/", ok);
    await send(url);
    expect(await event()).toMatchObject({ tenant: "acme" });
    expect(audit.events).toHaveLength(2);
  });

  test("keeps the client's address when the actor resolver throws", async () => {
    const { url, audit, event } = await start({ actor: (req) => ({ id: req.user.id }) });
    await send(url);
    expect(await event()).toMatchObject({ actorIp: "127.0.0.1" });
    expect(audit.errors).toMatchObject([{ code: "hook_failed", cause: { name: "TypeError" } }]);
  });

  test.each(["replaceOnEnd", "startAndEnd", "manual"])(
    "writes one event under the policy %s",
    async (policy) => {
      const { url, audit, event } = await start({}, createTestAudit({ policy }));
      await send(url);
      await event();
      expect(audit.events).toHaveLength(1);
    },
  );

  test("lets enrich add to an event, or discard it", async () => {
    const enrich = (scope, req, status) =>
      status === 404 ? scope.discard() : scope.setField("host", req.hostname);
    const { app, url, event } = await start({ enrich, ignore: (req) => req.method === "HEAD" });
    app.get("/", ok);
    await send(`${url}/nowhere`);
    await send(url, { method: "HEAD" });
    await send(url);
    expect((await event()).fields).toMatchObject({ method: "GET", status: 200, host: "127.0.0.1" });
  });

  test("masks nothing but omitted parameters when redaction is off", async () => {
    const { url, event } = await start({ omit: ["ssn"] }, createTestAudit({ redact: false }));
    await send(`${url}/?token=1&ssn=2`);
    expect((await event()).fields).toMatchObject({ url: "/?token=1&ssn=[redacted]", query: { token: "1" } });
  });
});

test.each([
  [{ tenant: "acme" }, "tenant must be a function"],
  [{ trustProxy: true }, "trustProxy must be a list of addresses or a number"],
  [{ maxBodyBytes: -1 }, "maxBodyBytes must be a whole number"],
  [{ anonymousTenant: "" }, "anonymousTenant must be a valid tenant"],
  [{ requestBodies: true }, "requestBodies is not one of"],
])("refuses the options %j", (options, message) => {
  expect(() => auditMiddleware(createTestAudit(), options)).toThrow(message);
});
