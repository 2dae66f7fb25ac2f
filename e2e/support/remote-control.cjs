// Loaded into the editor's main process with `electron -r`. Playwright gives up on a page once its renderer has been
// killed, so the soak test sends its keys and questions through here.
const { app, BrowserWindow, clipboard } = require('electron');

// Otherwise the editor would take the application's folder for one to open.
process.argv.splice(process.argv.indexOf('-r'), 2);

const page = () => BrowserWindow.getAllWindows()[0].webContents;

const actions = {
  /** A page that dies meanwhile would never answer. */
  async evaluate(code) {
    const contents = page();
    if (contents.isCrashed() || contents.isLoadingMainFrame()) return undefined;
    const gone = Promise.withResolvers();
    const giveUp = () => gone.resolve();
    contents.on('render-process-gone', giveUp);
    try {
      return await Promise.race([contents.mainFrame.executeJavaScript(code), gone.promise]);
    } finally {
      contents.off('render-process-gone', giveUp);
    }
  },
  press(keyCode, modifiers = []) {
    const types = keyCode.length === 1 && modifiers.length === 0 ? ['keyDown', 'char', 'keyUp'] : ['keyDown', 'keyUp'];
    for (const type of types) page().sendInputEvent({ type, keyCode, modifiers });
  },
  /** Keys and scripts reach the page by different routes. This settles once all keys sent so far have arrived. */
  async keysArrived() {
    await actions.evaluate(`void (window.markerKey = new Promise((resolve) =>
      addEventListener('keydown', (event) => event.key === 'F20' && resolve(true), true)))`);
    actions.press('F20');
    return await actions.evaluate('window.markerKey');
  },
  clearClipboard: () => clipboard.clear(),
  readClipboard: () => clipboard.readText(),
  processes: () => app.getAppMetrics().map(({ pid, type }) => ({ pid, type })),
};

process.on('message', async ({ id, action, args }) => {
  try {
    process.send({ id, value: await actions[action](...args) });
  } catch (error) {
    process.send({ id, error: String(error) });
  }
});

// Its process group is its own, so nothing else would end it with a test that is interrupted.
process.on('disconnect', () => app.exit(1));
