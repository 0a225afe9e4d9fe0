function officeBackground(): string {
  try {
    return Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    // On a host that has no theme to tell, even asking for it throws.
    return "";
  }
}

/** By the brightness of Office's background; by the system's setting where Office does not tell. */
export function isDarkTheme(): boolean {
  const channels = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(officeBackground())?.slice(1);
  if (!channels) return matchMedia("(prefers-color-scheme: dark)").matches;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) / 3 < 128;
}
