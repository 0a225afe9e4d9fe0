/** From the mildest. DM96 calls them slightly, moderately and very aggressive. */
export const ENVIRONMENTS = ["ordinary", "aggressive", "very aggressive"] as const;

export type Environment = (typeof ENVIRONMENTS)[number];

/** NTC 2018 Table 4.1.III. */
const CLASSES_BY_ENVIRONMENT = {
  ordinary: ["X0", "XC1", "XC2", "XC3", "XF1"],
  aggressive: ["XC4", "XD1", "XS1", "XA1", "XA2", "XF2", "XF3"],
  "very aggressive": ["XD2", "XD3", "XS2", "XS3", "XA3", "XF4"],
} as const;

export type ExposureClass = (typeof CLASSES_BY_ENVIRONMENT)[Environment][number];

export const EXPOSURE_CLASSES = ENVIRONMENTS.flatMap<ExposureClass>((name) => CLASSES_BY_ENVIRONMENT[name]);

export interface Exposure {
  /** That of the harshest class, where classes were given. */
  readonly environment: Environment;
  /** One or more, as in XC4+XF1. Empty where only the environment was given: EC2's tables cannot be read with that. */
  readonly classes: readonly ExposureClass[];
}

export function exposureOfClasses(classes: readonly ExposureClass[]): Exposure {
  const met = ENVIRONMENTS.filter((name) => CLASSES_BY_ENVIRONMENT[name].some((member) => classes.includes(member)));
  return { environment: met[met.length - 1], classes };
}
