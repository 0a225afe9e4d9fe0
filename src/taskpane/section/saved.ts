import { FORM, type Form } from "./form";
import { oneOf, record } from "./schema";

const VERSION = 1;
const SAVED = record({ version: oneOf([VERSION]), form: FORM });

/** Asked for at each use, since merely touching `localStorage` throws where storage is blocked. */
export type StorageSource = () => Pick<Storage, "getItem" | "setItem">;

function parsed(text: string): Form | undefined {
  try {
    const saved: unknown = JSON.parse(text);
    return SAVED(saved) ? saved.form : undefined;
  } catch {
    return undefined;
  }
}

/** The first key that is free or holds a form that we can read. Whatever we cannot read is left as it is. */
function ourSlot(storage: StorageSource): { key: string; form?: Form; passedOver: boolean } {
  for (let slot = 1; ; slot++) {
    const key = `rc-excel.form.${slot}`;
    const text = storage().getItem(key);
    const form = text === null ? undefined : parsed(text);
    if (text === null || form) return { key, form, passedOver: slot > 1 };
  }
}

export function readSavedForm(storage: StorageSource): Form | "none" | "unreadable" | "blocked" {
  try {
    const { form, passedOver } = ourSlot(storage);
    return form ?? (passedOver ? "unreadable" : "none");
  } catch {
    return "blocked";
  }
}

/** False where the storage is blocked or full. The slot is found afresh: another window may have written since. */
export function saveForm(storage: StorageSource, form: Form): boolean {
  try {
    storage().setItem(ourSlot(storage).key, JSON.stringify({ version: VERSION, form }));
    return true;
  } catch {
    return false;
  }
}
