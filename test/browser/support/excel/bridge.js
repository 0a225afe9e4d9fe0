/**
 * Runs in the page before office.js, and plays Excel for Windows through `window.external`.
 * The protocol is private to office.js 1.1.110. Batches go on to the test process, through `window.excelBatch`.
 */
export function installBridge({ locale, background, sets }) {
  const [RICH_API, CUSTOM_FUNCTION_EVENT, SUCCESS] = [93, 33, 0];
  const safeArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const handlers = {};

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "rc",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => locale,
    GetAppDataLocale: () => locale,
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetSolutionToken: () => "",
    GetSupportedMatrix: () => JSON.stringify(sets),
    GetSettings: () => ({ Read() {}, Write() {} }),
    ...(background !== null && { GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: background }) }),
  };

  window.external = {
    GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$disableLogging$3`,
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    RegisterEvent(id, target, handler, done) {
      handlers[id] = handler;
      setTimeout(() => done(safeArray([SUCCESS])));
    },
    UnregisterEvent: (id, target, done) => done(safeArray([SUCCESS])),
    async Execute(id, parameters, done) {
      if (id !== RICH_API) throw new Error(`The simulated Excel does not know the host method ${id}`);
      const { status, body } = await window.excelBatch(parameters[0][4]);
      done(safeArray(status ? [status] : [SUCCESS, safeArray([200, safeArray([]), body])]));
    },
  };

  window.excelBridge = {
    listening: () => CUSTOM_FUNCTION_EVENT in handlers,
    invoke(id, name, args) {
      const message = safeArray([1, 1000, "", JSON.stringify([id, name, args, "Sheet1!A1", 0]), ""]);
      handlers[CUSTOM_FUNCTION_EVENT](CUSTOM_FUNCTION_EVENT, safeArray([message]));
    },
  };
}
