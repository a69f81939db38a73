import type { Server, Socket } from 'node:net';

const MOST_CONNECTIONS = 64;

/**
 * Bounds a server's connections without turning a newcomer away, who may be the headset. Room is made by ending the
 * oldest connection of the device that holds the most. One that `isKept` is never ended.
 */
export function boundConnections(server: Server, isKept: (socket: Socket) => boolean): void {
  const open = new Set<Socket>();
  server.on('connection', (socket) => {
    open.add(socket);
    socket.on('close', () => open.delete(socket));
    if (open.size <= MOST_CONNECTIONS) return;
    const others = [...open].filter((other) => !isKept(other));
    const heldBy = ({ remoteAddress }: Socket): number =>
      others.filter((other) => other.remoteAddress === remoteAddress).length;
    const ended = others.reduce((oldest, other) => (heldBy(other) > heldBy(oldest) ? other : oldest));
    open.delete(ended);
    ended.destroy();
  });
}
