import { classOf, plainLabel } from './labels';

const anyOf = (words: string): RegExp => new RegExp(` (${words.replaceAll(' ', '|')})s? `);
/** A label's words between spaces, whether it is `key_press`, `KeyPress` or `key/press`. */
const wordsOf = (label: string): string =>
  ` ${label.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').replace(/\P{L}+/gu, ' ')} `
    .toLowerCase()
    // "target with response" is a target.
    .replace(/ (with|without|no) \S+/g, '');

const RESPONSES = anyOf(
  'resp response respuesta answer reaction rt button botón key keyboard keypress press pressed released click',
);
const ENDINGS = anyOf('end ended stop stopped off offset finished complete completed done');
const STIMULI = anyOf('stim stimulus stimuli flash target nontarget standard oddball deviant');
/** These count only in a label that names no stimulus: `block start`, but not `flash start`. */
const REMARKS = anyOf(
  'start started begin pause paused resume resumed rest break baseline fixation instruction feedback hit miss correct incorrect ' +
    'comment status sync segment boundary bad impedance battery blink jaw eye artifact muse classifier',
);

/** BrainVision's responses are `R  1`. */
export const isResponse = (label: string): boolean => /^R *\d+$/.test(label) || RESPONSES.test(wordsOf(label));

function isAside(label: string): boolean {
  const words = wordsOf(label);
  return isResponse(label) || ENDINGS.test(words) || (REMARKS.test(words) && !STIMULI.test(words));
}

/**
 * The labels that may be stimuli, as free text does not say. Where one is a non-target, they are the targets and
 * non-targets. Where one is `stimulus`, they are those named like it. Otherwise they are all but responses and remarks.
 */
export function stimuliAmong(labels: string[]): Set<string> {
  if (labels.some((label) => classOf(label) === 'nontarget')) return new Set(labels.filter(classOf));
  const areTyped = labels.some((label) => /^stimulus($|\/)/i.test(label));
  const isTyped = (label: string): boolean => STIMULI.test(wordsOf(label)) || /^\d+$/.test(plainLabel(label));
  return new Set(labels.filter((label) => !isAside(label) && (!areTyped || isTyped(label))));
}
