// What every adapter must do, run on each real framework over real connections.
import { once } from "node:events";
import { Agent, createServer } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { createAudit } from "@auditline/sdk";
import { inject } from "@auditline/sdk/propagation";
import { createTestAudit } from "@auditline/sdk/testing";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import express4 from "express4";
import { describe, expect, onTestFinished, test } from "vitest";
import { expressApp } from "./apps/express.js";
import { fastifyApp } from "./apps/fastify.js";
import { fetchApp } from "./apps/fetch-handler.js";
import { honoApp } from "./apps/hono.js";
import { koaApp } from "./apps/koa.js";
import { nestApp } from "./apps/nestjs.js";
import { nodeApp } from "./apps/node-http.js";
import { listen, open, requestEvents, send, soleEvent } from "./client.js";
import { createApi } from "./routes.js";

const serve = (fetch) => createServer(getRequestListener(fetch, { overrideGlobalObjects: false }));

/** Hides Node's objects from the handler, as on a server that offers only the Fetch API. */
function fetchOnly(audit, api, options) {
  const peerAddress = (_, info) => info.address;
  const handler = fetchApp(audit, api, { ...options, peerAddress });
  return serve((request, { incoming }) => handler(request, { address: incoming.socket.remoteAddress }));
}

const FRAMEWORKS = {
  "node:http": nodeApp,
  "Express 4": expressApp(express4),
  "Express 5": expressApp(express),
  Fastify: fastifyApp,
  Koa: koaApp,
  Hono: (...args) => serve(honoApp(...args)),
  "a Fetch handler on Node": (...args) => serve(fetchApp(...args)),
  "a Fetch handler alone": fetchOnly,
  "NestJS on Express": nestApp("express"),
  "NestJS on Fastify": nestApp("fastify"),
};
const EVERYTHING = { requestHeaders: true, responseHeaders: true, requestBody: true, responseBody: true };
const FORM = { "content-type": "application/x-www-form-urlencoded" };

