import { COLUMN_CLAUSES as CLAUSES } from "../../../core/codes/clauses/columns";
import { sizeColumn } from "../../../core/columns/sizing";
import { COLUMN_QUANTITIES } from "../../../locale/quantities/columns";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, CONCRETE, STEEL } from "../../parameters/common";

export const COL_SIZE = define({
  name: "RC.COL.SIZE",
  parameters: { NEd: AXIAL_FORCE, fck: CONCRETE, fyk: STEEL },
  compute: ({ NEd, fck, fyk }, options) => sizeColumn(NEd, fck, fyk, options),
  main: "Ac",
  outs: {
    Ac: { unit: UNITS.mm2, value: ({ Ac }) => Ac, clause: CLAUSES.centredLoad },
    side: { unit: UNITS.mm, value: ({ Ac }) => Math.sqrt(Ac) },
    AsMin: { unit: UNITS.mm2, value: ({ AsMin }) => AsMin, clause: CLAUSES.columnSteel },
  },
  descriptions: COLUMN_QUANTITIES,
});
