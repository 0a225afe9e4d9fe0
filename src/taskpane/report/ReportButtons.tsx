import { Button, Textarea } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { COMMON } from "../../locale/pane/common";
import { FORM_WORDS } from "../../locale/pane/section";
import { VIEW_WORDS as WORDS } from "../../locale/report/view";
import { useLook } from "../context";
import { Buttons, Hint } from "../ui/layout";
import { type Outcome, useActions } from "../ui/workbook-actions";
import type { WorkbookPort } from "../workbook/port";
import { answerCopy, type Clipping, copy } from "./clipboard";
import type { Order } from "./products";

/** Time for the browser to fetch a file from its address, in ms. */
const DOWNLOAD_TIME = 60_000;

function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME);
}

/** Shows the plain text, selected. Copying from it gives the formatted report too. */
function CopyByHand({ clipping }: { clipping: Clipping }): ReactElement {
  const { t } = useLook();
  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    box.current?.focus();
    box.current?.select();
  }, [clipping]);
  return (
    <Textarea
      ref={box}
      size="small"
      readOnly
      rows={3}
      style={{ width: "100%", marginTop: 6 }}
      aria-label={t(WORDS.toCopy)}
      value={clipping["text/plain"]}
      onCopy={(event) => answerCopy(event, clipping)}
    />
  );
}

/** There is no `order` while a field is wrong. */
export function ReportButtons({ order, canDownload }: { order?: Order; canDownload: boolean }): ReactElement {
  const { t } = useLook();
  const { run, tell } = useActions();
  const [uncopied, setUncopied] = useState<{ order: Order; clipping: Clipping }>();

  const saveFile = async (order: Order): Promise<Outcome> => {
    const file = await (await import("./products")).fileOf(order);
    download(file);
    return { tone: "success", children: t(WORDS.downloaded, { name: file.name }) };
  };
  const copyText = async (order: Order): Promise<Outcome> => {
    const clipping = import("./products").then(({ clippingOf }) => clippingOf(order));
    const copied = await copy(clipping);
    setUncopied(copied ? undefined : { order, clipping: await clipping });
    return copied ? { tone: "success", children: t(WORDS.copied) } : { tone: "warning", children: t(WORDS.copyByHand) };
  };
  const addSheet = async (order: Order, workbook: WorkbookPort): Promise<Outcome> => {
    const sheet = await workbook.addSheet((await import("./products")).sheetOf(order));
    return { tone: "success", children: t(COMMON.onNewSheet, { sheet }) };
  };
  const makers = [
    ...(canDownload ? [[WORDS.word, saveFile] as const] : []),
    [WORDS.copy, copyText],
    [WORDS.sheet, addSheet],
  ] as const;
  return (
    <>
      <Buttons>
        {!canDownload && <Hint>{t(WORDS.noDownloads)}</Hint>}
        {makers.map(([label, make], i) => (
          <Button
            key={label.en}
            size="small"
            appearance={i === 0 ? "primary" : "secondary"}
            onClick={() =>
              order
                ? run((workbook) => make(order, workbook))
                : tell({ tone: "error", children: t(FORM_WORDS.mendSectionFirst) })
            }
          >
            {t(label)}
          </Button>
        ))}
      </Buttons>
      {uncopied && uncopied.order === order && <CopyByHand clipping={uncopied.clipping} />}
    </>
  );
}