describe.each(Object.entries(FRAMEWORKS))("%s", (name, createApp) => {
  async function start(options = {}, audit = createTestAudit()) {
    const api = createApi(audit);
    const server = await createApp(audit, api, options);
    const { url, close } = await listen(server);
    onTestFinished(close);
    const connections = () => new Promise((resolve) => server.getConnections((_, count) => resolve(count)));
    const disconnected = () => expect.poll(connections, { interval: 2 }).toBe(0);
    const held = (count = 1) => expect.poll(() => api.gate.waiting, { interval: 2 }).toBe(count);
    return { audit, url, gate: api.gate, held, disconnected, event: () => soleEvent(audit) };
  }

  test("records a request, with the identity that authentication found later", async () => {
    const { audit, url, event } = await start();
    const headers = {
      "user-agent": "curl/8",
      "x-request-id": "r-1",
      traceparent: "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01",
    };
    expect(await send(`${url}/orders/7?page=2`, { headers })).toMatchObject({
      status: 200,
      text: '{"id":"7"}',
    });
    const request = await event();
    const who = {
      tenant: "acme",
      actorId: "u_1",
      actorName: "Ada",
      actorIp: "127.0.0.1",
      traceId: "0af7651916cd43dd8448eb211c80319c",
    };
    expect(request).toMatchObject({ ...who, type: "http.request", outcome: "success" });
    expect(request.fields).toEqual({
      method: "GET",
      route: "/orders/:id",
      url: "/orders/7?page=2",
      params: { id: "7" },
      query: { page: "2" },
      status: 200,
      userAgent: "curl/8",
      requestId: "r-1",
      fromHandler: true,
    });
    expect(audit.events).toMatchObject([{ ...who, type: "order.read", parentId: request.id }, request]);
    expect(audit.errors).toEqual([]);
  });

  test.each([
    [
      "is accepted",
      { acceptContext: () => true },
      null,
      { tenant: "initech", actorId: "job", parentId: "p" },
    ],
    [
      "yields to the resolvers",
      { acceptContext: () => true },
      "ada",
      { tenant: "acme", actorId: "u_1", parentId: "p" },
    ],
    ["is left out by default", {}, null, {}],
    ["is left out when refused", { acceptContext: () => false }, null, {}],
    ["is left out for a promise", { acceptContext: async () => true }, null, {}],
    ["is left out when the check throws", { acceptContext: () => JSON.parse("") }, null, {}],
  ])("a carried context %s", async (_, options, user, expected) => {
    const { audit, url, event } = await start({ ...options, anonymousTenant: "strangers" });
    const sender = { tenant: "initech", actor: { id: "job" }, parentId: "p" };
    const headers = await audit.withContext(sender, () => inject(audit));
    await send(`${url}/orders/7`, { user, headers });
    const { tenant, actorId, parentId } = await event();
    expect({ tenant, actorId, parentId }).toEqual({ tenant: "strangers", ...expected });
  });

  test("reports a carried context that is invalid, and answers as without it", async () => {
    const { audit, url, event } = await start({ acceptContext: () => true });
    expect(await send(`${url}/orders/7`, { headers: { "auditline-context": "1.x" } })).toMatchObject({
      status: 200,
    });
    expect(await event()).toMatchObject({ tenant: "acme" });
    expect(audit.errors).toMatchObject([{ code: "invalid_event" }]);
  });

  test("sets only the context when asked to", async () => {
    const { audit, url, disconnected } = await start({ contextOnly: true });
    await send(`${url}/echo`, { json: {} });
    await disconnected();
    expect(audit.events).toMatchObject([{ type: "echoed", tenant: "acme", actorId: "u_1" }]);
    expect(audit.events[0].parentId).toBeUndefined();
  });

  test("ignores a route, and keeps the context of what it logs", async () => {
    const { audit, url, disconnected } = await start();
    await send(`${url}/health`);
    await disconnected();
    expect(audit.events).toMatchObject([{ type: "health.checked", tenant: "acme" }]);
    expect(audit.events[0].parentId).toBeUndefined();
  });

  test("records only marked routes when asked to", async () => {
    const { url, event } = await start({ markedRoutesOnly: true });
    await send(`${url}/orders/7`);
    await send(`${url}/orders/7/cancel`, { method: "POST" });
    expect(await event()).toMatchObject({ type: "order.cancel", targetType: "Order", targetId: "7" });
  });

  test("records a guard's 403 as denied, under the route's name", async () => {
    const { url, event } = await start();
    await send(`${url}/orders/7/cancel`, { method: "POST", user: "bob" });
    expect(await event()).toMatchObject({
      tenant: "globex",
      type: "order.cancel",
      outcome: "denied",
      fields: { status: 403, route: "/orders/:id/cancel" },
    });
  });

  test("hands a 401 without a tenant to onError", async () => {
    const { audit, url } = await start();
    await send(`${url}/orders/7/cancel`, { method: "POST", user: null });
    await expect.poll(() => audit.errors).toMatchObject([{ code: "no_tenant" }]);
    expect(audit.errors[0].events).toMatchObject([{ outcome: "denied", actorIp: "127.0.0.1" }]);
    expect(audit.events).toEqual([]);
  });

  test("lets the handler decide the outcome", async () => {
    const { url, event } = await start();
    await send(`${url}/hidden`);
    expect(await event()).toMatchObject({ outcome: "denied", fields: { status: 404 } });
  });

  test("records the exception, and the status that the error handler sent", async () => {
    const { url, event } = await start();
    expect((await send(`${url}/boom/1`)).status).toBe(503);
    expect(await event()).toMatchObject({
      outcome: "failure",
      errorType: "RangeError",
      errorMessage: "boom",
      fields: { status: 503, route: "/boom/:id", params: { id: "1" } },
    });
  });

  test("records an exception that is left to the framework", async () => {
    const { url, event } = await start();
    await send(`${url}/unhandled`);
    expect(await event()).toMatchObject({
      outcome: "failure",
      errorType: "TypeError",
      fields: { status: 500 },
    });
  });

  test("lists validation errors", async () => {
    const { url, event } = await start();
    await send(`${url}/signup`, { json: { age: "old" } });
    expect((await event()).fields).toMatchObject({
      status: 422,
      validation: [{ path: "age", message: expect.stringContaining("expected number") }],
    });
  });

  test("gives an unmatched path no route", async () => {
    const { url, event } = await start({ anonymousTenant: "public" });
    await send(`${url}/nowhere?token=hunter2`);
    const request = await event();
    expect(request).toMatchObject({ outcome: "failure", fields: { status: 404 } });
    expect(request.fields.route).toBeUndefined();
    expect(JSON.stringify(request)).not.toContain("hunter2");
  });

  test.each([
    ["the path", "/reset/hunter2", {}, { url: "/reset/[redacted]" }],
    ["the query", "/orders/7?api%5Fkey=hunter2&a=1", {}, { url: "/orders/7?api%5Fkey=[redacted]&a=1" }],
    [
      "a redirect",
      "/sso",
      {},
      { status: 302, redirect: "https://id.example/cb?access_token=[redacted]&state=s" },
    ],
    [
      "headers",
      "/orders/7",
      {
        headers: {
          cookie: "s=hunter2",
          "x-amz-signature": "hunter2",
          referer: "https://a.example/?token=hunter2",
        },
      },
      { referer: "https://a.example/?token=[redacted]", requestHeaders: { authorization: "[redacted]" } },
    ],
    [
      "JSON",
      "/echo",
      { json: { user: { name: "Ada", password: "hunter2" } } },
      {
        requestBody: { type: "application/json", content: { user: { name: "Ada", password: "[redacted]" } } },
        responseBody: { bytes: 44, content: { user: { name: "Ada", password: "[redacted]" } } },
        responseHeaders: { "content-type": expect.stringContaining("application/json") },
      },
    ],
    [
      "a form",
      "/echo",
      { headers: FORM, body: "name=Ada+L&password=hunter2" },
      { requestBody: { content: { name: "Ada L", password: "[redacted]" } } },
    ],
    [
      "broken JSON",
      "/echo",
      { headers: { "content-type": "application/json" }, body: '{"password":hunter2}' },
      {},
    ],
  ])("masks a secret in %s", async (_, path, request, fields) => {
    const { url, event } = await start({ ...EVERYTHING, anonymousTenant: "public" });
    await send(url + path, request);
    const recorded = await event();
    expect(recorded.fields).toMatchObject(fields);
    expect(JSON.stringify(recorded)).not.toContain("hunter2");
  });

  test("leaves out a parameter and the response for one route", async () => {
    const { url, event } = await start({ responseBody: true });
    await send(`${url}/patients/078-05?ssn=078-05`, { json: { ssn: "078-05", ward: 3 } });
    const { fields } = await event();
    expect(fields.requestBody.content).toEqual({ ward: 3 });
    expect(JSON.stringify(fields)).not.toMatch(/078-05|private/);
  });

  test("caps bodies, and passes them on whole", async () => {
    const { url, event } = await start({ ...EVERYTHING, maxBodyBytes: 64 });
    const json = { token: "hunter2", note: "x".repeat(80_000) };
    expect(JSON.parse((await send(`${url}/echo`, { json })).text)).toEqual(json);
    const { fields } = await event();
    for (const body of [fields.requestBody, fields.responseBody]) {
      expect(body.truncated).toBe(true);
      expect(body.content).toEqual({ token: "[redacted]" });
    }
    expect(fields.responseBody.bytes).toBe(JSON.stringify(json).length);
  });

  test("sends each chunk of a stream as it comes", async () => {
    const { audit, url, gate, event } = await start(EVERYTHING);
    const [res] = await once(open(`${url}/stream`).end(), "response");
    await once(res, "readable");
    expect(String(res.read())).toBe("first ");
    expect(audit.events).toEqual([]);
    gate.open();
    expect(await text(res)).toBe("second");
    expect(await event()).toMatchObject({
      outcome: "success",
      fields: { responseBody: { content: "first second" } },
    });
  });

  test("keeps the context through a multipart upload, and stores no file", async () => {
    const { audit, url, event } = await start(EVERYTHING);
    const form = new FormData();
    form.set("title", "Q3");
    form.set("file", new Blob(["confidential".repeat(50_000)]), "q3.txt");
    await fetch(`${url}/upload`, { method: "POST", body: form, headers: { authorization: "Bearer ada" } });
    const request = await event();
    expect(audit.events[0]).toMatchObject({ type: "file.uploaded", tenant: "acme", parentId: request.id });
    expect(request.fields.requestBody.content).toEqual({ title: "Q3", file: { filename: "q3.txt" } });
  });

  test("records a hang-up once, with no status", async () => {
    const { audit, url, gate, held, event } = await start();
    const req = open(`${url}/slow`).end();
    await held();
    req.destroy();
    const request = await event();
    expect(request).toMatchObject({ tenant: "acme", outcome: "aborted", fields: { route: "/slow" } });
    expect(request.fields.status).toBeUndefined();
    gate.open();
    await expect
      .poll(() => audit.events[1])
      .toMatchObject({ type: "finished.late", tenant: "acme", parentId: request.id });
    expect(requestEvents(audit)).toHaveLength(1);
  });

  test("invents no status for an upload that breaks off", async () => {
    const { url, gate, held, event } = await start({
      anonymousTenant: "public",
      actor: undefined,
      tenant: undefined,
    });
    const headers = { "content-type": "application/json", "content-length": 1000, "x-slow-login": "1" };
    const req = open(`${url}/echo`, { method: "POST", headers: { ...headers, expect: "100-continue" } });
    await once(req, "continue");
    // Nest parses the body before its middleware runs.
    if (name !== "NestJS on Express") await held();
    gate.open();
    req.write('{"a":', () => req.destroy());
    const request = await event();
    expect(request.outcome).toBe("aborted");
    expect(request.fields.status).toBeUndefined();
  });

  test("keeps the status of a stream that the client leaves", async () => {
    const { url, event } = await start({ responseBody: true });
    const req = open(`${url}/stream`).end();
    await once(req, "response");
    req.destroy();
    expect(await event()).toMatchObject({ outcome: "aborted", fields: { status: 200 } });
  });

  test("still names a client that leaves before it is authenticated", async () => {
    const { url, gate, held, disconnected, event } = await start();
    const req = open(`${url}/orders/7`, { headers: { "x-slow-login": "1" } }).end();
    await held();
    req.destroy();
    await disconnected();
    gate.open();
    expect(await event()).toMatchObject({ tenant: "acme", actorId: "u_1", outcome: "aborted" });
  });

  test("carries nothing over on a keep-alive connection", async () => {
    const { audit, url } = await start({ anonymousTenant: "public" });
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const reused = [];
    for (const user of ["ada", null, "bob"])
      reused.push((await send(`${url}/echo`, { agent, user, json: {} })).reused);
    expect(reused).toEqual([false, true, true]);
    await expect.poll(() => requestEvents(audit)).toHaveLength(3);
    const requests = requestEvents(audit);
    expect(requests.map(({ tenant, actorId, parentId }) => [tenant, actorId, parentId])).toEqual([
      ["acme", "u_1", undefined],
      ["public", undefined, undefined],
      ["globex", "u_2", undefined],
    ]);
    const echoes = audit.events.filter(({ type }) => type === "echoed");
    expect(echoes).toMatchObject(requests.map(({ id, tenant }) => ({ parentId: id, tenant })));
  });

  test("keeps concurrent tenants apart", async () => {
    const { audit, url } = await start();
    await Promise.all(
      Array.from({ length: 20 }, (_, id) => send(`${url}/orders/${id}`, { user: id % 2 ? "bob" : "ada" })),
    );
    await expect.poll(() => audit.events).toHaveLength(40);
    for (const { tenant, fields } of audit.events)
      expect(tenant).toBe((fields.id ?? fields.params.id) % 2 ? "globex" : "acme");
  });

  // Only Node's own objects show that a queued request's connection has closed.
  if (name !== "a Fetch handler alone")
    test("records pipelined requests whose connection closes", async () => {
      const { audit, url, held } = await start();
      const socket = connect(new URL(url).port, "127.0.0.1");
      socket.write("GET /slow HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer ada\r\n\r\n".repeat(3));
      await held(3);
      socket.destroy();
      await expect
        .poll(() => audit.events.map(({ outcome }) => outcome))
        .toEqual(["aborted", "aborted", "aborted"]);
    });

  test.each([
    [undefined, "127.0.0.1"],
    [["10.0.0.0/8"], "127.0.0.1"],
    [["127.0.0.1", "10.0.0.0/8"], "203.0.113.9"],
  ])("with trustProxy %j, the client is %s", async (trustProxy, actorIp) => {
    const { url, event } = await start({ trustProxy });
    await send(`${url}/orders/7`, { headers: { "x-forwarded-for": "198.51.100.1, 203.0.113.9, 10.1.2.3" } });
    expect(await event()).toMatchObject({ actorIp });
  });

  test("answers as usual when every hook throws", async () => {
    const fail = () => {
      throw new Error("faulty hook");
    };
    const { audit, url, disconnected } = await start({
      tenant: fail,
      actor: async () => fail(),
      ignore: fail,
      enrich: fail,
    });
    expect(await send(`${url}/orders/7`)).toMatchObject({ status: 200, text: '{"id":"7"}' });
    await disconnected();
    expect(audit.errors.map(({ code }) => code)).toContain("hook_failed");
    expect(audit.events).toEqual([]);
    expect(audit.stats().rejected).toBe(2);
  });

  test("answers as usual while the collector is dead", async () => {
    const collector = await listen(createServer().on("connection", (socket) => socket.destroy()));
    onTestFinished(collector.close);
    const audit = createAudit({ service: "shop", url: collector.url, apiKey: "key", onError() {} });
    const { url } = await start({}, audit);
    expect(await send(`${url}/orders/7`)).toMatchObject({ status: 200, text: '{"id":"7"}' });
    await expect.poll(() => audit.stats()).toMatchObject({ pending: 2, delivered: 0 });
    await audit.close({ timeoutMs: 1 }).catch(() => {});
  });
});
