import type { Answer } from "./answer.js";
import { LeasedRecord } from "./leased-record.js";
import type { Member } from "./member.js";
import { QUESTION } from "./question.js";
import { ANSWERS, QUESTIONS } from "./record-keys.js";
import { ANSWER_PACE, Responder } from "./responder.js";

interface Answering {
  readonly record: LeasedRecord;
  responder?: Responder;
}

/** Answers other daemons' questions until this one stops. It writes nothing for a question about none of its instances. */
export function answerQuestions(member: Member): void {
  const { board, store, id, stopping } = member;
  const open = new Map<string, Answering>();

  function begin(inquiry: string): Answering {
    const content = (): Answer | undefined => {
      const answer = answering.responder?.answer();
      return answer?.groups.length ? answer : undefined;
    };
    const answering: Answering = {
      record: new LeasedRecord(store, { key: `${ANSWERS}${inquiry}/${id}`, pace: ANSWER_PACE, content }),
    };
    open.set(inquiry, answering);
    return answering;
  }

  function update(): void {
    const ended = new Map(open);
    const questions = member.readOnly || stopping.aborted ? [] : board.all(QUESTION, QUESTIONS);
    for (const { key, record: question } of questions) {
      const inquiry = key.slice(key.lastIndexOf("/") + 1);
      if (inquiry.startsWith(id)) continue;
      ended.delete(inquiry);
      const answering = open.get(inquiry) ?? begin(inquiry);
      if (answering.responder?.question.round === question.round) continue;
      answering.responder?.close();
      answering.responder = new Responder(member, question, answering.record.pacer);
    }
    for (const [inquiry, { record, responder }] of ended) {
      open.delete(inquiry);
      responder?.close();
      void record.remove(stopping);
    }
  }

  board.onChange(update);
  stopping.addEventListener("abort", update);
  update();
}
