import type { Lsl } from './lsl';

/** Each waits on one of Node's four threads for up to ten seconds. */
const MOST_OPENING = 2;

/** Bounds the work that pages can ask for. They share one search, and a stream asked for beyond the bound is not found. */
export function bounded(lsl: Lsl): Lsl {
  let search: ReturnType<Lsl['list']> | undefined;
  let opening = 0;
  return {
    ...lsl,
    list() {
      search ??= lsl.list().finally(() => {
        search = undefined;
      });
      return search;
    },
    async open(device) {
      if (opening >= MOST_OPENING) return null;
      opening++;
      try {
        return await lsl.open(device);
      } finally {
        opening--;
      }
    },
  };
}
