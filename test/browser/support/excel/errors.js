/** A refusal that Excel would give. */
export class HostError extends Error {
  constructor(code, message = code) {
    super(message);
    this.code = code;
  }
}

/** Something that the simulation was never taught. It fails the test. */
export class Unknown extends Error {
  constructor(what) {
    super(`The simulated Excel does not know ${what}`);
  }
}

export function requireArgument(condition) {
  if (!condition) throw new HostError("InvalidArgument");
}

export function found(item) {
  if (!item) throw new HostError("ItemNotFound");
  return item;
}
