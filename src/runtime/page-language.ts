import { type Language, languageOf, loadLanguage, text } from '../text';
import { tryStorage } from './try-storage';

const KEY = 'p300-classroom-language';

/** Loads the stored choice, or else the first of the browser's languages that has a catalogue. */
export async function loadPageLanguage(): Promise<void> {
  const stored = tryStorage((storage) => storage.getItem(KEY));
  await loadLanguage([stored, ...navigator.languages].map(languageOf).find(Boolean));
  document.title = text.app.name;
  document.documentElement.lang = text.app.language;
}

/** Stores the choice and reloads in it. False where the browser stores nothing. */
export function chooseLanguage(language: Language): boolean {
  if (tryStorage((storage) => storage.setItem(KEY, language)) === null) return false;
  if (language !== text.app.language) location.reload();
  return true;
}

/** Reloads this window when another chooses a language. */
export const followLanguage = (): void => addEventListener('storage', ({ key }) => key === KEY && location.reload());

/** The page's language as the browser's region writes it, such as "en-GB" or "es-MX". */
export const regionalLanguage = (): string =>
  navigator.languages.find((tag) => languageOf(tag) === text.app.language) ?? text.app.language;
