// The parts of the server's JSON that the page reads. Only the type checker uses this file.

type Contact = { name: string; address: string };

type CompletionItem = {
  kind: "Word" | "Entry" | "Placeholder";
  label: string;
  openWord: string | null;
  value: Contact | string | null;
  start: number;
  end: number;
  replacement: string;
};

/** The server's Pick, a name that TypeScript has taken. */
type Meaning = { end: number; meaning: string };

type Query = Record<string, Contact | string | boolean | null>;

type Hit = {
  message: { from: Contact; to: Contact; subject: string; isUnread: boolean; hasAttachments: boolean };
  day: string;
};

type SearchReply = {
  result: { value?: Query; error?: { message: string } };
  corrected: string | null;
  question: { text: string; answers: { label: string; pick: Meaning }[] } | null;
  hits: Hit[] | null;
};
