import svgs from 'virtual:pictures';
import { type AnyPicture, PICTURES, type PictureName } from '../../games/art';

export const FONT = 'Andika';
const TRIES = 3;
const RETRY_MS = 1000;

export const pictureUrl = (name: AnyPicture): string =>
  Object.hasOwn(svgs, name)
    ? `data:image/svg+xml,${encodeURIComponent(svgs[name as PictureName])}`
    : `./pictures/${name}.svg`;

const load = (name: AnyPicture): Promise<HTMLImageElement> =>
  new Promise((resolve, reject) => {
    const image = new Image();
    Object.assign(image, { onload: () => resolve(image), onerror: reject, src: pictureUrl(name) });
  });

/** Null while it is on its way. */
const images = new Map<AnyPicture, HTMLImageElement | null>();
let awaited = 0;

async function fetchPicture(name: AnyPicture, triesLeft: number): Promise<HTMLImageElement> {
  try {
    return await load(name);
  } catch {
    // A star in an animal's place is better than a game that waits for ever.
    if (triesLeft === 1) return load('star');
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    return fetchPicture(name, triesLeft - 1);
  }
}

/** A picture, or null until it has been fetched, which asking for it sets off. */
export function imageOf(name: AnyPicture): HTMLImageElement | null {
  if (!images.has(name)) {
    images.set(name, null);
    awaited++;
    void fetchPicture(name, TRIES).then((image) => {
      images.set(name, image);
      awaited--;
    });
  }
  return images.get(name) ?? null;
}

export const picturesAreIn = (): boolean => awaited === 0;

async function loadAll(): Promise<true> {
  const loaded = await Promise.all(PICTURES.map(async (name) => [name, await load(name)] as const));
  for (const [name, image] of loaded) images.set(name, image);
  await document.fonts.load(`700 1em ${FONT}`);
  return true;
}

let loading: Promise<true> | undefined;

/** Loads the font and the pictures that come with the page, once. True when they are in. */
export function loadPictures(): Promise<true> {
  loading ??= loadAll();
  return loading;
}
