import type { BackupMembers } from '../../formats/backup/layout';

type Directory = FileSystemDirectoryHandle;

/** The parts of the File System Access API that only Chrome and Edge have. */
declare global {
  interface Window {
    showDirectoryPicker?(options: { id: string; mode: 'read' | 'readwrite' }): Promise<Directory>;
  }
  interface FileSystemDirectoryHandle {
    entries(): AsyncIterableIterator<[string, Directory | FileSystemFileHandle]>;
    keys(): AsyncIterableIterator<string>;
    queryPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
    requestPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
  }
}

/** One directory of a shared folder. Any call may fail, as when a stick is pulled out. */
export interface Shelf {
  list(): Promise<string[]>;
  read(name: string): Promise<Uint8Array>;
  write(name: string, bytes: Uint8Array): Promise<void>;
  remove(name: string): Promise<void>;
}

/** The one folder that is written to, inside the chosen one. It holds a folder for each group, named by its id. */
const OUR_FOLDER = 'p300-classroom';

const bytesIn = async (handle: FileSystemFileHandle): Promise<Uint8Array> =>
  new Uint8Array(await (await handle.getFile()).arrayBuffer());

/** The adult may have chosen the outer folder, ours inside it, or the group's own. */
export async function shelfIn(chosen: Directory, groupId: string, ...inner: string[]): Promise<Shelf> {
  const outer = [OUR_FOLDER, groupId];
  let directory = chosen;
  for (const name of [...outer.slice(outer.indexOf(chosen.name) + 1), ...inner])
    directory = await directory.getDirectoryHandle(name, { create: true });
  return {
    async list() {
      const names: string[] = [];
      for await (const name of directory.keys()) names.push(name);
      return names;
    },
    read: async (name) => bytesIn(await directory.getFileHandle(name)),
    async write(name, bytes) {
      const stream = await (await directory.getFileHandle(name, { create: true })).createWritable();
      await stream.write(bytes as Uint8Array<ArrayBuffer>);
      await stream.close();
    },
    remove: (name) =>
      directory.removeEntry(name).catch((error: Error) => {
        if (error.name !== 'NotFoundError') throw error;
      }),
  };
}

/** The files down to a depth of folders. A write that was cut off leaves an empty file, which counts as none. */
export async function membersIn(directory: Directory, depth: number): Promise<BackupMembers> {
  const members: BackupMembers = new Map();
  for await (const [name, handle] of directory.entries()) {
    if (handle.kind === 'file') {
      const { size, lastModified } = await handle.getFile();
      if (size > 0) members.set(name, { read: () => bytesIn(handle), modified: lastModified });
    } else if (depth > 0)
      for (const [path, member] of await membersIn(handle, depth - 1)) members.set(`${name}/${path}`, member);
  }
  return members;
}

export const oursIn = (chosen: Directory): Promise<Directory> =>
  chosen.getDirectoryHandle(OUR_FOLDER).catch(() => chosen);
