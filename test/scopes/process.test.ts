import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

function run(code) {
  const source = `import { createAudit } from "@auditline/sdk"; import { consoleSink } from "@auditline/sdk/sinks"; ${code}`;
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  return spawnSync(process.execPath, ["--input-type=module", "--eval", source], {
    cwd,
    encoding: "utf8",
    timeout: 25_000,
  });
}

test("an awaited flush holds the process open, and a finished one does not", () => {
  const { status, stdout } = run(`
    const stuck = createAudit({ defaultTenant: "a", sink: { write() {} } });
    stuck.log("x");
    await stuck.flush({ timeoutMs: 50 }).catch((error) => console.log(error.code));
    const working = createAudit({ defaultTenant: "a", sink: consoleSink() });
    await working.record("y", { timeoutMs: 600_000 });
    await working.close({ timeoutMs: 600_000 });`);
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringMatching(/^timeout\n.*"type":"y"/) });
});

test("a loss is printed even while the process exits", () => {
  const { stderr } = run(`
    const audit = createAudit({ sink: consoleSink() });
    process.on("exit", () => audit.log("last"));`);
  expect(stderr).toContain('[no_tenant] AuditWarning: The event "last" has no tenant');
});

test("a scope's rejection that nobody handles is still an unhandled rejection", () => {
  const { status, stdout, stderr } = run(`
    createAudit({ defaultTenant: "a", sink: consoleSink() }).scope("x", async () => { throw new Error("boom"); });`);
  expect([status, JSON.parse(stdout).outcome]).toEqual([1, "failure"]);
  expect(stderr).toContain("Error: boom");
});

test("loading the SDK and masking a secret leave the string methods of the process fast", () => {
  const { stdout } = run(`
    (await import("node:v8")).setFlagsFromString("--allow-natives-syntax");
    const hooks = { onEventSaving: ({ fields: { token } }) => console.log(token.toUpperCase(), token.length, \`\${token}\`) };
    createAudit({ defaultTenant: "a", hooks, sink: { write() {} } }).log("x", { fields: { token: "t" } });
    console.log(new Function("return %HasFastProperties(String.prototype)")());`);
  expect(stdout).toBe("[REDACTED] 10 [redacted]\ntrue\n");
});
