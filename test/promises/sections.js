/** Section texts whose meaning is on record: each shape, each way of placing bars, and each way of naming a grade. */
export const SAMPLE_SECTIONS = [
  "300x600 | bottom 4Ø20 at 40; top 2Ø16 at 40 | C25/30 | B450C",
  "30x60 cm | inf 2fi14+2fi20; sup 1Ø16 a 5 cm; parete 2Ø12 | Rck 300 | Fe B 44 k | code=DM96; gammaC=1,500",
  "300x600 | bottom 3Ø20 at 40; bottom 2Ø20 at 90 edge 40; sides 1Ø12 at 35 | 24.125 | 450",
  "1000x200 | bottom Ø12/150mm at 30; top 400 mm2 at 30 | C28/35 | B450A",
  "200x680 | sides Ø10/20; top 5Ø12/m | Rck 30 | Aq50",
  "60x80 mm | no bars | C25/30 | B450C",
  "400x400 | perimeter 6Ø16 at 40 | C25/30 | B450C",
  "300x680 | perimeter 4Ø20+4Ø16 at 40 | C25/30 | B450C",
  "circle 400 | circle 3Ø14+3Ø20 at 40 | C25/30 | B450C",
  "ring 800/500 | perimeter 5Ø16 at 50; circle 4Ø12 at 110 | C25/30 | B450C",
  "T 300x600 flange 900x150 | bottom 2Ø20 at 40; top 2Ø16 at 40 in web; top 2Ø12 at 40; sides 1Ø12 at 40 | C25/30 | B450C",
  "inverted T 300x600 flange 900x150 | bottom 3Ø20 at 40; top 2Ø16 at 40 | C25/30 | B450C",
  "L 300x600 flange 700x150 | perimeter 7Ø16 at 40 | C25/30 | B450C",
  "I 200x800 flange 600x150 flange 400x200 | bottom 2Ø20 at 40; top 2Ø12 at 40 | C25/30 | B450C",
  "box 600x800 wall 150x100 | bottom 4Ø20 at 200 edge 40; sides 1Ø12 at 40 | C25/30 | B450C",
  "polygon (0, 0) (500.125, 0) (100, 400) hole (120, 100) (200, 100) (130, 200) | 1Ø16 at (60, 40) (400, 40); 201.06 mm2 at (110, 330) | 30 | 450",
];
