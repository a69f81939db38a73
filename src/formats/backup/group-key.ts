// A group's files are encrypted to its key, and the key with its passphrase, both in the age format (age-encryption.org/v1).
import { Decrypter, Encrypter, generateX25519Identity, identityToRecipient } from 'age-encryption';

export const SHORTEST_PASSPHRASE = 12;
/** The base-2 logarithm of scrypt's cost. It takes 128 MB, and about a second on a school's laptop. */
const WORK_FACTOR = 17;

export interface GroupKey {
  id: string;
  name: string;
  identity: string;
  /** The key file: all three of those, locked with the passphrase. */
  locked: Uint8Array;
}

/** Keyboards differ in how they make an accent, and a pasted phrase may bring a space. */
const tidied = (passphrase: string): string => passphrase.normalize('NFC').trim();

export async function newGroupKey(id: string, name: string, passphrase: string): Promise<GroupKey> {
  const identity = await generateX25519Identity();
  const encrypter = new Encrypter();
  encrypter.setScryptWorkFactor(WORK_FACTOR);
  encrypter.setPassphrase(tidied(passphrase));
  // With its name in a comment it is an ordinary identity file, which the `age` command can use too.
  return { id, name, identity, locked: await encrypter.encrypt(`# ${JSON.stringify({ id, name })}\n${identity}\n`) };
}

/** Null where the passphrase is wrong, or the file is damaged. */
export async function unlockedKey(locked: Uint8Array, passphrase: string): Promise<GroupKey | null> {
  const decrypter = new Decrypter();
  decrypter.addPassphrase(tidied(passphrase));
  try {
    const [comment, identity] = (await decrypter.decrypt(locked, 'text')).split('\n');
    const { id, name } = JSON.parse(comment.slice(1));
    return /^[\w-]+$/.test(id) ? { id, name: String(name), identity, locked } : null;
  } catch {
    return null;
  }
}

export async function sealed(bytes: Uint8Array, { identity }: GroupKey): Promise<Uint8Array> {
  const encrypter = new Encrypter();
  encrypter.addRecipient(await identityToRecipient(identity));
  return encrypter.encrypt(bytes);
}

/** Throws for a file that is cut short or changed in any way. */
export function unsealed(bytes: Uint8Array, { identity }: GroupKey): Promise<Uint8Array> {
  const decrypter = new Decrypter();
  decrypter.addIdentity(identity);
  return decrypter.decrypt(bytes);
}
