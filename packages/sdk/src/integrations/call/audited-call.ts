import type { Outcome } from "@auditline/schema";
import type { Audit, Scope } from "../../api.js";
import { guarded } from "../guarded.js";
import type { CallOptions } from "./options.js";
import { outcomeOfError } from "./outcome.js";

const abandoned = new FinalizationRegistry<{ abandon(): void }>((call) => call.abandon());

/** One call on its way to exactly one event: its first ending counts. Nothing here throws. */
export class AuditedCall<Call = unknown> {
  readonly scope: Scope;
  readonly #audit: Audit;
  readonly #options: CallOptions<Call>;
  readonly #call: Call;
  #ended = false;

  constructor(audit: Audit, scope: Scope, options: CallOptions<Call>, call: Call) {
    this.scope = scope;
    this.#audit = audit;
    this.#options = options;
    this.#call = call;
  }

  get ended(): boolean {
    return this.#ended;
  }

  /** An outcome that the application has set on the scope stands. */
  end(outcome: Outcome, describe?: (scope: Scope) => void): void {
    if (this.#ended) return;
    this.#ended = true;
    const { scope } = this;
    const { enrich } = this.#options;
    if (describe) guarded(this.#audit, () => describe(scope));
    // Success is left unset, so that a `scope.fail` by the application still counts.
    if (scope.outcome === undefined && outcome !== "success") scope.setOutcome(outcome);
    if (enrich) guarded(this.#audit, () => scope.run(() => enrich(scope, this.#call)));
    scope.end();
  }

  fail(error: unknown): void {
    this.end(guarded(this.#audit, () => outcomeOfError(error)) ?? "failure", (scope) => scope.fail(error));
  }

  abandon(): void {
    this.end("aborted");
  }
}

/**
 * Begins a scope that is saved only at its end, whatever the audit's policy: until then a call has no
 * verified tenant, and its event may yet be discarded.
 */
export function beginCall(audit: Audit, type: string): Scope {
  return audit.begin(type, { policy: "onEnd" });
}

/** An iterator that is dropped half-way tells nobody. `call` must not refer to `iterator`. */
export function abandonWith(iterator: object, call: { abandon(): void }): void {
  abandoned.register(iterator, call);
}
