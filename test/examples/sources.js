/** The publications behind the worked examples. */
export const SOURCES = {
  beamBending: "Course notes: a beam in bending, NTC 2008",
  beamCracking: "Course notes: cracking of a beam, NTC 2008",
  frameDesign: "Course notes: a two-span frame from loads to footings",
  domains: "A. Ghersi, slides on axial force with bending",
};
