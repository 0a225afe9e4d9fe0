const MOST_REMEMBERED = 200;

/** A parser that keeps its latest readings, since a sheet repeats the same few texts. Readings must not be changed. */
export function remembered<T>(parse: (text: string) => T): (text: string) => T {
  const readings = new Map<string, T>();
  return (text) => {
    let reading = readings.get(text);
    if (reading === undefined) {
      reading = parse(text);
      if (readings.size >= MOST_REMEMBERED) readings.clear();
      readings.set(text, reading);
    }
    return reading;
  };
}
