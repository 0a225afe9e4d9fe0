import { InvalidArgumentError } from "commander";

export function readPort(typed: string): number {
  if (!/^\d+$/.test(typed) || Number(typed) > 65_535) throw new InvalidArgumentError("A port is from 0 to 65535.");
  return Number(typed);
}
