import { Button } from "@fluentui/react-components";
import { type ClipboardEvent, type ReactElement, useRef, useState } from "react";
import { TABLE_WORDS as WORDS } from "../../locale/pane/table";
import { gridOfBytes, gridOfText } from "../../notation/force-table/text";
import { cellAddress } from "../../sheets/kit/address";
import { useLook } from "../context";
import { LinesField } from "../ui/fields";
import { Buttons, Group, Hint } from "../ui/layout";
import { useActions } from "../ui/workbook-actions";
import type { Source } from "./reading";

const MOST_MEGABYTES = 20;

/** A paste leaves the box scrolled to its last cell, where nothing tells what the table is. */
function showHeadings({ target }: ClipboardEvent): void {
  setTimeout(() => (target as HTMLElement).scrollTo(0, 0));
}

export function SourceFields({ onSource }: { onSource: (source?: Source) => void }): ReactElement {
  const { t } = useLook();
  const { run } = useActions();
  const picker = useRef<HTMLInputElement>(null);
  const [pasted, setPasted] = useState("");

  const readSelection = (): void =>
    run(async (workbook) => {
      // A failure must not leave the last table to be taken for this one.
      onSource();
      const { values, ...place } = await workbook.readSelection();
      if (values.length < 2) return { tone: "error", children: t(WORDS.emptySelection) };
      const last = { row: place.row + values.length - 1, column: place.column + values[0].length - 1 };
      const name = `${place.sheet}!${cellAddress(place, "none")}:${cellAddress(last, "none")}`;
      onSource({ name, grid: () => values, firstRow: place.row + 1 });
      return undefined;
    });

  const readFile = (file: File): void =>
    run(async () => {
      onSource();
      if (file.size > MOST_MEGABYTES * 1e6)
        return { tone: "error", children: t(WORDS.fileTooLarge, { most: MOST_MEGABYTES }) };
      const bytes = new Uint8Array(await file.arrayBuffer());
      onSource({ name: file.name, grid: () => gridOfBytes(bytes), firstRow: 1 });
      return undefined;
    });

  const readPasted = (_: string, text: string): void => {
    setPasted(text);
    onSource(text.trim() === "" ? undefined : { name: t(WORDS.pasted), grid: () => gridOfText(text), firstRow: 1 });
  };

  return (
    <Group title={t(WORDS.source)}>
      <Hint>{t(WORDS.introduction)}</Hint>
      <Buttons>
        <Button size="small" onClick={readSelection}>
          {t(WORDS.fromSelection)}
        </Button>
        <Button size="small" onClick={() => picker.current?.click()}>
          {t(WORDS.fromFile)}
        </Button>
        <input
          ref={picker}
          hidden
          type="file"
          accept=".csv,.tsv,.txt,text/csv,text/plain"
          onChange={({ target }) => {
            if (target.files?.[0]) readFile(target.files[0]);
            // So that the same file, saved again, is read again.
            target.value = "";
          }}
        />
      </Buttons>
      <div onPaste={showHeadings}>
        <LinesField name="table" label={t(WORDS.paste)} rows={4} value={pasted} onEdit={readPasted} />
      </div>
    </Group>
  );
}
