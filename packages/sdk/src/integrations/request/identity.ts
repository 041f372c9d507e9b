import type { Actor, Audit } from "../../api.js";
import { AuditError } from "../../audit-error.js";
import { isThenable } from "../../waiting.js";
import type { CarriedContext } from "../propagation/carried-context.js";

type Answer<T> = T | null | undefined | Promise<T | null | undefined>;
export type Source<T> = () => Answer<T>;

/** The source for a value of an enclosing context. */
export function sourceOf<T>(value: T | Source<T> | undefined): Source<T> | undefined {
  return typeof value === "function" || value === undefined ? (value as Source<T>) : () => value;
}

/**
 * Who is behind one request. The sources are asked anew for each event, since authentication may run
 * at any point. Their last answer stands once they have none, as after a sign-out.
 */
export class Identity {
  tenantSource: Source<string> | undefined;
  actorSource: Source<Actor> | undefined;
  readonly #audit: Audit;
  readonly #address: string | undefined;
  readonly #anonymousTenant: string | undefined;
  #tenant: string | undefined;
  #actor: Actor | undefined;

  constructor(audit: Audit, address: string | undefined, anonymousTenant: string | undefined) {
    this.#audit = audit;
    this.#address = address;
    this.#anonymousTenant = anonymousTenant;
  }

  readonly tenant = (): string | undefined | Promise<string | undefined> => {
    const answer = this.#askTenant();
    return isThenable(answer)
      ? Promise.resolve(answer).then((tenant) => this.#settleTenant(tenant))
      : this.#settleTenant(answer);
  };

  readonly actor = (): Actor | Promise<Actor> => {
    try {
      const answer = this.actorSource?.();
      if (!isThenable(answer)) return this.#settleActor(answer);
      return Promise.resolve(answer).then(
        (actor) => this.#settleActor(actor),
        (error) => this.#failActor(error),
      );
    } catch (error) {
      return this.#failActor(error);
    }
  };

  /** Takes a carried tenant and actor, which stand until a source has an answer. */
  assume({ tenant, actor }: CarriedContext): void {
    this.#tenant ??= tenant;
    this.#actor ??= actor;
  }

  /** Whether every source has named someone. Never rejects: the event itself reports a failing source. */
  async known(): Promise<boolean> {
    await Promise.allSettled([
      (async () => this.tenant())(),
      (async () => this.#settleActor(await this.actorSource?.()))(),
    ]);
    return (
      (!this.tenantSource || this.#tenant !== undefined) &&
      (!this.actorSource || (this.#actor?.id ?? this.#actor?.name) !== undefined)
    );
  }

  /** Events that the source causes itself, as by an audited query, get the last known tenant. */
  #askTenant(): Answer<string> {
    const source = this.tenantSource;
    const tenant = this.#tenant ?? this.#anonymousTenant;
    return source && tenant !== undefined ? this.#audit.withTenant(tenant, source) : source?.();
  }

  #settleTenant(answer: string | null | undefined): string | undefined {
    this.#tenant = answer ?? this.#tenant;
    return this.#tenant ?? this.#anonymousTenant;
  }

  /** `req.user.id` throws for a stranger, whose address is what a refusal most needs. */
  #failActor(cause: unknown): Actor {
    this.#audit.reportError(new AuditError("hook_failed", "The request's actor resolver threw.", { cause }));
    return this.#settleActor(undefined);
  }

  #settleActor(answer: Actor | null | undefined): Actor {
    this.#actor = answer ?? this.#actor;
    const actor = this.#actor;
    // Member by member: the answer may be the application's user, with getters on its prototype.
    return {
      id: actor?.id,
      type: actor?.type,
      name: actor?.name,
      ip: actor?.ip ?? this.#address,
      impersonatorId: actor?.impersonatorId,
    };
  }
}
