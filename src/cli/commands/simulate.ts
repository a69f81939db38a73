import { type Command, InvalidArgumentError } from 'commander';
import { text } from '../../text';
import { jsonOption } from '../options';

const LARGEST_WAVE = 10;
const MOST_SESSIONS = 100;

function seed(given: string): number {
  if (!/^-?\d{1,15}$/.test(given)) throw new InvalidArgumentError(text.sessions.simulate.badSeed);
  return Number(given);
}

function count(given: string): number {
  const value = /^\d+$/.test(given) ? Number(given) : 0;
  if (value < 1 || value > MOST_SESSIONS)
    throw new InvalidArgumentError(text.sessions.simulate.badSessions(MOST_SESSIONS));
  return value;
}

const numberUpTo =
  (most: number, refusal: string) =>
  (given: string): number => {
    const value = Number(given.trim().replace(',', '.') || NaN);
    if (!(value >= 0 && value <= most)) throw new InvalidArgumentError(refusal);
    return value;
  };

export function addSimulate(program: Command): void {
  const words = text.sessions.simulate;
  program
    .command('simulate')
    .description(words.description)
    .option('--programme <name>', words.programme, 'school')
    .option('--seed <n>', words.seed, seed, 1)
    .option('--attention <share>', words.attention, numberUpTo(1, words.badAttention))
    .option('--wave <times>', words.wave, numberUpTo(LARGEST_WAVE, words.badWave(LARGEST_WAVE)))
    .option('--no-eeg', words.noEeg)
    .option('--sessions <n>', words.sessions, count)
    .option('--out <file.zip>', words.out)
    .addOption(jsonOption())
    .action(async (options) => (await import('../sessions/simulate')).simulate(options));
}
