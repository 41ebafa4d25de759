"use strict";
// Users' text only ever becomes text nodes.
const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const fill = (key, values) => data.labels[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const figure = (value) => value.toFixed(2).replace(".", data.language === "es" ? "," : ".");

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.filter((child) => child !== undefined && child !== false));
  return element;
}

// A long list is drawn a page at a time, and whole when it is printed.
function pager(target, status, button, pageSize, draw) {
  let items = [];
  let shown = 0;
  function show(count) {
    const fragment = document.createDocumentFragment();
    items.slice(shown, count).forEach((item) => fragment.append(draw(item)));
    target.append(fragment);
    shown = Math.max(shown, Math.min(count, items.length));
    status.textContent = fill("showing", { shown, total: items.length });
    button.hidden = shown === items.length;
  }
  button.addEventListener("click", () => show(shown + pageSize));
  const reset = (chosen) => {
    [items, shown] = [chosen, 0];
    target.replaceChildren();
    show(pageSize);
  };
  return { reset, showAll: () => show(items.length) };
}

function table(label, rows, owner) {
  const row = ([subject, name, value, note]) => {
    const isOwn = [owner, "project", "site"].includes(subject);
    return make("tr", "", make("td", "", isOwn ? name : `${subject}: ${name}`), make("td", "", make("b", "", value)), make("td", "tag", note));
  };
  return rows.length > 0 && make("div", "", make("h4", "", data.labels[label]), make("table", "", ...rows.map(row)));
}

function calculation(finding) {
  const said = (label, text) => (text ? make("p", "", make("b", "", `${data.labels[label]}: `), text) : false);
  const notes = finding.notes && make("ul", "", ...finding.notes.map((note) => make("li", "", note)));
  return make(
    "div",
    "body",
    said("requirement", `${data.rules[finding.rule].join(" ")} (§${finding.clauses.join(", ")})`),
    finding.waiver ? make("p", "", fill("waived_by", finding.waiver)) : said("fix", finding.fix),
    said("where", finding.place),
    said("subject", finding.covers && finding.covers.slice(0, 30).join(", ")),
    make("div", "pair", table("inputs", finding.inputs, finding.subject), table("steps", finding.steps, finding.subject)),
    notes && make("h4", "", data.labels.assumptions),
    notes,
  );
}

function drawFinding(finding) {
  const action = finding.waiver ? fill("waived_by", finding.waiver) : finding.fix;
  const summary = make(
    "summary",
    "",
    make("span", `badge ${finding.verdict}`, data.verdicts[finding.verdict].join(" ")),
    make("b", "", finding.subject),
    make("span", "", finding.message, finding.baseline && ` (${data.labels.in_baseline})`, action && make("span", "printed", `→ ${action}`)),
    make("span", "tag", finding.rule, make("br"), finding.clauses.length > 0 && `§${finding.clauses[0]}`),
  );
  const details = make("details", "finding", summary);
  details.addEventListener("toggle", () => details.append(calculation(finding)), { once: true });
  return details;
}

const speeds = data.velocities.map((row) => row[2]).sort((a, b) => a - b);
const scale = Math.max(4, Math.min(12, Math.ceil((speeds[Math.floor(speeds.length * 0.98)] || 0) * 1.05)));

function mark(element, from, to) {
  const share = (value) => (100 * Math.min(value, scale)) / scale;
  element.style.left = `${share(from)}%`;
  if (to > from) element.style.width = `${share(to) - share(from)}%`;
  return element;
}

function drawVelocity([id, slowest, fastest, low, high, settles, isOutside]) {
  const track = make(
    "div",
    "track",
    (low !== null || high !== null) && (high === null || (low || 0) < high) && mark(make("i", "band"), low || 0, high ?? scale),
    settles !== null && mark(make("i", "settles"), settles),
    mark(make("i", isOutside ? "speed out" : "speed"), slowest, fastest),
  );
  const value = slowest < fastest ? `${figure(slowest)}–${figure(fastest)}` : figure(slowest);
  return make("div", "row", make("span", "", id), track, make(isOutside ? "b" : "span", "", value));
}

const velocities = byId("velocities") && pager(byId("velocities"), byId("velocities-showing"), byId("velocities-more"), 30, drawVelocity);
if (velocities) {
  const axis = Array.from({ length: scale + 1 }, (_, tick) => mark(make("span", "", String(tick)), tick));
  byId("velocities").before(make("div", "row", make("span"), make("div", "track", ...axis), make("span")));
  velocities.reset(data.velocities);
}

if (byId("list")) {
  const findings = pager(byId("list"), byId("showing"), byId("more"), 100, drawFinding);
  const filter = () => {
    const verdicts = new Set([...document.querySelectorAll("[name=verdict]:checked")].map((box) => box.value));
    const words = folded(byId("search").value).split(/\s+/).filter(Boolean);
    const subject = folded(byId("subject").value.trim());
    const [rule, clause] = [byId("rule").value, byId("clause").value];
    const text = (f) => (f.text ??= folded([f.subject, f.rule, f.message, f.fix, f.place, ...f.clauses].join(" ")));
    const chosen = data.findings.filter(
      (f) =>
        verdicts.has(f.verdict) &&
        (!rule || f.rule === rule) &&
        (!clause || f.clauses.includes(clause)) &&
        (!subject || folded(f.subject).includes(subject)) &&
        words.every((word) => text(f).includes(word)),
    );
    findings.reset(chosen);
    byId("none").hidden = chosen.length > 0;
    if (velocities) velocities.reset(data.velocities.filter(([id]) => !subject || folded(id).includes(subject)));
  };
  document.querySelector(".filters").addEventListener("input", filter);
  document.querySelectorAll("[data-rule]").forEach((link) =>
    link.addEventListener("click", () => {
      byId("rule").value = link.dataset.rule;
      filter();
    }),
  );
  window.addEventListener("beforeprint", findings.showAll);
  filter();
}
