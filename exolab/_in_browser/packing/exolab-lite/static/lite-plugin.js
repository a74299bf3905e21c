// What the book adds to JupyterLite. Like the extension for JupyterLab, it needs no Node.

import { tr } from "../../../../_web/language.js";

const TEXT = {
  runAll: tr("Run all"),
  download: tr("Download"),
  downloadHelp: tr("Save this notebook, and download it to keep or to hand in"),
  /** @type {(what: string, size: number) => string} */
  downloading: (what, size) => tr("Downloading {what} ({size} MB so far)…", { what, size }),
  /** @param {string} what */
  starting: (what) => tr("Starting {what}…", { what }),
  offline: tr("Python could not be downloaded. Check the network, and reload this page."),
  /** @param {string} name */
  newer: (name) =>
    tr("This is your own copy, just as you left it. The book has a newer version: see “{name}”.", {
      name,
    }),
  close: tr("OK"),
  stuck: tr(
    "In a browser, only a restart can stop code that is running. Your code is kept, but " +
      "Python forgets its values, so run the earlier cells again afterwards.",
  ),
  restart: tr("Restart Python"),
  wait: tr("Let it run"),
};
const STYLE = `.exolab-notice { position: fixed; z-index: 1000; right: 1em; bottom: 2.5em;
    max-width: min(26em, 90vw); padding: 0.7em 1em; border: 2px solid var(--jp-brand-color1);
    border-radius: 8px; background: var(--jp-layout-color1); color: var(--jp-ui-font-color1);
    font: 15px/1.4 var(--jp-ui-font-family); }
    .exolab-notice:has(button) { bottom: 6em; }
    .exolab-notice button { margin-left: 1em; font: inherit; }
    @media (width < 600px) {
      .jp-SideBar.jp-mod-right, .jp-Collapser { display: none !important; }
      .jp-Notebook .jp-WindowedPanel-viewport, .jp-Notebook .jp-Cell { padding-inline: 0; }
    }`;

const WHOLE = { content: true };

/** @type {(words?: string, actions?: Record<string, () => unknown>) => HTMLElement} */
function notice(words = "", actions = {}) {
  const made = Object.assign(document.createElement("output"), { className: "exolab-notice" });
  made.append(words);
  for (const [label, act] of Object.entries(actions)) {
    const button = made.appendChild(document.createElement("button"));
    button.textContent = label;
    button.onclick = () => (made.remove(), act());
  }
  made.hidden = !words;
  return document.body.appendChild(made);
}

function showProgress() {
  const shown = notice();
  new BroadcastChannel("exolab-python").onmessage = ({ data: { kind, title, bytes } }) => {
    const progress =
      kind === "downloading"
        ? TEXT.downloading(title, Math.round((bytes ?? 0) / 1e6))
        : TEXT.starting(title);
    shown.textContent = kind === "offline" ? TEXT.offline : progress;
    shown.hidden = kind === "loaded";
  };
}

/**
 * A saved copy takes the place of the book's file. So a newer one goes beside it, once.
 * @param {any} contents
 * @param {any} context
 */
async function offerNewer(contents, context) {
  await context.ready;
  const settings = JSON.parse(document.getElementById("jupyter-config-data")?.textContent ?? "");
  const latest = settings.exolabEditions[context.path];
  if (!latest || context.model.getMetadata("exolab_edition") === latest) return;
  const { content: files } = await contents.get("", WHOLE);
  for (let attempt = 1; ; attempt++) {
    const name = context.path.replace(
      ".ipynb",
      ` (newer${attempt > 1 ? ` ${attempt}` : ""}).ipynb`,
    );
    if (!files.some((/** @type {any} */ file) => file.name === name)) {
      const content = await (await fetch(`../files/${context.path}`, { cache: "no-cache" })).json();
      await contents.save(name, { type: "notebook", format: "json", content });
    } else if ((await contents.get(name, WHOLE)).content.metadata.exolab_edition !== latest)
      continue;
    notice(TEXT.newer(name), { [TEXT.close]() {} });
    return;
  }
}

/** @param {any} app the stop button only cancels the cells that have not begun */
function offerRestartOnStop(app) {
  /** @type {HTMLElement | undefined} */
  let shown;
  app.commands.commandExecuted.connect((/** @type {any} */ _, /** @type {any} */ { id }) => {
    const session = app.shell.currentWidget?.sessionContext;
    if (!/interrupt/.test(id) || session?.kernelDisplayStatus !== "busy") return;
    shown?.remove();
    shown = notice(TEXT.stuck, {
      [TEXT.restart]: () => session.restartKernel(),
      [TEXT.wait]() {},
    });
  });
}

/** @param {any} context one save would take another that overlaps it for a stranger's change */
function saveInTurns(context) {
  const save = context.save.bind(context);
  let turn = Promise.resolve();
  context.save = () => (turn = turn.then(save, save));
}

/** @param {any} context its own download gives the file a random name */
function download(context) {
  const file = new Blob([context.model.toString()], { type: "application/x-ipynb+json" });
  const [href, name] = [URL.createObjectURL(file), context.path.split("/").pop()];
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

const plugin = {
  id: "exolab:lite",
  autoStart: true,
  /** @param {any} app */
  activate(app) {
    document.head.appendChild(document.createElement("style")).textContent = STYLE;
    showProgress();
    offerRestartOnStop(app);
    app.docRegistry.addWidgetExtension("Notebook", {
      createNew(/** @type {any} */ panel, /** @type {any} */ context) {
        saveInTurns(context);
        offerNewer(app.serviceManager.contents, context);
        // On a narrow screen, the list of files would leave no room for the notebook.
        // It goes at once, or the toolbar hides its buttons, and again once the layout is restored.
        if (innerWidth >= 900) return;
        app.shell.collapseLeft();
        panel.revealed.then(() => app.shell.collapseLeft());
      },
    });
    // JupyterLab's own command leaves the reader at the end of the chapter.
    app.commands.addCommand("exolab:run-all", {
      label: TEXT.runAll,
      async execute() {
        const { content: notebook, sessionContext } = app.shell.currentWidget;
        await sessionContext.ready; // or an early press would be lost
        const place = notebook.activeCellIndex;
        app.commands.execute("notebook:run-all-cells");
        notebook.activeCellIndex = place;
        notebook.scrollToItem(place);
      },
    });
    // JupyterLab's own command gives the file as it was last saved.
    app.commands.addCommand("exolab:download", {
      label: TEXT.download,
      caption: TEXT.downloadHelp,
      async execute() {
        const { context } = app.shell.currentWidget;
        await context.save();
        download(context);
      },
    });
  },
};

/** @type {any} */
const page = window;
(page._JUPYTERLAB ??= {})["exolab-lite"] = {
  init() {},
  get: async () => () => ({ __esModule: true, default: plugin }),
};
