import { useCallback, useEffect, useState } from "react";
import type { Language } from "../../locale/language";
import type { FieldErrors } from "./field-reader";
import { exampleForm, type Form, withValue } from "./form";
import { readSavedForm, saveForm, type StorageSource } from "./saved";

const storage: StorageSource = () => localStorage;

export interface FormState {
  readonly form: Form;
  /** Sets the value at a path such as `loads.0.N`. It keeps its identity, as does `change`. */
  readonly edit: (path: string, value: unknown) => void;
  readonly change: (update: (form: Form) => Form) => void;
  readonly trouble?: "unreadable" | "blocked";
}

/** What each group of fields is given. */
export interface FormProps extends FormState {
  readonly errors: FieldErrors;
}

/** The form, saved at each change. Opening the pane writes nothing. */
export function useForm(language: Language): FormState {
  const [saved] = useState(() => readSavedForm(storage));
  const [opening] = useState(() => (typeof saved === "string" ? exampleForm(language) : saved));
  const [form, change] = useState(opening);
  const [trouble, setTrouble] = useState(saved === "unreadable" || saved === "blocked" ? saved : undefined);
  useEffect(() => {
    if (form !== opening) setTrouble(saveForm(storage, form) ? undefined : "blocked");
  }, [form, opening]);
  const edit = useCallback((path: string, value: unknown) => change((last) => withValue(last, path, value)), []);
  return { form, edit, change, trouble };
}
