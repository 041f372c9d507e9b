const KIB = 1024;
const MIB = 1024 * KIB;

/** What a collector accepts. Those under "configurable" are its defaults. */
export const LIMITS = {
  maxTenantBytes: 128,
  maxIdBytes: 256,
  maxTypeBytes: 256,
  /** The first instant accepted: 1900-01-01. */
  minTimeUs: Date.UTC(1900, 0, 1) * 1000,
  /** The first instant refused: 2200-01-01. */
  maxTimeUs: Date.UTC(2200, 0, 1) * 1000,

  // Configurable.
  maxRequestBytes: 16 * MIB,
  maxEventBytes: 2 * MIB,
  maxEventsPerRequest: 50_000,
  maxJsonDepth: 128,
} as const;

/** Out here, because the build turns a literal with `\p` into a call that compiles it anew. */
const CONTROL = /\p{Cc}/u;

/** Says what is wrong with a tenant id, or nothing when it is valid. */
export function tenantProblem(tenant: string): string | undefined {
  if (tenant === "") return "the tenant is empty";
  if (CONTROL.test(tenant)) return "the tenant has a control character";
  if (!tenant.isWellFormed()) return "the tenant is not valid Unicode";
  if (tenant.length * 3 > LIMITS.maxTenantBytes && Buffer.byteLength(tenant) > LIMITS.maxTenantBytes) {
    return `the tenant is longer than ${LIMITS.maxTenantBytes} bytes`;
  }
  return undefined;
}
