// The program as the page sees it, with no pointers. Every call returns at once, and none may be
// made from inside one of the page's own functions, which are:
//
//   wake()                 a task has ended, so a frame is due
//   store(path, bytes)     keep this file, or forget it if `bytes` is null; false if that failed
//   download(name, bytes)  a file was saved for the user
//   showCode(code)         show a hand-in's code, ready to copy
//   pick()                 let the user choose a file, and then `open` it
//   fail(message)          the program has ended, and from now on its calls do nothing
async function loadPebbles(page) {
  const HOME = '/home/player';
  const DOCUMENTS = `${HOME}/documents`;
  const CELL_BYTES = 16;
  const CELL_TEXT_BYTES = 10;
  const BUTTON_WORDS = 5;

  const decoder = new TextDecoder();
  let hasFailed = false;
  let frame = null;
  let openedCount = 0;

  function fail(message) {
    if (!hasFailed) {
      hasFailed = true;
      page.fail(message);
    }
  }

  function guarded(action) {
    try {
      return hasFailed ? undefined : action();
    } catch (error) {
      fail(`Pebbles has stopped because of a fault: ${error.message}.`);
      return undefined;
    }
  }

  async function compile() {
    const text = atob(PEBBLES_MODULE);
    const packed = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) {
      packed[i] = text.charCodeAt(i);
    }
    const stream = new Response(packed).body.pipeThrough(new DecompressionStream('gzip'));
    return WebAssembly.compile(await new Response(stream).arrayBuffer());
  }

  const compiled = await compile();
  const module = await new Promise((resolve, reject) => {
    const instantiateWasm = (imports, receive) => {
      WebAssembly.instantiate(compiled, imports).then(receive).catch(reject);
      return {};
    };
    instantiatePebbles({ instantiateWasm }).then(resolve, reject);
  });
  const { FS } = module;
  const tasks = new PebblesTasks(module, guarded);

  function newString(text) {
    const bytes = new TextEncoder().encode(`${text}\0`);
    const pointer = module._malloc(bytes.length);
    if (!pointer) {
      throw new Error('there is no memory left');
    }
    module.HEAPU8.set(bytes, pointer);
    return pointer;
  }

  function withStrings(texts, action) {
    const pointers = texts.map(newString);
    const result = action(...pointers);
    pointers.forEach((pointer) => module._free(pointer));
    return result;
  }

  function put(path, bytes) {
    FS.mkdirTree(path.slice(0, path.lastIndexOf('/')));
    FS.writeFile(path, bytes);
  }

  // Each file gets a folder of its own and stays there, because a pack is read again later.
  function putOpened(name, bytes) {
    const safeName = name.replace(/[/\0]/g, '_').replace(/^\.{0,2}$/, 'file');
    const path = `/opened/${++openedCount}/${safeName}`;
    put(path, bytes);
    return path;
  }

  function cellText(bytes, at) {
    if (bytes[at] !== 0 && bytes[at + 1] === 0) {
      return String.fromCharCode(bytes[at]);
    }
    const text = bytes.subarray(at, at + CELL_TEXT_BYTES);
    return decoder.decode(text.subarray(0, text.indexOf(0)));
  }

  function show(cells, buttons, buttonCount, wantsHover, wantsText, wantsDrags, delay) {
    const { HEAPU8, HEAP16, HEAP32 } = module;
    const count = frame.columns * frame.rows;
    Object.assign(frame, {
      running: true,
      delay: delay * 1000,
      wantsHover: Boolean(wantsHover),
      wantsText: Boolean(wantsText),
      wantsDrags: Boolean(wantsDrags),
      buttons: [],
      text: new Array(count),
      ink: new Int16Array(count),
      paper: new Int16Array(count),
      flags: new Uint8Array(count),
    });
    for (let i = 0, at = cells; i < count; i++, at += CELL_BYTES) {
      const style = at + CELL_TEXT_BYTES;
      frame.text[i] = cellText(HEAPU8, at);
      frame.ink[i] = HEAP16[style / 2];
      frame.paper[i] = HEAP16[style / 2 + 1];
      frame.flags[i] = HEAPU8[style + 4];
    }
    for (let i = 0, at = buttons / 4; i < buttonCount; i++, at += BUTTON_WORDS) {
      const [x, y, width, height, key] = HEAP32.subarray(at, at + BUTTON_WORDS);
      frame.buttons.push({ x, y, width, height, key });
    }
  }

  module.host = {
    tasks,
    show,
    fail,
    wake: () => page.wake(),
    pickFile: () => page.pick(),
    offerCode: (code) => page.showCode(code),
    offerFile: (path) => page.download(path.split('/').pop(), FS.readFile(path)),
    keep: (path) =>
      !path.startsWith(`${HOME}/`) ||
      page.store(path, FS.analyzePath(path).exists ? FS.readFile(path) : null) !== false,
  };
  FS.mkdirTree(DOCUMENTS);
  withStrings(['/data', HOME, '/cache', DOCUMENTS], module._web_prepare);

  const open = (source) => withStrings([source], module._web_open);
  const calls = {
    // Puts back a file that `store` was given, or takes it away if `bytes` is null. `seconds` since
    // 1970 is when it was written. A file that no longer fits among the others is left out.
    // False if the file is in use here: two tabs must not add their moves to one saved game.
    restore(path, bytes, seconds) {
      const lock = path.replace(/\.\w+$/, '.lock');
      if (FS.streams.some((stream) => stream?.path === lock)) {
        return false;
      }
      try {
        if (bytes) {
          put(path, bytes);
          FS.utime(path, seconds * 1000, seconds * 1000);
        } else {
          FS.unlink(path);
        }
      } catch (error) {
        if (!(error instanceof FS.ErrnoError)) {
          throw error;
        }
      }
      return true;
    },

    // `opening`, if it is given, is a file's `name` and `bytes`.
    start({ light, opening } = {}) {
      module._web_start(opening ? newString(putOpened(opening.name, opening.bytes)) : 0, light);
    },
    setLight: (light) => module._web_set_light(light),
    open: (name, bytes) => open(putOpened(name, bytes)),
    openCode: open,

    // The numbers are those of ui/event.h.
    event: (kind, key, x, y) => module._web_event(kind, key, x, y),

    // Ticks and draws. `show` lists what the frame holds; its `delay` is in milliseconds.
    frame(columns, rows) {
      frame = { columns, rows };
      module._web_frame(columns, rows);
      frame.theme = module.UTF8ToString(module._web_theme());
      return frame;
    },
    colour: (number) => module._web_colour(number),
    isBusy: () => tasks.queue.length > 0,

    timeVerdict: (source, repeats = 1) =>
      withStrings([source, ''], (name, answer) => {
        const seconds = module._web_time_verdict(name, repeats, answer);
        const verdict = module.HEAPU8[answer] ? 'reachable' : 'unreachable';
        return seconds < 0 ? null : { milliseconds: seconds * 1000, verdict };
      }),
  };

  const guard = ([name, call]) => [name, (...values) => guarded(() => call(...values))];
  return Object.fromEntries(Object.entries(calls).map(guard));
}
