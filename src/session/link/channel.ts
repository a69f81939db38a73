import { z } from 'zod';

/** How far one end has got. The ends swap these several times a second. */
export const progressSchema = z.object({
  sent: z.int().min(0),
  received: z.int().min(0),
  /** This end knows of messages that never came. */
  missing: z.boolean(),
});
type Delivered = z.infer<typeof progressSchema>;

const MOST_RESENT = 200;

/** One end of a line that delivers each message once and in order, over a transport that may lose any of them. */
export class Channel<Body> {
  private unconfirmed: { number: number; body: Body }[] = [];
  private sent = 0;
  private received = 0;
  private sentByPeer = 0;

  constructor(private readonly transmit: (number: number, body: Body) => void) {}

  get progress(): Delivered {
    return { sent: this.sent, received: this.received, missing: this.sentByPeer > this.received };
  }

  send(body: Body): void {
    const number = this.sent++;
    this.unconfirmed.push({ number, body });
    this.transmit(number, body);
  }

  /** Whether this is the message that is due. Any other is a repeat, or will come again after the gap before it. */
  accept(number: number): boolean {
    if (number !== this.received) return false;
    this.received++;
    return true;
  }

  hear(peer: Delivered): void {
    this.sentByPeer = peer.sent;
    this.unconfirmed = this.unconfirmed.filter(({ number }) => number >= peer.received);
    if (peer.missing)
      for (const { number, body } of this.unconfirmed.slice(0, MOST_RESENT)) this.transmit(number, body);
  }
}
