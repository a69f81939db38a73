/** Keeps the "USB stick" folders of several browser profiles in step, as OneDrive would, each time that it is called. */
export function cloudBetween(pages) {
  const cloud = new Map();
  const lastSeen = new Map(pages.map((page) => [page, new Set()]));

  /** Waits for a running exchange, makes the changes, and gives every file as base64. */
  const visit = (page, changes) =>
    page.evaluate(
      `navigator.locks.request('p300-classroom-exchange', async () => {
        const root = await (await navigator.storage.getDirectory()).getDirectoryHandle('USB stick', { create: true });
        for (const [path, content] of ${JSON.stringify(changes)}) {
          const names = path.split('/');
          let folder = root;
          for (const name of names.slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create: true });
          if (content === null) await folder.removeEntry(names.at(-1)).catch(() => {});
          else {
            const stream = await (await folder.getFileHandle(names.at(-1), { create: true })).createWritable();
            await stream.write(Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0)));
            await stream.close();
          }
        }
        const files = [];
        const waiting = [['', root]];
        for (const [path, handle] of waiting) {
          if (handle.kind === 'directory') for await (const [name, inner] of handle) waiting.push([path + '/' + name, inner]);
          else {
            const bytes = new Uint8Array(await (await handle.getFile()).arrayBuffer());
            files.push([path.slice(1), btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))]);
          }
        }
        return files;
      })`,
    );

  async function keepInStep() {
    for (const page of pages) {
      const files = new Map(await visit(page, []));
      for (const path of lastSeen.get(page)) if (!files.has(path)) cloud.delete(path);
      for (const [path, content] of files) if (!lastSeen.get(page).has(path)) cloud.set(path, content);
      lastSeen.set(page, new Set(files.keys()));
    }
    for (const page of pages) {
      const had = lastSeen.get(page);
      const gone = [...had].flatMap((path) => (cloud.has(path) ? [] : [[path, null]]));
      await visit(page, [...gone, ...[...cloud].filter(([path]) => !had.has(path))]);
      lastSeen.set(page, new Set(cloud.keys()));
    }
    return cloud;
  }
  return keepInStep;
}
