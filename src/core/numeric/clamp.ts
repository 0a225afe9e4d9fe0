export function clamp(value: number, least: number, most: number): number {
  const raised = value < least ? least : value;
  return raised > most ? most : raised;
}
