const TYPES = ["text/html", "text/plain"] as const;

export type Clipping = Readonly<Record<(typeof TYPES)[number], string>>;

/** Puts the clipping in place of what a copy event would have taken. */
export function answerCopy(event: Pick<ClipboardEvent, "clipboardData" | "preventDefault">, clipping: Clipping): void {
  for (const type of TYPES) event.clipboardData?.setData(type, clipping[type]);
  event.preventDefault();
}

function copyByCommand(clipping: Clipping): boolean {
  let answered = false;
  const answer = (event: ClipboardEvent): void => {
    answerCopy(event, clipping);
    answered = true;
  };
  document.addEventListener("copy", answer);
  const allowed = document.execCommand("copy");
  document.removeEventListener("copy", answer);
  return allowed && answered;
}

/** False where the host allows neither way. Call it within the click: Safari lets the content come later, but not the call. */
export async function copy(clipping: Promise<Clipping>): Promise<boolean> {
  try {
    const blobs = TYPES.map((type) => [type, clipping.then((texts) => new Blob([texts[type]], { type }))] as const);
    // A clipping that could not be made is reported once, below.
    for (const [, blob] of blobs) blob.catch(() => undefined);
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
    return true;
  } catch {
    // The frame that Excel on the web gives the pane may lack the permission.
    return copyByCommand(await clipping);
  }
}
