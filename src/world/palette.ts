/** Every solid takes its colours from here, which is what makes the room look like one place. */
export const palette = {
  white: 0xfffaf0,
  cream: 0xfbebc8,
  sand: 0xecd3a2,
  paleWood: 0xe9bc7e,
  wood: 0xd39a5c,
  darkWood: 0x96603a,
  red: 0xe2574c,
  coral: 0xf58a6e,
  pink: 0xf5a3b5,
  orange: 0xf59a38,
  yellow: 0xfbd04b,
  lime: 0xa9d35f,
  green: 0x5cb265,
  darkGreen: 0x2f6b57,
  mint: 0x9fd8c0,
  teal: 0x35a8a5,
  sky: 0x9fd7f5,
  blue: 0x4a8fdb,
  navy: 0x34497a,
  purple: 0x9470cf,
  silver: 0xcfd4d9,
  grey: 0x8a919e,
  slate: 0x505868,
  ink: 0x2b2733,
} as const;

export const skins = { fair: 0xfbd5b8, peach: 0xf3bd94, olive: 0xdba271, brown: 0xb3764a, deep: 0x84543a } as const;

export const hairs = { black: 0x2e2530, brown: 0x5f3b28, auburn: 0x9c4526, ginger: 0xde7a32, blond: 0xedc463 } as const;

/** For rows of things: books, flags, coats. */
export const brights = [
  palette.red,
  palette.orange,
  palette.yellow,
  palette.green,
  palette.blue,
  palette.purple,
] as const;
