import { badInput } from "./problems";

/** Under `method=allowable` the loads are service loads, which an ultimate resistance would flatter. */
export function checkUltimate({ method }: { readonly method?: string }): void {
  if (method === "allowable") throw badInput("ultimateOnly", "method");
}
