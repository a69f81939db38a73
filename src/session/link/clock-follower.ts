import { mean, range, sum } from '../../common/numbers';

/** One round trip, in ms: `asked` and `heard` on this clock, and `answered` on the other. */
export interface Exchange {
  asked: number;
  answered: number;
  heard: number;
}

/** A limit on the other clock's lead, at a time on this one. */
interface Bound {
  time: number;
  lead: number;
}

/** The tightest bounds of one stretch of time. */
interface TightestBounds {
  began: number;
  upper: Bound;
  lower: Bound;
}

const STRETCH_MS = 1000;
const FEWEST_STRETCHES = 30;
const STRETCHES_KEPT = 240;
/** Quartz clocks differ by tens of parts in a million. */
const USUAL_DRIFT = 150e-6;
const DRIFTS = range(61).map((step) => (step - 30) * 10e-6);
/** About how much of a line's room is down to which packets happened to be quick. */
const LUCK_MS = 2;
/** Browsers round their clocks, so bounds may cross by this much without either clock having jumped. */
const ROUNDING_MS = 3;
const EXCHANGES_TO_SETTLE = 20;
/** In standard errors. About 2 is exact where the chance of a delay rises evenly from none at the least. */
const SLACK_ERRORS = 2;

/** The line of a given slope that lies midway between the bounds, and how much room it has. */
function lineThrough(stretches: TightestBounds[], drift: number, origin: number) {
  const level = ({ time, lead }: Bound): number => lead - drift * (time - origin);
  let [ceiling, floor] = [Infinity, -Infinity];
  for (const { upper, lower } of stretches) {
    ceiling = Math.min(ceiling, level(upper));
    floor = Math.max(floor, level(lower));
  }
  return { origin, drift, lead: (ceiling + floor) / 2, room: ceiling - floor };
}

/**
 * How far a way's quickest message is likely to lie above its least delay: far, where each stretch's quickest differ
 * widely and few stretches have passed. Left in, it would put a session's first minute off towards the slower way.
 */
function slackOf(quickest: number[]): number {
  const middle = mean(quickest);
  return SLACK_ERRORS * Math.sqrt(mean(quickest.map((delay) => (delay - middle) ** 2)) / quickest.length);
}

/**
 * The mean of the lines of every slope, each weighted by its room and by how usual its drift is. The roomiest line alone
 * rests on three packets, and swings about where quick ones are rare. `room` is the most that any line has.
 */
function likeliestLine(stretches: TightestBounds[], origin: number) {
  const lines = DRIFTS.map((drift) => lineThrough(stretches, drift, origin));
  const most = Math.max(...lines.map(({ room }) => room));
  const weights = lines.map(({ room, drift }) => Math.exp((room - most) / LUCK_MS - (drift / USUAL_DRIFT) ** 2 / 2));
  const meanOf = (part: 'drift' | 'lead'): number =>
    sum(lines.map((line, index) => line[part] * weights[index])) / sum(weights);
  const drift = meanOf('drift');
  const level = ({ time, lead }: Bound): number => lead - drift * (time - origin);
  const lopsided =
    slackOf(stretches.map(({ upper }) => level(upper))) - slackOf(stretches.map(({ lower }) => level(lower)));
  return { origin, drift, lead: meanOf('lead') - lopsided / 2, room: most };
}

/**
 * Follows another computer's clock, in offset and drift. No message arrives before it is sent, so each way of a round
 * trip bounds the offset from one side, and the quickest messages bound it tightly however slow the rest are.
 * A difference between the two ways' least delays cannot be seen: half of it remains as error.
 */
export class ClockFollower {
  private stretches: TightestBounds[] = [];
  private exchanges = 0;
  private line = { origin: 0, drift: 0, lead: 0, room: 0 };

  get settled(): boolean {
    return this.exchanges >= EXCHANGES_TO_SETTLE;
  }

  add(exchange: Exchange): void {
    const { asked, answered, heard } = exchange;
    const upper = { time: asked, lead: answered - asked };
    const lower = { time: heard, lead: answered - heard };
    const last = this.stretches.at(-1);
    this.exchanges++;
    if (!last || heard - last.began >= STRETCH_MS)
      this.stretches = [...this.stretches, { began: heard, upper, lower }].slice(-STRETCHES_KEPT);
    else if (upper.lead >= last.upper.lead && lower.lead <= last.lower.lead) return;
    else {
      if (upper.lead < last.upper.lead) last.upper = upper;
      if (lower.lead > last.lower.lead) last.lower = lower;
    }
    this.line = likeliestLine(this.stretches, heard);
    // On a quick link the bounds are tight enough to show that the drift itself has changed.
    while (this.line.room < -ROUNDING_MS && this.stretches.length > FEWEST_STRETCHES) {
      this.stretches = this.stretches.slice(this.stretches.length >> 1);
      this.line = likeliestLine(this.stretches, heard);
    }
    if (this.line.room >= -ROUNDING_MS) return;
    // No line fits, so a clock has jumped, as when a headset sleeps.
    this.stretches = [{ began: heard, upper, lower }];
    this.exchanges = 1;
    this.line = lineThrough(this.stretches, 0, heard);
  }

  /** What the other clock reads at a time on this one. */
  theirs(time: number): number {
    const { origin, drift, lead } = this.line;
    return time + lead + drift * (time - origin);
  }
}
