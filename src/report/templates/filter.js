// Filters the elements of class "item". The address holds the filters, or one item's id.
const form = document.querySelector("form");
const items = [...document.querySelectorAll(".item")];
const fields = [...form.elements].filter((field) => field.name);
const texts = new Map();

function searchText(item) {
  if (!texts.has(item)) {
    const copy = item.cloneNode(true);
    copy.querySelectorAll(".traffic").forEach((part) => part.remove());
    copy.querySelectorAll("td, th, code").forEach((cell) => cell.append(" "));
    texts.set(item, copy.textContent.toLowerCase());
  }
  return texts.get(item);
}

function apply() {
  const chosen = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
  const words = (chosen.get("q") ?? "").toLowerCase().split(/\s+/).filter(Boolean);
  const facets = [...new Set(chosen.keys())].filter((name) => name !== "q");
  let shown = 0;
  for (const item of items) {
    const fits =
      facets.every((name) => chosen.getAll(name).includes(item.dataset[name])) &&
      words.every((word) => searchText(item).includes(word));
    item.hidden = !fits;
    shown += fits;
  }
  form.querySelector("output").value = `${shown} of ${items.length} shown`;
  return chosen;
}

function followAddress() {
  const hash = location.hash.slice(1);
  if (hash.startsWith("?")) {
    const chosen = new URLSearchParams(hash);
    for (const field of fields) {
      if (field.type === "checkbox") field.checked = chosen.getAll(field.name).includes(field.value);
      else field.value = chosen.get(field.name) ?? "";
    }
    apply();
    form.parentElement.open = true;
    form.parentElement.scrollIntoView();
    return;
  }
  const item = items.find((item) => item.id === hash || encodeURI(item.id) === hash);
  if (item?.hidden) form.reset();
  apply();
  if (item) {
    form.parentElement.open = item.open = true;
    item.scrollIntoView();
  }
}

form.hidden = false;
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", () => history.replaceState(null, "", `#?${apply()}`));
addEventListener("hashchange", followAddress);
followAddress();
