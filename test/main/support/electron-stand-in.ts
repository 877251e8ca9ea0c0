// The part of Electron that the shell uses, with the rules of Electron's documentation made into errors.
// Touching anything else throws, so a new use of Electron has to be looked up and added here.
import { ok } from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { runInNewContext } from 'node:vm';
import type { BrowserWindowConstructorOptions, CustomScheme, Rectangle } from 'electron';
import { buildMenu, type Item } from './electron-menu';

type Listener = (...args: unknown[]) => unknown;

function strict<Api extends object>(name: string, api: Api): Api {
  return new Proxy(api, {
    get(target, key) {
      ok(key in target || typeof key === 'symbol' || key === 'then', `The stand-in has no ${name}.${String(key)}`);
      return Reflect.get(target, key);
    },
  });
}

function emitter(...known: string[]) {
  const events = new EventEmitter();
  const listen = (method: 'on' | 'once') => (name: string, listener: Listener) => {
    ok(known.includes(name), `The stand-in has no event ${name}`);
    events[method](name, listener);
  };
  return { on: listen('on'), once: listen('once'), emit: events.emit.bind(events) };
}

/** What contextBridge does: functions are proxied, and each typed array is cloned alone, with its whole buffer. */
function acrossBridge(value: unknown): unknown {
  if (typeof value === 'function') return (...args: unknown[]) => acrossBridge(value(...args.map(acrossBridge)));
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return structuredClone(value);
  if ('then' in value) return Promise.resolve(value).then(acrossBridge);
  if (Array.isArray(value)) return Array.from(value, acrossBridge);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, acrossBridge(item)]));
}

export interface Machine {
  isPackaged?: boolean;
  /** Another instance holds the lock. */
  isSecond?: boolean;
  userData: string;
  /** Work areas, the primary first. */
  screens?: Rectangle[];
}

const only = (what: string, ...platforms: string[]): void =>
  ok(platforms.includes(process.platform), `${what} is only for ${platforms}`);

