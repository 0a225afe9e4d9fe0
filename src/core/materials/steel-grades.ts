export interface SteelGrade {
  /** Left out for a bare strength. */
  readonly name?: string;
  readonly fyk: number;
  /** Tensile over yield strength. */
  readonly k: number;
  readonly epsUk: number;
  readonly epsUd: number;
  readonly ribbed: boolean;
  /** Allowable stress, MPa. */
  readonly sigmaAllow: number;
}

/** The greatest allowable stress of D.M. 14/2/1992, that of FeB44k, serves every later steel. */
const GREATEST_ALLOWABLE = 255;

function weldable(name: string | undefined, fyk: number, k: number, epsUk: number): SteelGrade {
  return { name, fyk, k, epsUk, epsUd: 0.9 * epsUk, ribbed: true, sigmaAllow: GREATEST_ALLOWABLE };
}

/** The old decrees stop steel at 10‰ and give no εuk: that of B450C sets the slope of the hardening branch. */
function historic(name: string, fyk: number, ftk: number, sigmaAllow: number, ribbed: boolean): SteelGrade {
  return { name, fyk, k: ftk / fyk, epsUk: 0.075, epsUd: 0.01, ribbed, sigmaAllow };
}

/** Strongest first. */
const FEB_GRADES = [
  historic("FeB44k", 430, 540, GREATEST_ALLOWABLE, true),
  historic("FeB38k", 375, 450, 215, true),
  historic("FeB32k", 315, 490, 155, false),
  historic("FeB22k", 215, 335, 115, false),
];

export const STEEL_GRADES: readonly SteelGrade[] = [
  weldable("B450C", 450, 1.15, 0.075),
  weldable("B450A", 450, 1.05, 0.025),
  weldable("B500A", 500, 1.05, 0.025),
  weldable("B500B", 500, 1.08, 0.05),
  weldable("B500C", 500, 1.15, 0.075),
  ...FEB_GRADES,
  historic("Aq42", 230, 420, 140, false),
  historic("Aq50", 270, 500, 160, false),
  historic("Aq60", 310, 600, 180, false),
];

/** A bare strength is ribbed and as ductile as B450C, with the allowable stress of the best FeB grade it reaches. */
export function steelOfStrength(fyk: number): SteelGrade {
  const grade = weldable(undefined, fyk, 1.15, 0.075);
  if (fyk >= FEB_GRADES[0].fyk) return grade;
  return { ...grade, sigmaAllow: FEB_GRADES.find((old) => fyk >= old.fyk)?.sigmaAllow ?? fyk / 2 };
}
