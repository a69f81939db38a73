import type { Files } from '../../formats/backup/layout';

type Directory = FileSystemDirectoryHandle;

/** The parts of the File System Access API that only Chrome and Edge have. */
declare global {
  interface Window {
    showDirectoryPicker?(options: { id: string; mode: 'read' | 'readwrite' }): Promise<Directory>;
  }
  interface FileSystemDirectoryHandle {
    entries(): AsyncIterableIterator<[string, Directory | FileSystemFileHandle]>;
    queryPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
    requestPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
  }
}

/** `children/ID/child.json` is the deepest file of a backup. */
const DEEPEST = 2;

/** A write that was cut off leaves an empty file, which counts as none. */
export async function filesIn(directory: Directory, depth = DEEPEST): Promise<Files> {
  const files: Files = new Map();
  for await (const [name, handle] of directory.entries()) {
    if (handle.kind === 'file') {
      const file = await handle.getFile();
      if (file.size > 0) files.set(name, async () => new Uint8Array(await file.arrayBuffer()));
    } else if (depth > 0)
      for (const [path, read] of await filesIn(handle, depth - 1)) files.set(`${name}/${path}`, read);
  }
  return files;
}

async function placeOf(root: Directory, path: string): Promise<[Directory, string]> {
  const names = path.split('/');
  let directory = root;
  for (const name of names.slice(0, -1)) directory = await directory.getDirectoryHandle(name, { create: true });
  return [directory, names[names.length - 1]];
}

export async function writeTo(root: Directory, path: string, bytes: Uint8Array): Promise<void> {
  const [directory, name] = await placeOf(root, path);
  const stream = await (await directory.getFileHandle(name, { create: true })).createWritable();
  await stream.write(bytes as Uint8Array<ArrayBuffer>);
  await stream.close();
}

export async function removeFrom(root: Directory, path: string): Promise<void> {
  const [directory, name] = await placeOf(root, path);
  await directory.removeEntry(name, { recursive: true }).catch((error: Error) => {
    if (error.name !== 'NotFoundError') throw error;
  });
}
