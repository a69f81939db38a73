import { kindOf } from '../../../session/kind';
import { estimatedMs } from '../../../session/length';
import type { Programme } from '../../../session/programme';
import { text } from '../../../text';

const LONG_MS = 30 * 60_000;

/** What can be played, but is probably not what the clinician meant. Remarks on single settings are in `remarks`. */
export const adviceOn = (programme: Programme): string[] => [
  ...(kindOf(programme).forVisitors ? [text.editor.advice.simulatedOnly] : []),
  ...(estimatedMs(programme) > LONG_MS ? [text.editor.advice.long] : []),
];
