import type { Child } from '../session/child/child';
import { AVATARS, comfortSchema, type Player } from '../session/player';
import type { Language } from '../text';

/** A child with the picture that is rarest among the others. */
export function newChild(nickname: string, language: Language, others: Pick<Player, 'avatar'>[]): Child {
  const uses = AVATARS.map((avatar) => others.filter((other) => other.avatar === avatar).length);
  const avatar = AVATARS[uses.indexOf(Math.min(...uses))];
  return {
    ...comfortSchema.parse({}),
    avatar,
    nickname,
    language,
    id: crypto.randomUUID(),
    noticeConfirmedAt: null,
  };
}
