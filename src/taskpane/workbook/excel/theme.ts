/** By the brightness of Office's background; by the system's setting where Office does not tell. */
export function isDarkTheme(): boolean {
  const background = Office.context.officeTheme?.bodyBackgroundColor ?? "";
  const channels = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(background)?.slice(1);
  if (!channels) return matchMedia("(prefers-color-scheme: dark)").matches;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) / 3 < 128;
}
