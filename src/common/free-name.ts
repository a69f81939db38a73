/** In letters. */
export const LONGEST = { nickname: 24, programme: 60 };

export const isTaken = (name: string, taken: string[]): boolean =>
  taken.some((other) => other.localeCompare(name.trim(), undefined, { sensitivity: 'accent' }) === 0);

/** The name itself, or else the name with a number after it, in at most `longest` letters. */
export function freeName(name: string, taken: string[], longest: number): string {
  for (let number = 1; ; number++) {
    const ending = number > 1 ? ` ${number}` : '';
    const candidate = name.slice(0, longest - ending.length) + ending;
    if (!isTaken(candidate, taken)) return candidate;
  }
}
