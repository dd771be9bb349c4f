import { ACCEPT, EXPORT, IMPORT } from "../../proto/store-service.js";
import type { Member } from "../fleet/member.js";
import { newId } from "../fleet/records.js";
import { type Operation, streamOperation, unaryOperation } from "../operations/operation.js";
import { CONFIG_PREFIX } from "../store/store-content.js";
import { storedValueOf } from "../store/stored-value.js";
import { commitChange, requireCurrentContent } from "./commit-change.js";
import { draftOf } from "./draft.js";
import type { History } from "./history.js";
import { meaningOf } from "./key-edit.js";
import { authorOf } from "./rights.js";
import { bySize, importTransactions } from "./split-entries.js";

export function storeOperations(member: Member, history: History): Operation[] {
  const { store, content, sources, logger } = member;

  /** Gives how many it wrote. */
  async function write(entries: readonly { key: string; value: Buffer }[], author: string): Promise<number> {
    const app = meaningOf(entries[0]?.key ?? "")?.app;
    // The content of a wiped etcd is not followed, so there is nothing to compare with; nor has a stray key a history.
    if (app === undefined || content.held) {
      await store.commit({ edits: entries });
      return entries.length;
    }
    const draft = draftOf(member, app, new Map(entries.map(({ key, value }) => [key, storedValueOf(value)])));
    if (draft.edits.length > 0)
      await commitChange(member, history, draft, { id: newId(), kind: "import", author, message: "" });
    return draft.edits.length;
  }

  return [
    streamOperation(EXPORT, async function* (_, { caller }) {
      caller.require("read", "*");
      sources.views();
      // While etcd is away or wiped, the last good content is the copy that is worth having.
      const entries = content.problem ? [...content.entries.values()] : (await store.list(CONFIG_PREFIX)).entries;
      const oldestFirst = entries.toSorted((a, b) => a.revision - b.revision || (a.key < b.key ? -1 : 1));
      for (const part of bySize(oldestFirst.map(({ key, value }) => ({ key: key.slice(CONFIG_PREFIX.length), value }))))
        yield { entries: part };
    }),
    unaryOperation(IMPORT, async (request, { caller, signal }) => {
      caller.require("write", "*");
      if (!content.held) await requireCurrentContent(member, signal);
      const entries = request.entries.map(({ key, value }) => ({
        key: CONFIG_PREFIX + key,
        value: Buffer.from(value),
      }));
      const author = authorOf(caller, request.author);
      let written = 0;
      for (const transaction of importTransactions(entries)) {
        signal.throwIfAborted();
        written += await write(transaction, author);
      }
      logger.info({ author, written }, "keys imported");
      return { written, unchanged: entries.length - written };
    }),
    unaryOperation(ACCEPT, async (_, { caller }) => {
      caller.require("write", "*");
      return { accepted: await content.accept() };
    }),
  ];
}
