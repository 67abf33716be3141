// The reader's choice. The controls and both views are always drawn from it, and the page's address
// holds it, so that Back, a reload and a link all keep it.

const CARDS = 10;
const KEYS = ["test", "system", "against", "order", "search", "shown"];
const CONTROLS = document.querySelectorAll("[data-choice]");
let choice = {};
let drawn = "";
let fillTo = () => {};

function viewOf({ test, system, against, order, search }) {
  const set = TEST_SETS.find((each) => each.name === test) ?? TEST_SETS[0];
  const number = (label, otherwise) => {
    const index = set.systems.findIndex((each) => each.label === label);
    return index < 0 ? otherwise : index;
  };
  return {
    set,
    system: number(system, Math.min(1, set.systems.length - 1)),
    against: number(against, 0),
    order: Object.hasOwn(ORDERS, order) ? order : "change",
    search: search ?? "",
    find: finder(search ?? ""),
  };
}

function showControls({ set, system, against, order, search }) {
  const labels = set.systems.map((each) => each.label);
  const options = { test: TEST_SETS.map((each) => each.name), system: labels, against: labels };
  const values = { test: set.name, system: labels[system], against: labels[against], order, search };
  for (const control of CONTROLS) {
    const key = control.dataset.choice;
    const names = options[key];
    if (names && JSON.stringify(names) !== JSON.stringify([...control.options].map((option) => option.value))) {
      control.replaceChildren(...names.map((name) => new Option(name, name)));
      control.parentElement.hidden = names.length < 2;
    }
    if (control.value !== values[key]) control.value = values[key];
  }
}

function show() {
  const view = viewOf(choice);
  const pair = JSON.stringify([view.set.name, view.system, view.against]);
  const whole = pair + JSON.stringify([view.order, view.search]);
  showControls(view);
  if (!drawn.startsWith(pair)) showPair(view);
  if (drawn !== whole) fillTo = startSentences(view);
  drawn = whole;
  fillTo(Math.max(CARDS, Number.parseInt(choice.shown) || 0));
}

function choose(changes, section) {
  choice = { ...choice, shown: null, ...changes };
  show();
  try {
    const address = new URL(location.href);
    for (const key of KEYS) {
      if (choice[key]) address.searchParams.set(key, choice[key]);
      else address.searchParams.delete(key);
    }
    address.hash = section;
    history.replaceState(null, "", address);
  } catch {
    // A preview in a frame has no address of its own. The page works all the same.
  }
}

function readAddress() {
  const query = new URLSearchParams(location.search);
  choice = Object.fromEntries(KEYS.map((key) => [key, query.get(key)]));
  show();
}

if (TEST_SETS.length > 0) {
  for (const control of CONTROLS) {
    control.addEventListener(control.type === "search" ? "input" : "change", () =>
      choose({ [control.dataset.choice]: control.value }, control.closest("section").id));
  }
  byId("more").addEventListener("click", () => {
    const shown = byId("list").childElementCount;
    choose({ shown: shown + CARDS }, "sentences");
    byId("list").children[shown]?.focus();
  });
  byId("ngrams").addEventListener("click", (event) => {
    if (event.target.dataset.search) choose({ search: event.target.dataset.search }, "pair");
  });
  addEventListener("popstate", readAddress);
  addEventListener("pageshow", () => showControls(viewOf(choice)));
  readAddress();
}

// Not every browser lets the keyboard reach a table that scrolls sideways.
for (const box of document.querySelectorAll(".scroll")) {
  if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
}
