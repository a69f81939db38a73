import type { Tune } from '../tune';

const melody = `
  G5 - . E5 . G5 A5 G5 | A5 - . F5 . C5 - . | E5 - . C5 . E5 G5 E5 | D5 - - . . . . . |
  G5 - . E5 . G5 A5 G5 | C6 - . A5 . F5 - . | G5 - . D5 . G5 E5 D5 | C5 - - . . . . . |
  A5 A5 . C6 . A5 G5 F5 | G5 G5 . E5 . C5 - . | F5 F5 . A5 . F5 E5 D5 | D5 - G5 - B5 - . . |
  G5 - . E5 . G5 A5 G5 | C6 - . A5 . F5 - . | G5 - . D5 . G5 E5 D5 | C5 - - . . . . .`;

/** A skipping rhythm of 3 + 3 + 2 beats. */
export const tune: Tune = {
  barSeconds: 2.2,
  chords: 'C F C G  C F G C  F C Dm G  C F G C',
  parts: [
    ['pan flute', 0, melody],
    ['marimba', -4, '1 . 35 1 . 35 . 58', 4],
    ['kalimba', -11, '. . . . . . . . | . . . . . . . . | . . . . . . . . | . . . 8 5 3 5 8', 4],
    ['double bass', -4, '1 - . 3 - . 5 -', 2],
    ['drums', -11, 'conga shaker bongo conga shaker bongo conga shaker'],
  ],
};
