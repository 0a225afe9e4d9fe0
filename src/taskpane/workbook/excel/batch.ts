import { WorkbookError, workbookErrorOf, type WorkbookFault } from "../port";

const FAULTS: Readonly<Record<string, WorkbookFault>> = {
  InvalidOperationInCellEditMode: "editing",
  AccessDenied: "protected",
  RequestPayloadSizeLimitExceeded: "tooLarge",
  ResponsePayloadSizeLimitExceeded: "tooLarge",
  RangeExceedsLimit: "tooLarge",
  OperationCellsExceedLimit: "tooLarge",
};

function faultOf(error: unknown): WorkbookError {
  return workbookErrorOf(error, error instanceof OfficeExtension.Error ? FAULTS[error.code] : undefined);
}

type Work<T> = (context: Excel.RequestContext) => Promise<T>;

/** `Excel.run`, failing with a `WorkbookError`. */
export async function run<T>(work: Work<T>): Promise<T> {
  try {
    return await Excel.run(work);
  } catch (error) {
    throw faultOf(error);
  }
}

export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 250));

/** Whether the work was done. Not `delayForCellEdit`, which office.js drops on a host that lacks it. */
async function onceEditingEnds(work: Work<void>): Promise<boolean> {
  for (;;) {
    try {
      await run(work);
      return true;
    } catch (error) {
      if (faultOf(error).fault !== "editing") {
        console.warn(error);
        return false;
      }
    }
    await pause();
  }
}

/** Excel keeps the part of a batch that ran before an error, so a failure is taken back by hand. */
export async function allOrNothing<T>(where: string, write: Work<T>, takeBack: Work<void>): Promise<T> {
  try {
    return await run(write);
  } catch (error) {
    const { fault, detail } = faultOf(error);
    const undone = await onceEditingEnds(takeBack);
    throw new WorkbookError(fault, detail, undone ? undefined : where);
  }
}

/** For what some builds of Excel, or a computer with no printer, refuse. Whether it was done. */
export function ifPossible(queue: (context: Excel.RequestContext) => void): Promise<boolean> {
  return onceEditingEnds(async (context) => queue(context));
}

let lastWriting: Promise<unknown> = Promise.resolve();

/** One writing at a time: the second of two quick clicks must see what the first has written. */
export function inTurn<T>(writing: () => Promise<T>): Promise<T> {
  const result = lastWriting.then(writing);
  lastWriting = result.catch(() => undefined);
  return result;
}
