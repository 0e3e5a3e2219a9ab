import { button, byId, element } from "./dom.js";

/** @param {string} message */
export function say(message) {
  byId("status").textContent = message;
}

/**
 * @param {SearchReply | null} reply
 * @param {(pick: Meaning) => void} onAnswer
 */
export function showResults(reply, onAnswer) {
  const answers = reply?.question?.answers ?? [];
  const query = reply?.hits ? reply.result.value : undefined;
  say(reply ? summary(reply) : "");
  byId("answers").replaceChildren(...answers.map((answer) => button(answer.label, () => onAnswer(answer.pick))));
  byId("query").replaceChildren(...queryParts(query ?? {}));
  byId("hits").replaceChildren(...(reply?.hits ?? []).map(hitRow));
}

/** @param {SearchReply} reply */
function summary({ result, corrected, question, hits }) {
  if (question) {
    return `Which do you mean by “${question.text}”?`;
  }
  if (!hits) {
    return result.error?.message ?? "";
  }
  const count = hits.length === 1 ? "1 message." : `${hits.length} messages.`;
  return corrected ? `Read as “${corrected}”. ${count}` : count;
}

/** @param {Query} query */
function queryParts(query) {
  return Object.entries(query).flatMap(([name, value]) => {
    if (value === null) {
      return [];
    }
    const text = typeof value === "object" ? value.address : String(value);
    return element("div", {}, element("dt", {}, name), element("dd", {}, text));
  });
}

/** @param {Hit} hit */
function hitRow({ message, day }) {
  const attachments = message.hasAttachments ? " · attachments" : "";
  return element(
    "li",
    { class: message.isUnread ? "unread" : "" },
    element("span", { class: "subject" }, message.subject),
    element("time", {}, day),
    element("small", {}, `${message.from.name} to ${message.to.name}${attachments}`),
  );
}
