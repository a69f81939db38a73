import { es } from 'zod/locales';
import type { Catalogue } from '../en';
import { app } from './app';
import { checkUp } from './check-up';
import { childPage } from './child-page';
import { clinic } from './clinic';
import { commands } from './commands';
import { decoding } from './decoding';
import { distractions } from './distractions';
import { editor } from './editor';
import { equipment } from './equipment';
import { exchange } from './exchange';
import { files } from './files';
import { findings } from './findings';
import { fitting } from './fitting';
import { games } from './games';
import { habitats } from './habitats';
import { headset } from './headset';
import { live } from './live';
import { offline } from './offline';
import { outcomes } from './outcomes';
import { parents } from './parents';
import { programmes } from './programmes';
import { records } from './records';
import { replay } from './replay';
import { reports } from './reports';
import { results } from './results';
import { sessions } from './sessions';
import { signalReview } from './signal-review';
import { sound } from './sound';
import { story } from './story';
import { teacher } from './teacher';
import { tracking } from './tracking';

/** Zod's own messages. */
export const checks = es();

/** Model-translated from the English, and not reviewed by a native speaker. */
export const catalogue: Catalogue = {
  app,
  checkUp,
  childPage,
  clinic,
  commands,
  decoding,
  distractions,
  editor,
  equipment,
  exchange,
  files,
  findings,
  fitting,
  games,
  habitats,
  headset,
  live,
  offline,
  outcomes,
  parents,
  programmes,
  records,
  replay,
  reports,
  results,
  sessions,
  signalReview,
  sound,
  story,
  teacher,
  tracking,
};
