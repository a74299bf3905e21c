// A JupyterLab extension. It imports nothing, so it needs no build: JupyterLab asks a prebuilt
// extension only for the `init` and `get` at the end of this file.
{
  const LOST = "model not found";
  // JupyterLite waits for ever for a kernel that has gone. One that is there answers sooner than this.
  const [LOADING, PATIENCE_MS] = ["Loading widget", 2000];
  const config = JSON.parse(document.getElementById("jupyter-config-data")?.textContent ?? "{}");
  const RUN_AGAIN = config.exolabRunAgain ?? "Run this cell to bring its controls back.";
  // An SVG picture takes its `prefers-color-scheme` from the element that shows it.
  const STYLE = `
    [data-jp-theme-light="true"] .jp-RenderedHTMLCommon img,
    [data-jp-theme-light="true"] .jp-RenderedSVG img { color-scheme: light; }
    [data-jp-theme-light="false"] .jp-RenderedHTMLCommon img,
    [data-jp-theme-light="false"] .jp-RenderedSVG img { color-scheme: dark; }`;

  /**
   * A saved widget whose kernel has gone is drawn from the page form in the same output.
   * JupyterLab's own renderer does that, so a notebook that is not trusted runs no script.
   * @param {any} notebook
   * @param {Element} view
   */
  const showPageForm = (notebook, view) => {
    const area = notebook.widgets.find((/** @type {any} */ cell) =>
      cell.node.contains(view),
    )?.outputArea;
    const index = area?.widgets.findIndex((/** @type {any} */ row) => row.node.contains(view));
    const output = index >= 0 && area.model.get(index);
    if (!output) return;
    if (!String(output.data["text/html"]).startsWith('<div class="exolab-page"'))
      return view.replaceChildren(RUN_AGAIN);
    const renderer = notebook.rendermime.createRenderer("text/html");
    renderer.node.classList.remove("jp-RenderedHTMLCommon"); // its styles are for prose
    renderer.node.classList.add("exolab-saved");
    view.replaceChildren(renderer.node);
    renderer.renderModel(output);
  };

  /** @param {any} panel */
  const watch = (panel) => {
    panel.node.exolabContext = panel.context; // for _web/mount.js
    // A cell that is far off screen joins the page only when it is scrolled to.
    const observer = new MutationObserver((changes) => {
      if (changes.every(({ target }) => /** @type {Element} */ (target).closest(".exolab"))) return;
      for (const view of panel.node.querySelectorAll(".jp-OutputArea-output.lm-Panel")) {
        /** @param {string} words */
        const says = (words) => !view.firstElementChild && view.textContent.includes(words);
        if (says(LOST)) showPageForm(panel.content, view);
        else if (says(LOADING))
          setTimeout(() => says(LOADING) && showPageForm(panel.content, view), PATIENCE_MS);
      }
    });
    observer.observe(panel.node, { childList: true, subtree: true });
    panel.disposed.connect(() => observer.disconnect());
  };

  const plugin = {
    id: "exolab:saved-widgets",
    autoStart: true,
    /** @param {any} app */
    activate(app) {
      document.head.appendChild(document.createElement("style")).textContent = STYLE;
      app.docRegistry.addWidgetExtension("Notebook", { createNew: watch });
    },
  };

  /** @type {any} */
  const page = window;
  (page._JUPYTERLAB ??= {}).exolab = {
    init() {},
    get: async () => () => ({ __esModule: true, default: plugin }),
  };
}
