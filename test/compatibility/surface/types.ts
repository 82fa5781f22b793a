import { join } from "node:path";
import ts from "typescript";
import { type Facts, note } from "./facts.js";

// Far enough for RunningHost.files.list().files.size.
const DEEPEST = 4;

/** Each exported name, with the members, options, results and literal values that its declaration leads to. */
export function typesOf(root: string) {
  const entry = join(root, "dist/index.d.ts");
  const program = ts.createProgram([entry], {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
    typeRoots: [join(root, "node_modules/@types")],
  });
  const checker = program.getTypeChecker();
  const facts: Facts = {};

  function isPublic({ name, declarations: [declaration] = [] }: ts.Symbol) {
    if (/^(#|__|prototype$)/.test(name)) return false;
    if (!declaration) return true;
    const hidden = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
    return !hidden && declaration.getSourceFile().fileName.startsWith(join(root, "dist"));
  }

  function walk(place: string, given: ts.Type, depth: number, inList = false) {
    const type = checker.getAwaitedType(checker.getBaseConstraintOfType(given) ?? given) ?? given;
    if (type.isUnion()) for (const member of type.types) walk(place, member, depth, inList);
    else if (type.isStringLiteral()) note(facts, place, JSON.stringify(type.value));
    else if (checker.isArrayLikeType(type)) {
      const element = type.getNumberIndexType();
      if (element && !inList) walk(place, element, depth, true);
    } else if (type.flags & ts.TypeFlags.StructuredType) {
      for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
        walkCall(place, signature, depth);
      }
      for (const member of type.getProperties().filter(isPublic)) {
        note(facts, place, member.name);
        if (depth < DEEPEST) walk(`${place}.${member.name}`, checker.getTypeOfSymbol(member), depth + 1);
      }
    }
  }

  function walkCall(place: string, { declaration, parameters }: ts.Signature, depth: number) {
    if (!declaration || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) return;
    for (const [index, parameter] of parameters.entries()) {
      note(facts, place, `(${index + 1})`);
      walk(`${place}(${index + 1})`, checker.getTypeOfSymbol(parameter), depth);
    }
    const result = checker.getSignatureFromDeclaration(declaration as ts.SignatureDeclaration)?.getReturnType();
    if (result && !ts.isConstructorDeclaration(declaration)) walk(`${place}()`, result, depth);
  }

  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))) {
    const { name } = exported;
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    note(facts, name);
    if (symbol.flags & ts.SymbolFlags.Type) walk(name, checker.getDeclaredTypeOfSymbol(symbol), 0);
    if (symbol.flags & ts.SymbolFlags.Value) walk(`typeof ${name}`, checker.getTypeOfSymbol(symbol), 0);
  }
  return facts;
}
