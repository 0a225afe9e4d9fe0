const SECONDS_A_STEP = 2;

function isAbove(version: readonly number[], other: readonly number[]): boolean {
  const differing = version.findIndex((part, i) => part !== other[i]);
  return differing >= 0 && version[differing] > other[differing];
}

/**
 * A manifest version from the clock: 1, the year, the month and day, and the time of day. So it rises in a new folder,
 * on another computer and on going back to an older release. Each part fits in 16 bits.
 */
export function siteVersion(now: Date, previous?: string): string {
  const seconds = Math.floor(now.getTime() / 1000) % 86_400;
  const monthAndDay = (now.getUTCMonth() + 1) * 100 + now.getUTCDate();
  const version = [1, now.getUTCFullYear(), monthAndDay, Math.floor(seconds / SECONDS_A_STEP)];
  const last = previous?.split(".").map(Number);
  return (!last || isAbove(version, last) ? version : [...last.slice(0, 3), last[3] + 1]).join(".");
}
