import type { RequestListener } from 'node:http';
import sirv from 'sirv';
import { CONTENT_POLICY } from '../common/content-policy';

/** sirv misreads or throws on any other range. A server may answer those with the whole file (RFC 9110, 14.2). */
function isPlainRange(range = ''): boolean {
  const [, from, to] = /^bytes=(\d{1,15})-([1-9]\d{0,14})?$/.exec(range) ?? [];
  return from !== undefined && Number(from) <= Number(to ?? Infinity);
}

/** Serves the built app in a folder, under its content policy. */
export function appFiles(folder: string): RequestListener {
  const files = sirv(folder, {
    etag: true,
    gzip: true,
    brotli: true,
    setHeaders(response) {
      response.setHeader('Content-Security-Policy', CONTENT_POLICY);
      response.setHeader('X-Content-Type-Options', 'nosniff');
      response.setHeader('Cache-Control', 'no-cache');
    },
  });
  return (request, response) => {
    if (!isPlainRange(request.headers.range)) delete request.headers.range;
    // sirv neither hears of a file that cannot be read, nor closes one when its reader leaves.
    response.on('pipe', (file) => {
      file.on('error', () => response.destroy());
      response.on('close', () => file.destroy());
    });
    files(request, response);
  };
}
