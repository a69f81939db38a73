import { sum } from '../common/numbers';
import { blockMs } from './adaptation';
import { kindOf } from './kind';
import type { Programme } from './programme';

/** Rounds and breaks, without a new child's practice. No break follows the last block. */
export const estimatedMs = (programme: Programme): number =>
  kindOf(programme).aroundMs +
  sum(programme.blocks.map((block) => blockMs(programme, block))) +
  sum(programme.blocks.slice(0, -1).map(({ breakAfterSeconds }) => 1000 * breakAfterSeconds));
