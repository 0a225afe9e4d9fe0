import { type FWorksheet, RefRangeService } from "@univerjs/preset-sheets-core";
import { CommandType, ICommandService, type IMutationInfo } from "@univerjs/presets";
import type { Area, Chart } from "../../src/sheets/plan";
import { areaOf, rangeOf } from "./cells";
import { mutate } from "./history";
import type { Spreadsheet } from "./univer";

interface Visibility {
  readonly ids: readonly number[];
  readonly shown: boolean;
}

const SHOW_CHARTS = "rc.mutation.show-charts";
const NO_CELLS = { rows: 0, columns: 0 };

/** Univer's open edition has no charts, so the workbook's are kept here. They take part in Undo. */
export class Charts {
  private readonly all: { readonly sheetId: string; readonly chart: Chart; shown: boolean }[] = [];

  constructor(private readonly spreadsheet: Spreadsheet) {
    spreadsheet.injector.get(ICommandService).registerCommand({
      id: SHOW_CHARTS,
      type: CommandType.MUTATION,
      handler: (_, { ids, shown }: Visibility) => {
        for (const id of ids) this.all[id].shown = shown;
        return true;
      },
    });
  }

  on(sheet: FWorksheet): Chart[] {
    const here = this.all.filter(({ sheetId, shown }) => shown && sheetId === sheet.getSheetId());
    return here.map(({ chart }) => chart).filter(({ area }) => area.rows > 0);
  }

  add(sheet: FWorksheet, charts: readonly Chart[]): void {
    const ids = charts.map((chart) => {
      const series = chart.series.map((one) => ({ ...one, x: this.live(sheet, one.x), y: this.live(sheet, one.y) }));
      const live = { ...chart, series, area: this.live(sheet, chart.area) };
      return this.all.push({ sheetId: sheet.getSheetId(), chart: live, shown: false }) - 1;
    });
    const showing = (shown: boolean): IMutationInfo<Visibility> => ({ id: SHOW_CHARTS, params: { ids, shown } });
    mutate(this.spreadsheet, showing(true), showing(false));
  }

  /** An area that follows its cells when rows or columns are inserted or deleted. */
  private live(sheet: FWorksheet, area: Area): Area {
    const { injector, workbook } = this.spreadsheet;
    const live = { ...area };
    injector
      .get(RefRangeService)
      .watchRange(workbook.getId(), sheet.getSheetId(), rangeOf(sheet, area).getRange(), (_, moved) => {
        Object.assign(live, moved ? areaOf(moved) : NO_CELLS);
      });
    return live;
  }
}
