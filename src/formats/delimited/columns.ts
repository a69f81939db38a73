import { text } from '../../text';
import { COUNTER, type Columns, NOT_EEG, sortColumns } from '../recorders/columns';
import { microvoltsIn, voltagesAmong } from '../signal/voltages';
import { SECONDS_IN } from './clock';
import type { Layout } from './layout';

const TIME =
  /^((lsl|unix|elapsed)[ _]?)?(t|times?|time[ _]?stamps?|seconds?|secs?|ms|date[ _]?time|zeit|tiempo|temps)$/i;
const CLASS = /^(labels?|trial[ _]?type|class|target)$/i;
const COUNT = /^(|#|n|no\.?|nr|id|row|index|unnamed: ?\d+|(sample|packet|package)s?[ _]?)$/i;

export interface Column {
  index: number;
  name: string;
  unit: string;
}

/** `Pz (mV)`, `Pz [mV]` and `Pz_mV` as a name and a unit. */
function splitUnit(heading: string): { name: string; unit: string } {
  const [, bare, bracketed] = /^(.{1,80}?)\s*[([]([^()[\]]{1,20})[)\]]$/.exec(heading) ?? [];
  if (bare) return { name: bare, unit: bracketed.trim() };
  const [, name, unit] = /^(.{1,80})[ _/]([^ _/]{1,20})$/.exec(heading) ?? [];
  const isUnit = name && (microvoltsIn(unit) !== undefined || SECONDS_IN.has(unit.toLowerCase()));
  return isUnit ? { name: name.trim(), unit } : { name: heading, unit: '' };
}

/** What each column holds. The recorder's own say comes first, and the rest is judged by the headings that people use. */
export function columnsOf(
  file: string,
  { names, units, numeric, recorder }: Layout,
  warnings: string[],
): Columns<Column> {
  const all = numeric.map((_, index) => {
    const heading = names[index] ?? `Ch${index + 1}`;
    const isBook = Object.values(recorder?.books ?? {}).some((pattern) => pattern.test(heading));
    const { name, unit } = splitUnit(heading);
    return { index, name: isBook ? heading : name, unit: unit || (units[index] ?? '') };
  });
  const sorted = sortColumns(all, recorder);
  const like = (pattern: RegExp): Column[] => sorted.measures.filter(({ name }) => pattern.test(name));
  const taken = [TIME, CLASS, COUNT, COUNTER].flatMap(like);
  const rest = sorted.measures.filter((column) => !taken.includes(column));
  const measures = rest.filter(({ index, name }) => numeric[index] && !NOT_EEG.test(name));
  const others = rest.filter((column) => !measures.includes(column)).map(({ name }) => name);
  if (others.length > 0) warnings.push(text.files.notVoltages(file, others));
  const { time = like(TIME).at(0), counter = like(COUNTER).at(0) } = sorted.books;
  return {
    ...sorted,
    measures: voltagesAmong(file, measures, warnings),
    events: [...sorted.events, ...(sorted.events.every(({ name }) => name === recorder?.unheaded) ? like(CLASS) : [])],
    books: { ...sorted.books, time, counter },
  };
}
