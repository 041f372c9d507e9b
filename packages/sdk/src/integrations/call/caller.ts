import { setTimeout as sleep } from "node:timers/promises";
import type { Audit, AuditContext } from "../../api.js";
import type { CarriedContext } from "../propagation/carried-context.js";
import { IDENTITY_WAITS_MS } from "../request/audited-request.js";
import { Identity, sourceOf } from "../request/identity.js";
import type { CallerOptions } from "./options.js";

/** Who is behind a call that a server received. */
export interface Caller {
  readonly context: AuditContext;
  /** Waits a few seconds at most for authentication, so that leaving early makes no call anonymous. */
  identified(handled: () => boolean): Promise<void>;
}

/** The server's own resolvers come first, then what the call carries, then the enclosing context. */
export function callerOf<Call>(
  audit: Audit,
  { tenant, actor, anonymousTenant }: CallerOptions<Call>,
  call: Call,
  address: string | undefined,
  carried: CarriedContext = {},
): Caller {
  const identity = new Identity(audit, address, anonymousTenant);
  const outer = { ...audit.currentContext(), ...carried };
  identity.tenantSource = tenant ? tenant.bind(undefined, call) : sourceOf(outer.tenant);
  identity.actorSource = actor ? actor.bind(undefined, call) : sourceOf(outer.actor);
  identity.assume(carried);
  return {
    context: { ...carried, tenant: identity.tenant, actor: identity.actor },
    async identified(handled): Promise<void> {
      for (const waitMs of IDENTITY_WAITS_MS) {
        if (handled() || (await identity.known())) return;
        await sleep(waitMs);
      }
    },
  };
}
