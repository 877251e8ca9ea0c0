import { app, Menu, nativeTheme, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { TEXT_ROLES, type FrameDescription, type ShellRequest } from '../../model/shell';
import { CLOSE_CHANNEL, DESCRIBE_CHANNEL, REQUEST_CHANNEL } from './channels';
import { askToQuit } from './dialogs';
import { menuTemplate, textMenuTemplate } from './menu';
import { answer } from './security';

const text = z.string().max(1000);
const path = z.string().max(32_767);
const item = z.union([
  z.strictObject({ role: z.enum(TEXT_ROLES) }),
  z.strictObject({
    id: text,
    label: text,
    enabled: z.boolean(),
    checked: z.boolean().optional(),
    shortcut: z
      .string()
      .regex(/^((Mod|Alt|Shift)\+){0,3}(\w{1,12}|[!-~])$/)
      .optional(),
  }),
]);
const frameSchema: z.ZodType<FrameDescription> = z.strictObject({
  menus: z.array(z.strictObject({ name: text, groups: z.array(z.array(item).max(100)).max(50) })).max(20),
  recent: z.array(path).max(100),
  path: path.nullable(),
  edited: z.boolean(),
  theme: z.enum(['system', 'light', 'dark']),
});

export interface Frame {
  /** Kept until there is a page to hear it. */
  request(request: ShellRequest): void;
  /** The page has reloaded or crashed. */
  reset(): void;
}

/** The native menus, title bar and close button, which follow the page. */
export function attachFrame(window: BrowserWindow): Frame {
  const contents = window.webContents;
  /** Null while there is no page. */
  let shown: FrameDescription | null = null;
  let waiting: ShellRequest | null = null;
  let closing: 'no' | 'asked' | 'agreed' = 'no';
  let isHung = false;

  function request(next: ShellRequest): void {
    if (contents.isDestroyed()) return;
    if (shown) contents.send(REQUEST_CHANNEL, next);
    else if (next.kind === 'open') waiting = next;
  }

  /** A native menu gives the page no user gesture, without which it may neither copy nor open a file picker. */
  function chosen(next: ShellRequest): void {
    if (!contents.isDestroyed()) contents.executeJavaScript('0', true).catch(() => {});
    request(next);
  }

  function show(frame: FrameDescription): void {
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(frame, chosen)));
    nativeTheme.themeSource = frame.theme;
    if (process.platform === 'darwin') {
      window.setDocumentEdited(frame.edited);
      window.setRepresentedFilename(frame.path ?? '');
    }
    if (frame.path && frame.path !== shown?.path && process.platform !== 'linux') app.addRecentDocument(frame.path);
    shown = frame;
    if (waiting) request(waiting);
    waiting = null;
  }

  answer(contents, DESCRIBE_CHANNEL, (frame) => show(frameSchema.parse(frame)));
  answer(contents, CLOSE_CHANNEL, (mayClose) => {
    if (closing !== 'asked') return;
    closing = mayClose === true ? 'agreed' : 'no';
    if (closing === 'agreed') window.close();
  });

  window.on('close', (event) => {
    if (closing === 'agreed' || !shown) return;
    event.preventDefault();
    if (isHung) {
      void askToQuit(window, 'Phreatic is not responding.', 'Wait').then((quits) => quits && window.destroy());
    } else if (closing === 'no') {
      closing = 'asked';
      request({ kind: 'close' });
    }
  });
  contents.on('unresponsive', () => (isHung = true));
  contents.on('responsive', () => (isHung = false));
  contents.on('context-menu', (_event, { isEditable, editFlags }) => {
    if (isEditable) Menu.buildFromTemplate(textMenuTemplate(editFlags)).popup({ window });
  });

  return {
    request,
    reset() {
      shown = null;
      closing = 'no';
      isHung = false;
    },
  };
}
