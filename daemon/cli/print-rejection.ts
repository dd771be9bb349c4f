import type { confwire, Decoded } from "../../proto/method.js";

/** With the bean's name, unless the reason has it already. */
export function rejectionText({ bean, reason }: Decoded<confwire.v1.IRejection>): string {
  return bean && !reason.split(/[\s"':,]+/).includes(bean) ? `${bean}: ${reason}` : reason;
}

/** Indented, so that nothing an instance says can pass for a line of the command's own. */
export function rejectionLines(rejection: Decoded<confwire.v1.IRejection> | null): string[] {
  return rejection
    ? rejectionText(rejection)
        .split("\n")
        .map((line) => `  ! ${line}`)
    : [];
}
