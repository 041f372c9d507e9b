// What an integration can do with this SDK's own audits at less cost than through their public
// interface. A faked or wrapped audit gets the same result the long way.
import type { Audit, AuditContext, Scope, ScopeOptions } from "../api.js";

/** `audit.withContext(context, () => audit.begin(type, options))` */
export type BeginIn = (context: AuditContext, type: string, options: ScopeOptions) => Scope;

/** By an audit's `begin`, so that a copy of the audit keeps the shortcut, and a spy does not. */
export const beginShortcuts = new WeakMap<Audit["begin"], BeginIn>();

export function compileBeginIn(audit: Audit): BeginIn {
  const { begin } = audit;
  const shortcut = beginShortcuts.get(begin);
  return (context, type, options) =>
    shortcut && audit.begin === begin
      ? shortcut(context, type, options)
      : audit.withContext(context, () => audit.begin(type, options));
}

export const SET_FIELDS_TEXT = Symbol("auditline.setFieldsText");

export interface TakesFieldsText {
  [SET_FIELDS_TEXT](text: string): boolean;
}

/**
 * Gives a scope its first fields as the JSON text of an object. The caller vouches that no name in it
 * is secret and no value shows one. Returns false, and changes nothing, if the scope needs `setField`.
 */
export function setFieldsText(scope: Scope, text: string): boolean {
  return (scope as Partial<TakesFieldsText>)[SET_FIELDS_TEXT]?.(text) === true;
}
