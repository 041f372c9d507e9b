import { expect, test, vi } from "vitest";
import { createTestAudit } from "../testing/test-audit.js";
import { compileBeginIn, setFieldsLate } from "./shortcuts.js";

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

const LATE = { write: (setField) => setField("a", 1), text: () => '{"a":1}' };

test("late fields reach a scope that is not the SDK's own, and none that has ended", () => {
  const faked = { setField: vi.fn() };
  setFieldsLate(faked, LATE);
  expect(faked.setField.mock.calls).toEqual([["a", 1]]);

  const audit = createTestAudit({ defaultTenant: "acme" });
  const scope = audit.begin("a", { policy: "manual" });
  scope.end();
  setFieldsLate(scope, LATE);
  scope.save();
  expect(audit.events.map(({ fields }) => fields)).toEqual([undefined]);
});

test("late fields that throw are reported, and the event is kept", () => {
  const audit = createTestAudit({ defaultTenant: "acme" });
  const fail = () => JSON.parse("");
  audit.scope("a", (scope) => setFieldsLate(scope, { write: fail, text: fail }));
  expect(audit).toMatchObject({ events: [{ type: "a" }], errors: [{ code: "hook_failed" }] });
});
