import type { Core } from "../core.js";
import type { Draft } from "./draft.js";

export type SetField = (name: string, value: unknown) => void;

/** Fields that are worked out only once they are needed, which may be at the end of the turn. */
export interface LateFields {
  /** Sets each field. */
  write(setField: SetField): void;
  /** The JSON text that `write` would lead to, if no name in it is secret and no value may show one. */
  text(): string | undefined;
}

/** The draft's fields as JSON text, where its late ones are all that it has and need no masking. */
export function lateFieldsText(core: Core, { lateFields, fields }: Draft): string | undefined {
  if (!lateFields || fields || core.values.secrets.paths) return undefined;
  try {
    return lateFields.text();
  } catch {
    // `write` meets the same fault, and that is reported.
    return undefined;
  }
}
