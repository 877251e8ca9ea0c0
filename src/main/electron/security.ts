import { ipcMain, protocol, session, type WebContents } from 'electron';
import { contentType, rendererFile, securityHeaders } from '../renderer-files';

// A scheme of our own, because a file:// page may read any file and cannot be sent headers.
const SCHEME = 'app';
const HOST = 'phreatic';

export const PAGE_URL = `${SCHEME}://${HOST}/index.html`;

/** Node gives a custom scheme no origin, so the parts are compared. */
function isOurs(url = ''): boolean {
  const parsed = URL.canParse(url) ? new URL(url) : null;
  return parsed?.protocol === `${SCHEME}:` && parsed.host === HOST;
}

async function respond({ url }: Request): Promise<Response> {
  const name = new URL(url).pathname.slice(1);
  const body = isOurs(url) ? await rendererFile(name) : null;
  if (!body) return new Response(null, { status: 404 });
  return new Response(body, { headers: { ...securityHeaders(), 'Content-Type': contentType(name) } });
}

/** The Copy buttons need this one, for text and for a PNG alike. It holds only during a user's gesture. */
const isPermitted = (permission: string, url?: string): boolean =>
  permission === 'clipboard-sanitized-write' && isOurs(url);

/** Must come before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** Must come after the app is ready. */
export function secureSession(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, allow, { requestingUrl }) =>
    allow(isPermitted(permission, requestingUrl)),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission, origin) => isPermitted(permission, origin));
  protocol.handle(SCHEME, respond);
}

export function confineContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
}

/** Answers a channel, but only for the top frame of our own page in this window. */
export function answer(contents: WebContents, channel: string, handler: (...args: unknown[]) => unknown): void {
  ipcMain.handle(channel, ({ sender, senderFrame }, ...args: unknown[]) => {
    if (sender !== contents || senderFrame?.parent !== null || !isOurs(senderFrame.url)) {
      throw new Error('Only the Phreatic window may call the host.');
    }
    return handler(...args);
  });
}
