// Forms are sent in the background, and the page is then drawn again in place.
import { caret, forget, restore } from "./drafts.js";

export const byId = (id) => document.getElementById(id);
export const isBusy = () => document.documentElement.hasAttribute("aria-busy");
const setBusy = (isSo) => document.documentElement.toggleAttribute("aria-busy", isSo);

export function complain(text) {
  byId("error").textContent = text || document.body.dataset.noAnswer;
  byId("error").hidden = false;
}

let watch;
function watchForTheServer() {
  complain();
  watch ??= setInterval(() => fetch("/report.css").then(isBack, () => {}), 1000);
}

function isBack() {
  watch = clearInterval(watch);
  if (byId("error").textContent === document.body.dataset.noAnswer) byId("error").hidden = true;
}

// A request with a label shows that it is working, and can be cancelled. Gives nothing if there is no answer.
export async function ask(url, options = {}, label = "") {
  const [stop, working] = [new AbortController(), byId("working")];
  const show = () => {
    working.querySelector("span").textContent = label || working.dataset.checking;
    Object.assign(working.querySelector("button"), { onclick: () => stop.abort(), hidden: !label });
    working.hidden = false;
  };
  const later = label ? show() : options.body && setTimeout(show, 500);
  try {
    const response = await fetch(url, { ...options, signal: stop.signal });
    await response.clone().blob(); // the server may also stop halfway through its answer
    isBack();
    return response;
  } catch {
    if (!stop.signal.aborted) watchForTheServer();
  } finally {
    clearTimeout(later);
    if (label || later) working.hidden = true;
  }
}

// Only what differs is replaced, so that a long list or a page's picture is not drawn again. Forms always start afresh.
function patch(old, fresh) {
  if (!old.querySelector?.("form") && old.nodeName !== "FORM" && old.isEqualNode(fresh)) return;
  if (old.nodeName === "FORM" || !old.cloneNode().isEqualNode(fresh.cloneNode())) return old.replaceWith(fresh);
  const [olds, news] = [[...old.childNodes], [...fresh.childNodes]];
  news.forEach((node, at) => (olds[at] ? patch(olds[at], node) : old.append(node)));
  for (const node of olds.slice(news.length)) node.remove();
}

// What was open, scrolled to or being typed stays so.
export async function redraw() {
  const response = await ask(location.href);
  if (!response) return;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const open = [...document.querySelectorAll("details[id]")].map(({ id, open }) => [id, open]);
  const panes = [...document.querySelectorAll("[data-scroll]")];
  const scrolled = panes.map(({ id, dataset, scrollLeft, scrollTop }) => [id, dataset.scroll, scrollLeft, scrollTop]);
  const [putCaretBack, top] = [caret(), scrollY];
  Object.assign(document.body.dataset, page.body.dataset);
  patch(document.body, page.body);
  [document.title, document.documentElement.lang] = [page.title, page.documentElement.lang];
  restore(document);
  for (const [id, isOpen] of open) byId(id)?.toggleAttribute("open", isOpen);
  for (const [id, shown, ...at] of scrolled) if (byId(id)?.dataset.scroll === shown) byId(id).scrollTo(...at);
  scrollTo(0, top);
  putCaretBack();
  document.dispatchEvent(new Event("drawn"));
}

export async function send(form, body) {
  if (isBusy()) return;
  setBusy(true);
  byId("error").hidden = true;
  body.set("version", document.body.dataset.version);
  // A field named "action" hides the form's own property.
  const response = await ask(form.getAttribute("action"), { method: "POST", body }, form.dataset.working);
  const answer = await response?.json().catch(() => ({}));
  if (answer?.version) document.body.dataset.version = answer.version;
  if (response?.ok) {
    forget(form);
    if (answer.next) return location.assign(answer.next);
    form.closest("details.form")?.removeAttribute("open");
    if (form.closest("details.form")?.contains(document.activeElement)) document.activeElement.blur();
    form.dispatchEvent(new CustomEvent("saved", { bubbles: true, detail: answer }));
    await redraw();
  } else if (response) complain(answer.error);
  setBusy(false);
}

// Focus moves at once, before the next key can land on the button.
export function openForm(details) {
  details.open = true;
  details.querySelector("textarea, select, input:not([type=hidden])")?.focus();
}

export function showMarkedCells() {
  for (const cell of document.querySelectorAll(".cells .at")) {
    const box = cell.closest(".cells");
    const held = cell.parentElement.firstElementChild.offsetWidth;
    box.scrollLeft = cell.offsetLeft + cell.offsetWidth / 2 - (box.clientWidth + held) / 2;
  }
}

async function download(link) {
  const response = await ask(link.href, {}, link.dataset.working);
  if (!response) return;
  if (!response.ok) return location.assign(link.href);
  const saving = document.createElement("a");
  saving.href = URL.createObjectURL(await response.blob());
  saving.download = response.headers.get("Content-Disposition").match(/filename="?([^";]+)/)[1];
  setBusy(true);
  saving.click();
  await redraw(); // the register has taken note of what was sent
  setBusy(false);
}

async function followInPlace(link) {
  history.replaceState(null, "", link.getAttribute("href"));
  setBusy(true);
  await redraw();
  setBusy(false);
  document.querySelector("#picked :is(select, input:not([type=hidden]))")?.focus();
}

async function followProgress() {
  for (let response; byId("progress") && (response = await ask(byId("progress").dataset.url))?.ok; ) {
    const { ended, fraction } = await response.json();
    if (ended) return location.reload();
    if (fraction) byId("progress").value = fraction;
  }
}

function whenDrawn() {
  showMarkedCells();
  document.querySelector("#sheet .picked")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  followProgress();
}

addEventListener("pageshow", () => setBusy(false));
document.addEventListener("drawn", whenDrawn);
whenDrawn();

document.addEventListener("submit", (event) => {
  event.preventDefault();
  if (event.target.getAttribute("method") === "post") send(event.target, new FormData(event.target, event.submitter));
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-working], a.in-place, .in-place a");
  const details = event.target.closest("details.form:not([open]) > summary")?.parentElement;
  if (link || details) event.preventDefault();
  if (link) link.dataset.working ? download(link) : followInPlace(link);
  if (details) openForm(details);
  if (event.target.dataset.hides) byId(event.target.dataset.hides).hidden = true;
});
