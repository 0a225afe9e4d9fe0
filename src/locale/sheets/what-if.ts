import type { Text } from "../language";

export const WHAT_IF = {
  name: { en: "What-if grid", it: "Studio parametrico" },
  title: { en: "What-if grid: height against steel", it: "Studio parametrico: altezza e armatura" },
  summary: {
    en: "Utilisation and resistance of a rectangle for each height and bottom steel, each grid from one formula.",
    it: "Sfruttamento e resistenza di un rettangolo per ogni altezza e armatura, con una sola formula per griglia.",
  },
  exampleMember: { en: "Beam 30 cm wide", it: "Trave di base 30 cm" },
  fixed: { en: "What stays fixed", it: "Dati fissi" },
  MEd: { en: "Sagging moment MEd", it: "Momento positivo MEd" },
  ratios: {
    en: "Utilisation, by height h (mm) and bottom steel As (bars or mm²)",
    it: "Ed/Rd per altezza h (mm) e armatura inferiore As (barre o mm²)",
  },
  resistances: { en: "Resistance MRd (kNm) with NEd", it: "Momento resistente MRd (kNm) con NEd" },
  firstToPass: { en: "First steel that passes", it: "Prima armatura verificata" },
  nonePasses: { en: "✗ None passes", it: "✗ Nessuna" },
  sectionsPass: { en: " of the sections carry the load", it: " sezioni della griglia sono verificate" },
  noSectionPasses: {
    en: "✗ No section of the grid carries the load",
    it: "✗ Nessuna sezione della griglia è verificata",
  },
  chart: { en: "MRd for each column of the grid", it: "MRd per ogni colonna della griglia" },
  scope: {
    en: "N > 0 is compression; M > 0 stretches the bottom. ULS bending only: check the section that you choose in full.",
    it: "N > 0 di compressione; M > 0 tende le fibre inferiori. Solo flessione SLU: la sezione scelta va verificata per intero.",
  },
} as const satisfies Record<string, Text>;
