import type { RulesCall } from "../kit/checks";
import type { Refs } from "../kit/fields";
import { call, type Expression, ifNegative, out, quoted, withOptions } from "../kit/formula";

export const SERVICE_COMBINATIONS = ["rare", "frequent", "qp"] as const;

export type ServiceCombination = (typeof SERVICE_COMBINATIONS)[number];

export type BeamCells = Refs<
  "b" | "h" | "As" | "As1" | "d1" | "stirrups" | "concrete" | "steel" | "exposure" | "options"
>;

/** The RC calls on a rectangular beam section without axial force, from the addresses of its inputs. */
export class BeamSection {
  readonly leading: readonly Expression[];

  constructor(private readonly cells: BeamCells) {
    this.leading = [cells.b, cells.h, cells.As, cells.As1, cells.concrete, cells.steel];
  }

  /** RC.MRD, with `out` as an expression. */
  bending(symbol: Expression): Expression {
    return call("RC.MRD", ...this.leading, 0, this.cells.d1, this.cells.options, symbol);
  }

  shear(symbol: string): Expression {
    const { b, h, stirrups, concrete, steel, d1, options } = this.cells;
    return call("RC.VRD", b, h, stirrups, concrete, steel, 0, d1, options, out(symbol));
  }

  stress(M: Expression, sls: ServiceCombination, symbol: string): Expression {
    const { d1, options } = this.cells;
    return call("RC.STRESS", ...this.leading, 0, M, d1, withOptions(options, `sls=${sls}`), out(symbol));
  }

  crack(M: Expression, sls: ServiceCombination, symbol: string): Expression {
    const { d1, options } = this.cells;
    return call("RC.WK", ...this.leading, 0, M, d1, null, withOptions(options, `sls=${sls}`), out(symbol));
  }

  crackLimit(sls: ServiceCombination): Expression {
    return call("RC.WLIM", this.cells.exposure, quoted(sls), this.cells.options);
  }

  /** The detailing rules, with the face that M stretches as the tension face. */
  rules(M: Expression): RulesCall {
    const { b, h, As, As1, concrete, steel, stirrups, d1, options } = this.cells;
    const faces = [ifNegative(M, As1, As), ifNegative(M, As, As1)];
    return (symbol) => call("RC.BEAM.RULES", b, h, ...faces, concrete, steel, stirrups, d1, options, out(symbol));
  }
}
