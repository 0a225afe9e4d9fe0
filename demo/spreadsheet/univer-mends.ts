import { FormulaDependencyTreeType, FormulaDependencyTreeVirtual } from "@univerjs/preset-sheets-core";

/**
 * Univer 1.6.3 takes each cell of a conditional format for a formula that stands near A1. Inputs there then seem to
 * depend on the results that the format reads, and every cell of that false circle becomes 0.
 */
export function mendConditionalFormats(): void {
  const { prototype } = FormulaDependencyTreeVirtual;
  const cellsOf = prototype.toRTreeItem;
  prototype.toRTreeItem = function (this: FormulaDependencyTreeVirtual) {
    return this.type === FormulaDependencyTreeType.OTHER_FORMULA ? [] : cellsOf.call(this);
  };
}
