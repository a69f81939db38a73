import type { Step, Timed } from '../round';

/** A round of questions that have no right answer. */
export interface Survey extends Timed {
  kind: 'survey';
  items: (Step & { item: string })[];
}

declare module '../round' {
  interface RoundKinds {
    survey: Survey;
  }
}
