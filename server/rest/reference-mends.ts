// The viewer's own colours and markup fall short of WCAG's level AA. These make up for it.

export const MENDING_STYLES = `
.light-mode {
  --scalar-color-2: #55596a; --scalar-color-3: #5d616e; --scalar-color-accent: #3a46c4;
  --scalar-color-green: #0f6e42; --scalar-color-blue: #0b5cad; --scalar-color-red: #b8232f;
  --scalar-color-yellow: #755a00; --scalar-color-orange: #a34200; --scalar-color-purple: #5b21c4;
}
.dark-mode {
  --scalar-color-2: #b4b8c3; --scalar-color-3: #a1a5b1; --scalar-color-accent: #a3abff;
  --scalar-color-green: #62d39b; --scalar-color-blue: #7cc0ff; --scalar-color-red: #ff9097;
}
.light-mode, .dark-mode {
  --scalar-sidebar-color-2: var(--scalar-color-2); --scalar-sidebar-search-color: var(--scalar-color-3);
}
.scalar-reference-intro-clients { display: none !important; }`;

export const MENDING_SCRIPT = `
const NAMES = {
  "button[role=search]": "Search",
  "button.scalar-code-copy": "Copy",
  "td input[type=checkbox]": "Send this row",
};
const COLUMNS = { 1: "Key", 2: "Value" };
const each = (selector, mend) => document.querySelectorAll(selector).forEach(mend);
new MutationObserver(() => {
  for (const [selector, name] of Object.entries(NAMES)) {
    each(selector + ":not([aria-label])", (button) => button.setAttribute("aria-label", name));
  }
  each("button[aria-selected]:not([role])", (button) => {
    button.setAttribute("aria-current", button.getAttribute("aria-selected"));
    button.removeAttribute("aria-selected");
  });
  each("ul.endpoints:not([tabindex])", (list) => list.setAttribute("tabindex", "0"));
  each("button[role=none]", (button) => button.removeAttribute("role"));
  each("[aria-label^='undefined ']", (cell) => cell.removeAttribute("aria-label"));
  each("[role=dialog] button[aria-controls]:not([aria-expanded], [role])", (copy) => copy.removeAttribute("aria-controls"));
  each(".cm-content:not([aria-label])", (editor) => {
    editor.setAttribute("aria-label", COLUMNS[editor.closest("td")?.cellIndex] ?? "Body");
    editor.setAttribute("tabindex", "0");
  });
}).observe(document.body, { subtree: true, childList: true, attributeFilter: ["aria-selected"] });`;
