import { expect, test, vi } from "vitest";
import { createTestAudit } from "../testing/test-audit.js";
import { compileBeginIn, setFieldsText } from "./shortcuts.js";

test.each([false, true])("begins a scope in a context; with a spy: %s", (spied) => {
  const audit = createTestAudit();
  const beginIn = compileBeginIn(audit);
  const spy = spied ? vi.spyOn(audit, "begin") : undefined;
  audit.withContext({ tenant: "outer", parentId: "p" }, () => {
    beginIn({ tenant: "acme", actor: { id: "u" } }, "a", { outcome: "denied" }).end();
  });
  expect(audit.events).toMatchObject([{ tenant: "acme", actorId: "u", parentId: "p", outcome: "denied" }]);
  if (spy) expect(spy).toHaveBeenCalledOnce();
});

test("an idle or ended scope takes no text", () => {
  const audit = createTestAudit({ defaultTenant: "acme" });
  const ended = audit.begin("a");
  ended.end();
  audit.setEnabled(false);
  expect([ended, audit.begin("a")].map((scope) => setFieldsText(scope, "{}"))).toEqual([false, false]);
});
