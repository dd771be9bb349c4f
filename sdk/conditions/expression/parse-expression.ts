import { METHOD_NAMES, type Method, methodNamed } from "./methods.js";
import { type Token, tokenize } from "./tokenize.js";
import { asBoolean, calculate, compare, ExpressionError, equal, joined, type Value, valueOfText } from "./values.js";

const LONGEST = 4096;
const DEEPEST = 64;

/** Given the text of each placeholder. */
type Evaluate = (texts: ReadonlyMap<string, string>) => Value;

export interface Expression {
  /** As written, each once. */
  readonly placeholders: readonly string[];
  readonly evaluate: Evaluate;
}

const RELATIONS = new Map<string, (left: Value, right: Value) => Value>([
  ["==", equal],
  ["!=", (left, right) => !equal(left, right)],
  ["<", (left, right) => compare(left, right) < 0],
  ["<=", (left, right) => compare(left, right) <= 0],
  [">", (left, right) => compare(left, right) > 0],
  [">=", (left, right) => compare(left, right) >= 0],
  ["matches", (methodNamed("matches") as Method).call],
]);

/** Parses by recursive descent, loosest operator first, straight into closures. */
export function parseExpression(source: string): Expression {
  if (source.length > LONGEST) throw new ExpressionError(`it is longer than ${LONGEST} characters`);
  const tokens = tokenize(source);
  const placeholders = new Set<string>();
  let position = 0;
  let depth = 0;

  const peek = (): Token => tokens[position] ?? (tokens.at(-1) as Token);

  function accept(...symbols: string[]): string | undefined {
    const token = peek();
    if (token.kind !== "symbol" || !symbols.includes(token.symbol)) return undefined;
    position++;
    return token.symbol;
  }

  function unexpected(expected: string, { kind, text, at } = peek()): ExpressionError {
    const found = kind === "end" ? "the end" : `${JSON.stringify(text.slice(0, 40))} at character ${at}`;
    return new ExpressionError(`expected ${expected}, but found ${found}`);
  }

  function expect(symbol: string): void {
    if (!accept(symbol)) throw unexpected(`"${symbol}"`);
  }

  function deeper(parse: () => Evaluate): Evaluate {
    if (++depth > DEEPEST) throw new ExpressionError(`it nests more than ${DEEPEST} deep`);
    const evaluate = parse();
    depth--;
    return evaluate;
  }

  function choice(): Evaluate {
    const test = logical("||", () => logical("&&", relation));
    if (accept("?:")) {
      const otherwise = deeper(choice);
      return (texts) => {
        const value = test(texts);
        return value === null || value === "" ? otherwise(texts) : value;
      };
    }
    if (!accept("?")) return test;
    const then = deeper(choice);
    expect(":");
    const otherwise = deeper(choice);
    return (texts) => (asBoolean(test(texts), "?") ? then(texts) : otherwise(texts));
  }

  function logical(symbol: "||" | "&&", operand: () => Evaluate): Evaluate {
    const first = operand();
    const operands = [first];
    while (accept(symbol)) operands.push(operand());
    if (operands.length === 1) return first;
    return symbol === "||"
      ? (texts) => operands.some((one) => asBoolean(one(texts), "or"))
      : (texts) => operands.every((one) => asBoolean(one(texts), "and"));
  }

  /** Relations do not chain: `1 < 2 < 3` is an error. */
  function relation(): Evaluate {
    const sum = (): Evaluate => arithmetic(["+", "-"], () => arithmetic(["*", "/", "%"], power));
    const left = sum();
    const test = RELATIONS.get(accept(...RELATIONS.keys()) ?? "");
    if (!test) return left;
    const right = sum();
    return (texts) => test(left(texts), right(texts));
  }

  function arithmetic(symbols: string[], operand: () => Evaluate): Evaluate {
    const first = operand();
    const rest: [string, Evaluate][] = [];
    for (let symbol = accept(...symbols); symbol; symbol = accept(...symbols)) rest.push([symbol, operand()]);
    if (rest.length === 0) return first;
    return (texts) => rest.reduce((value, [symbol, next]) => calculate(symbol, value, next(texts)), first(texts));
  }

  function power(): Evaluate {
    const base = unary();
    if (!accept("^")) return base;
    const exponent = unary();
    return (texts) => calculate("^", base(texts), exponent(texts));
  }

  function unary(): Evaluate {
    const symbol = accept("!", "-", "+");
    if (!symbol) return calls();
    const operand = deeper(unary);
    if (symbol === "!") return (texts) => !asBoolean(operand(texts), "not");
    return (texts) => calculate("*", operand(texts), symbol === "-" ? -1n : 1n);
  }

  function calls(): Evaluate {
    let evaluate = primary();
    for (let dot = accept(".", "?."); dot; dot = accept(".", "?.")) {
      const { text: name } = peek();
      const method = methodNamed(name);
      if (!method) throw unexpected(`one of the methods ${METHOD_NAMES.join(", ")}`);
      position++;
      expect("(");
      const [argument, ...extra] = listUntil(")");
      if (extra.length > 0 || Number(argument !== undefined) !== method.arity) {
        throw new ExpressionError(`"${name}" takes ${method.arity === 1 ? "one argument" : "no arguments"}`);
      }
      const [target, nullSafe] = [evaluate, dot === "?."];
      evaluate = (texts) => {
        const value = target(texts);
        return nullSafe && value === null ? null : method.call(value, argument ? argument(texts) : null);
      };
    }
    return evaluate;
  }

  function listUntil(close: string): Evaluate[] {
    const items: Evaluate[] = [];
    if (accept(close)) return items;
    do items.push(deeper(choice));
    while (accept(","));
    expect(close);
    return items;
  }

  function primary(): Evaluate {
    if (accept("(")) {
      const inner = deeper(choice);
      expect(")");
      return inner;
    }
    if (accept("{")) {
      const items = listUntil("}");
      return (texts) => items.map((item) => item(texts));
    }
    const token = peek();
    position++;
    switch (token.kind) {
      case "literal":
        return () => token.value;
      case "placeholder":
        placeholders.add(token.text);
        return (texts) => valueOfText(texts.get(token.text) ?? "");
      case "quoted":
        for (const piece of token.pieces) if (typeof piece !== "string") placeholders.add(piece.placeholder);
        return (texts) =>
          joined(
            token.pieces.map((piece) => (typeof piece === "string" ? piece : (texts.get(piece.placeholder) ?? ""))),
          );
      default:
        throw unexpected("a number, 'text' or ${placeholder} (an expression reaches no bean, type or variable)", token);
    }
  }

  const wrapped = accept("#{");
  const evaluate = choice();
  if (wrapped) expect("}");
  if (peek().kind !== "end") throw unexpected("the end");
  return { placeholders: [...placeholders], evaluate };
}
