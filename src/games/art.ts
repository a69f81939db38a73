/** Every picture that a slide may show, by its name in the Noto Emoji set. The build packs only these. */
export const PICTURES = [
  ...([
    'frog',
    'turtle',
    'crocodile',
    'sauropod',
    't-rex',
    'snake',
    'bug',
    'parrot',
    'dolphin',
    'fish',
    'bird',
    'jellyfish',
  ] as const),
  ...([
    'baby-chick',
    'cat-face',
    'fox',
    'tiger-face',
    'shrimp',
    'crab',
    'lobster',
    'lady-beetle',
    'flamingo',
    'pig-face',
  ] as const),
  ...([
    'squid',
    'octopus',
    'bear',
    'beaver',
    'owl',
    'bison',
    'hippopotamus',
    'hedgehog',
    'otter',
    'elephant',
    'koala',
  ] as const),
  ...(['mouse-face', 'shark', 'wolf', 'unicorn', 'panda', 'penguin', 'lion'] as const),
  ...([
    'pool-8-ball',
    'input-latin-letters',
    'green-circle',
    'milky-way',
    'speech-balloon',
    'sleeping-face',
    'star-struck',
    'yawning-face',
    'grinning-face',
    'neutral-face',
    'left-arrow',
    'right-arrow',
  ] as const),
  ...(['chair', 'door', 'thinking-face'] as const),
  ...(['national-park', 'sunrise', 'sunset', 'bridge-at-night', 'circus-tent'] as const),
  ...(['peacock', 'house-with-garden', 'locomotive', 'world-map'] as const),
  ...(['top-hat', 'crown', 'billed-cap', 'womans-hat', 'butterfly', 'honeybee', 'snail', 'spider'] as const),
  ...(['graduation-cap', 'balloon', 'soccer-ball', 'banana', 'carrot', 'key', 'teddy-bear'] as const),
  ...([
    'star',
    'glowing-star',
    'eyes',
    'backhand-index-pointing-up',
    'thumbs-up',
    'party-popper',
    'fire',
    'trophy',
  ] as const),
  ...([
    'artist-palette',
    'magnifying-glass-tilted-left',
    'wrapped-gift',
    'sparkles',
    'electric-plug',
    'waving-hand',
  ] as const),
  ...(['raising-hands', 'droplet', 'person-in-lotus-position', 'hourglass-not-done', 'chequered-flag'] as const),
  ...([
    'sunflower',
    'confetti-ball',
    'tropical-fish',
    'rocket',
    'cat',
    'robot',
    'ringed-planet',
    'rainbow',
    'telescope',
  ] as const),
] as const;
export type PictureName = (typeof PICTURES)[number];

/** What a present can hold: something to throw in free play. */
// biome-ignore format: a list of names
export const TOYS = [
  'soccer-ball', 'tennis', 'basketball', 'flying-disc', 'yo-yo', 'teddy-bear', 'kite', 'boomerang', 'volleyball', 'yarn',
  'baseball', 'rugby-football', 'ring-buoy', 'drum', 'bell', 'puzzle-piece', 'game-die', 'socks', 'softball', 'badminton',
  'mirror-ball', 'maracas', 'airplane', 'sailboat', 'locomotive', 'flying-saucer', 'racing-car', 'helicopter', 'gem-stone', 'trumpet',
] as const;
// biome-ignore format: a list of names
export const TREATS = [
  'red-apple', 'carrot', 'banana', 'strawberry', 'watermelon', 'ear-of-corn', 'grapes', 'pear', 'cherries', 'pineapple', 'peach', 'broccoli',
] as const;

/** The story's own pictures. Like a habitat's, each is a file that is fetched when it is needed. */
// biome-ignore format: a list of names
export const STORY_PICTURES = [
  ...TOYS, ...TREATS, 'zzz', 'red-heart', 'input-numbers', 'bubbles', 'thumbs-down', 'raised-back-of-hand', 'film-projector',
  'house', 'shushing-face', 'open-book', 'sports-medal', 'spouting-whale', 'cat',
];

/** One of those, or one that a habitat or the story lists, which is fetched when it is needed. */
export type AnyPicture = PictureName | (string & {});

/** Plain shapes that take any colour: SVG paths in a square of 100. */
export const SHAPES = {
  circle: 'M50 4a46 46 0 1 0 0.01 0z',
  bubble:
    'M50 1a49 49 0 1 0 0.01 0zM50 4a46 46 0 1 1-0.01 0zM14 38a38 38 0 0 1 22-23a2.5 2.5 0 0 1 2 4.5a33 33 0 0 0-19 20a2.5 2.5 0 0 1-5-1.5z',
  square: 'M10 10h80v80h-80z',
  triangle: 'M50 2L99 88H1z',
  heart: 'M50 94C-28 42 14-18 50 24C86-18 128 42 50 94z',
  star: 'M50 2l15 31l33 5l-24 24l6 34l-30-16l-30 16l6-34l-24-24l33-5z',
  T: 'M8 6h84v22h-31v66h-22v-66h-31z',
  X: 'M6 6h26l18 27l18-27h26l-31 44l31 44h-26l-18-27l-18 27h-26l31-44z',
  tick: 'M4 54l15-15l19 19l44-44l15 15l-59 59z',
  play: 'M24 8L94 50L24 92z',
  arrow: 'M4 36h44v-28l48 42l-48 42v-28h-44z',
  again: 'M50 14v-12l28 22l-28 22v-13a23 23 0 1 0 23 23h19a42 42 0 1 1-42-42z',
  enter: 'M2 62l34-28v18h40v-38h20v58h-60v18z',
  barred:
    'M50 1a49 49 0 1 0 0.01 0zM50 7a43 43 0 0 1 32.5 71.2l-60.7-60.7a43 43 0 0 1 28.2-10.5zM17.5 21.8l60.7 60.7a43 43 0 0 1-60.7-60.7z',
  pause: 'M18 10h23v80h-23zM59 10h23v80h-23z',
} as const;
export type ShapeName = keyof typeof SHAPES;