export function createElectron(machine: Machine) {
  const { isPackaged = false, screens = [{ x: 0, y: 0, width: 1920, height: 1040 }] } = machine;
  const handlers = new Map<string, Listener>();
  const toPage = new EventEmitter();
  const state = {
    ready: false,
    sandboxed: false,
    shown: false,
    destroyed: false,
    quit: false,
    focused: false,
    minimized: false,
    maximized: false,
    edited: false,
    representedFile: '',
    appId: '',
    bounds: {} as Rectangle,
    /** What this instance would hand to the first. */
    handover: undefined as unknown,
    recentDocuments: [] as string[],
    /** Undefined is Electron's default menu. */
    menu: undefined as Item[] | null | undefined,
    popup: [] as Item[],
    /** The options of each dialog shown, and the answers that the user will give. */
    dialogs: [] as object[],
    answers: [] as object[],
    schemes: [] as CustomScheme[],
    options: {} as BrowserWindowConstructorOptions,
    frame: { url: '', parent: null as object | null },
    /** What the page sees as `window`. */
    page: {} as Record<string, unknown>,
    callbacks: {} as Record<'permissionRequest' | 'permissionCheck' | 'windowOpen', Listener>,
    fetch: (_request: Request): Promise<Response> => Promise.reject(new Error('The scheme has no handler')),
  };
  const beforeReady = (what: string): void => ok(!state.ready, `${what} must come before the app is ready`);
  const afterReady = (what: string): void => ok(state.ready, `${what} needs the app to be ready`);

  let becomeReady!: () => void;
  const ready = new Promise<void>((resolve) => (becomeReady = resolve)).then(() => void (state.ready = true));
  let settle!: { resolve(): void; reject(error: unknown): void };
  const loaded = new Promise<void>((resolve, reject) => (settle = { resolve, reject }));

  const windowEvents = emitter('ready-to-show', 'close', 'closed');
  const contents = strict('webContents', {
    ...emitter(
      'will-navigate',
      'will-attach-webview',
      'did-navigate',
      'render-process-gone',
      'unresponsive',
      'responsive',
      'context-menu',
    ),
    reload: () => load(state.frame.url),
    isDestroyed: () => state.destroyed,
    setWindowOpenHandler: (handler: Listener) => void (state.callbacks.windowOpen = handler),
    executeJavaScript: async () => 0,
    send(channel: string, ...args: unknown[]) {
      ok(!state.destroyed, 'Object has been destroyed');
      toPage.emit(channel, { sender: 'ipcRenderer' }, ...structuredClone(args));
    },
  });

  async function invokeFrom(event: object, channel: string, ...args: unknown[]): Promise<unknown> {
    const handler = handlers.get(channel);
    ok(handler, `No handler registered for '${channel}'`);
    return structuredClone(await handler(event, ...structuredClone(args)));
  }

  /** A sandboxed preload is a plain script whose `require` gives Electron and next to nothing else. */
  function runPreload(path = ''): void {
    ok(isAbsolute(path), 'The preload path must be absolute');
    const electron = strict('electron', {
      contextBridge: strict('contextBridge', {
        exposeInMainWorld: (key: string, api: object) => void (state.page[key] = acrossBridge(api)),
      }),
      ipcRenderer: strict('ipcRenderer', {
        on: (channel: string, listener: Listener) => void toPage.on(channel, listener),
        invoke: (channel: string, ...args: unknown[]) =>
          invokeFrom({ sender: contents, senderFrame: state.frame }, channel, ...args).catch((error: unknown) => {
            throw new Error(`Error invoking remote method '${channel}': ${String(error)}`);
          }),
      }),
    });
    const modules: Record<string, unknown> = strict('require', { electron });
    runInNewContext(readFileSync(path, 'utf8'), { require: (name: string) => modules[name] });
  }

  async function load(url: string): Promise<void> {
    ok((await state.fetch(new Request(url))).ok, `Could not load ${url}`);
    state.frame.url = url;
    toPage.removeAllListeners();
    contents.emit('did-navigate');
    runPreload(state.options.webPreferences?.preload);
  }

  function destroy(): void {
    if (state.destroyed) return;
    state.destroyed = true;
    windowEvents.emit('closed');
    app.emit('window-all-closed');
  }

  /** As the close button does. */
  function close(): void {
    let isPrevented = false;
    windowEvents.emit('close', { preventDefault: () => (isPrevented = true) });
    if (!isPrevented) destroy();
  }

  const methods: Record<string, (...args: never[]) => unknown> = {
    close,
    destroy,
    show: () => void (state.shown = true),
    focus: () => void (state.focused = true),
    restore: () => void (state.minimized = false),
    maximize: () => void (state.maximized = state.shown = true),
    isMinimized: () => state.minimized,
    isMaximized: () => state.maximized,
    getNormalBounds: () => state.bounds,
    setDocumentEdited(edited: boolean) {
      only('setDocumentEdited', 'darwin');
      state.edited = edited;
    },
    setRepresentedFilename(path: string) {
      only('setRepresentedFilename', 'darwin');
      ok(typeof path === 'string', 'The file name must be a string');
      state.representedFile = path;
    },
    async loadURL(url: string) {
      await load(url);
      ok(!state.shown, 'A window shown before ready-to-show flashes');
      windowEvents.emit('ready-to-show');
      settle.resolve();
    },
  };
  const whileAlive = Object.entries(methods).map(([name, method]) => [
    name,
    (...args: never[]) => {
      ok(!state.destroyed, 'Object has been destroyed');
      return method(...args);
    },
  ]);
  const window = strict('BrowserWindow', {
    ...windowEvents,
    ...Object.fromEntries(whileAlive),
    webContents: contents,
    isDestroyed: () => state.destroyed,
  });

  function BrowserWindow(options: BrowserWindowConstructorOptions) {
    afterReady('BrowserWindow');
    const { x, y, width, height, icon } = options;
    ok([x, y, width, height].every(Number.isInteger), 'Bounds must be integers');
    if (icon) ok(readFileSync(String(icon), 'latin1').startsWith('\x89PNG'), 'The icon must be a PNG file');
    state.options = options;
    state.bounds = { x, y, width, height } as Rectangle;
    app.emit('web-contents-created', {}, contents);
    return window;
  }

  async function showDialog(parent: unknown, options: { filters?: { extensions: string[] }[] }): Promise<object> {
    ok(parent === window, 'A dialog is modal only if it is given its window');
    const extensions = options.filters?.flatMap((filter) => filter.extensions) ?? [];
    ok(
      extensions.every((extension) => /^(\w+|\*)$/.test(extension)),
      'Extensions have no dots or wildcards',
    );
    state.dialogs.push(options);
    ok(state.answers.length > 0, 'No dialog was expected');
    return state.answers.shift()!;
  }

  const app = strict('app', {
    ...emitter('window-all-closed', 'second-instance', 'open-file', 'web-contents-created'),
    isPackaged,
    whenReady: () => ready,
    enableSandbox() {
      beforeReady('enableSandbox');
      state.sandboxed = true;
    },
    requestSingleInstanceLock(data: object) {
      state.handover = JSON.parse(JSON.stringify(data));
      return !machine.isSecond;
    },
    getPath(name: string) {
      ok(name === 'userData', `The stand-in has no path ${name}`);
      return machine.userData;
    },
    addRecentDocument(path: string) {
      only('addRecentDocument', 'darwin', 'win32');
      state.recentDocuments.push(path);
    },
    setAppUserModelId(id: string) {
      only('setAppUserModelId', 'win32');
      state.appId = id;
    },
    quit() {
      state.quit = true;
      settle.resolve();
    },
    exit: () => void (state.quit = true),
  });

  function displays() {
    afterReady('screen');
    return screens.map((workArea) => ({ workArea }));
  }

  const electron = {
    app,
    BrowserWindow,
    dialog: strict('dialog', {
      showErrorBox: (_title: string, text: string) => settle.reject(new Error(text)),
      showOpenDialog: showDialog,
      showSaveDialog: showDialog,
      showMessageBox: showDialog,
    }),
    Menu: strict('Menu', {
      buildFromTemplate(template: Item[]) {
        afterReady('Menu.buildFromTemplate');
        const items = buildMenu(template);
        return strict('menu', { items, popup: () => void (state.popup = items) });
      },
      setApplicationMenu(menu: { items: Item[] } | null) {
        ok(menu === null || menu.items.every(({ submenu, role }) => submenu || role), 'The menu bar holds only menus');
        state.menu = menu && menu.items;
      },
    }),
    nativeTheme: strict('nativeTheme', Object.seal({ themeSource: 'system' })),
    screen: strict('screen', { getPrimaryDisplay: () => displays()[0], getAllDisplays: () => displays().reverse() }),
    ipcMain: strict('ipcMain', {
      handle(channel: string, handler: Listener) {
        ok(!handlers.has(channel), `Attempted to register a second handler for '${channel}'`);
        handlers.set(channel, handler);
      },
    }),
    protocol: strict('protocol', {
      registerSchemesAsPrivileged(schemes: CustomScheme[]) {
        beforeReady('registerSchemesAsPrivileged');
        state.schemes = schemes;
      },
      handle(name: string, handler: typeof state.fetch) {
        afterReady('protocol.handle');
        const standard = state.schemes.some(({ scheme, privileges }) => scheme === name && privileges?.standard);
        ok(standard, 'Relative URLs resolve only in a standard scheme');
        state.fetch = handler;
      },
    }),
    session: strict('session', {
      get defaultSession() {
        afterReady('defaultSession');
        return strict('defaultSession', {
          setPermissionRequestHandler: (handler: Listener) => void (state.callbacks.permissionRequest = handler),
          setPermissionCheckHandler: (handler: Listener) => void (state.callbacks.permissionCheck = handler),
        });
      },
    }),
  };

  return { electron, state, contents, becomeReady, loaded, invokeFrom, close, destroy };
}
