import { Combobox } from "./combobox.js";
import { button, byId, element } from "./dom.js";
import { Endpoint } from "./endpoint.js";
import { say, showResults } from "./results.js";

/** @type {{id: string, name: string}[]} */
const users = await (await fetch("users")).json();
const user = new URLSearchParams(location.search).get("user") ?? users[0].id;
const path = `users/${encodeURIComponent(user)}`;
const box = /** @type {HTMLInputElement} */ (byId("box"));
const pasted = /** @type {HTMLTextAreaElement} */ (byId("pasted"));

/** @type {Endpoint<SearchReply>} */
const searches = new Endpoint(`${path}/search`, say);
/** @type {Endpoint<{text: string}[]>} */
const finds = new Endpoint(`${path}/find`, (problem) => byId("found").replaceChildren(problem));

/**
 * The user's picks, each under the text up to its end. One holds for as long as the box begins with that text.
 * @type {Map<string, Meaning>}
 */
const picks = new Map();

// Taking one of two Anns from the list answers the question before it is asked.
const combobox = new Combobox(box, byId("offers"), new Endpoint(`${path}/complete`, say), (item) => {
  if (item.value && typeof item.value === "object") {
    remember(box.value, { end: item.start + item.replacement.length, meaning: item.value.address });
  }
});

/**
 * @param {string} text
 * @param {Meaning} pick
 */
function remember(text, pick) {
  picks.set(text.slice(0, pick.end), pick);
}

function forgetStalePicks() {
  for (const prefix of picks.keys()) {
    if (!box.value.startsWith(prefix)) {
      picks.delete(prefix);
    }
  }
}

/** @param {string} text */
function search(text) {
  box.value = text;
  forgetStalePicks();
  combobox.close();
  searches.post({ text, picks: [...picks.values()] }, (reply) =>
    showResults(reply, (pick) => {
      remember(text, pick);
      search(text);
      box.focus();
    }),
  );
}

box.addEventListener("input", forgetStalePicks);
byId("search").addEventListener("submit", (event) => {
  event.preventDefault();
  search(box.value);
});
pasted.addEventListener("input", () =>
  finds.post({ text: pasted.value }, (matches) =>
    byId("found").replaceChildren(...(matches ?? []).map(({ text }) => button(text, () => search(text)))),
  ),
);
byId("users").append(
  ...users.map(({ id, name }) =>
    element("a", { href: `?user=${encodeURIComponent(id)}`, "aria-current": String(id === user) }, name),
  ),
);
box.focus();
