const METHODS = ["addSheet", "insertAt", "activeCell", "readSelection", "readComputed", "describe"];

/** The workbook port at `window[handle].port`, to call from a test. A refusal keeps its `fault` and `detail`. */
export function portIn(page, handle) {
  async function call(method, ...args) {
    const { value, refusal } = await page.evaluate(
      ([handle, method, args]) =>
        window[handle].port[method](...args).then(
          (value) => ({ value }),
          (error) => ({ refusal: { ...error, message: error.message } }),
        ),
      [handle, method, args],
    );
    if (refusal) throw Object.assign(new Error(), refusal);
    return value;
  }
  return Object.fromEntries(METHODS.map((method) => [method, (...args) => call(method, ...args)]));
}
