// Reads what the shipped declarations let a program use. Members are named by the way to them, so
// a type that is not exported may be renamed or moved: `Lifecycle new(0) onConnected (0) element`
// is a member of the first argument of a callback in the first argument of the constructor.
import { join } from 'node:path';
import ts from 'typescript';

const { Call, Construct } = ts.SignatureKind;
const { Private, Protected } = ts.ModifierFlags;

/** Far enough for a context's function that takes a callback with a context of its own. */
const MOST_STEPS = 8;

const isName = (step) => !/[)\]]$/.test(step);

/** The declarations of one module, such as `index`, in a built lib folder. */
export class Declarations {
  #checker;
  #file;
  #folder;

  constructor(lib, name) {
    this.#folder = join(lib, 'types').replaceAll('\\', '/');
    const path = `${this.#folder}/${name}.d.ts`;
    const options = { strict: true, types: [], module: ts.ModuleKind.NodeNext };
    const program = ts.createProgram([path], {
      ...options,
      lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    });
    this.#checker = program.getTypeChecker();
    this.#file = program.getSourceFile(path);
    if (!this.#file) throw new Error(`${path} is missing. Run npm run build.`);
  }

  /** The shortest way to each export, member and option. */
  paths() {
    const paths = [];
    const described = new Set();
    const waiting = [...this.#exports()].map(([name, types]) => ({ way: [name], types }));
    for (const { way, types } of waiting) {
      if (isName(way.at(-1))) paths.push(way.join(' '));
      if (way.length === MOST_STEPS) continue;
      const all = types.flatMap((type) => this.#alternatives(type));
      const fresh = all.filter((type) => !described.has(type.symbol));
      for (const type of fresh) described.add(type.symbol);
      const onward = this.#stepsFrom(way.length === 1 ? all : fresh);
      for (const [step, next] of onward) waiting.push({ way: [...way, step], types: next });
      // An argument's own members are listed even if its type is described elsewhere.
      if (!/\d\)$/.test(way.at(-1))) continue;
      for (const step of this.#stepsFrom(all).keys()) {
        if (isName(step) && !onward.has(step)) paths.push([...way, step].join(' '));
      }
    }
    return paths.sort();
  }

  /** Whether one of the `paths` of any release still leads somewhere. */
  has(path) {
    const [name, ...steps] = path.split(' ');
    let types = this.#exports().get(name);
    for (const step of steps) types = types && this.#stepsFrom(types).get(step);
    return types !== undefined;
  }

  #exports() {
    const checker = this.#checker;
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(this.#file));
    return new Map(
      symbols.map((exported) => {
        const isAlias = exported.flags & ts.SymbolFlags.Alias;
        const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
        const types = [checker.getDeclaredTypeOfSymbol(symbol)];
        if (symbol.flags & ts.SymbolFlags.Value) types.push(checker.getTypeOfSymbol(symbol));
        return [exported.name, types];
      }),
    );
  }

  /** Where one step leads from some types: to a member, an argument, a result or an item. */
  #stepsFrom(types) {
    const checker = this.#checker;
    const steps = new Map();
    const add = (step, type) => steps.set(step, [...(steps.get(step) ?? []), type]);
    for (const type of types.flatMap((type) => this.#alternatives(type))) {
      if (checker.isArrayType(type)) add('[]', checker.getTypeArguments(type)[0]);
      for (const member of type.getProperties()) {
        if (this.#isPublic(member)) add(member.name, checker.getTypeOfSymbol(member));
      }
      for (const [kind, word] of [
        [Call, ''],
        [Construct, 'new'],
      ]) {
        for (const signature of checker.getSignaturesOfType(type, kind)) {
          if (!this.#isOurs(signature.declaration)) continue;
          if (kind === Call) add('()', signature.getReturnType());
          for (const [index, parameter] of signature.parameters.entries()) {
            add(`${word}(${index})`, checker.getTypeOfSymbol(parameter));
          }
        }
      }
    }
    return steps;
  }

  #alternatives(type) {
    const known = this.#checker.getBaseConstraintOfType(type) ?? type;
    return known.isUnion() ? known.types : [known];
  }

  #isPublic({ name, declarations: [declaration] = [] }) {
    if (!this.#isOurs(declaration) || /^(#|__[@#])/.test(name)) return false;
    return !(ts.getCombinedModifierFlags(declaration) & (Private | Protected));
  }

  #isOurs(declaration) {
    return declaration?.getSourceFile().fileName.startsWith(this.#folder) ?? false;
  }
}
