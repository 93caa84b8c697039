/** Constructors, methods and fields. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Span } from '../forms/form.ts';
import { type ClassTable, type Field, fieldSelectorOf, selectorOf, splitSelector } from '../ir/classes.ts';
import type { NodeOf } from '../ir/node.ts';
import { classOf, instanceOf, OBJECT, STRING, type Type } from '../ir/types.ts';
import { share } from './bindings.ts';
import { callCore, callInstance } from './calls.ts';
import { convert } from './convert.ts';
import { elaborate, elaborateAs } from './elaborate.ts';
import { orJsMember } from './js-members.ts';
import type { Scope } from './scope.ts';
import { blockOf, type Dispatch, longLiteral, type Step, type Typed } from './typed.ts';

function elaborateSubclassCopy(scope: Scope, node: NodeOf<'new'>): Typed {
  const { classes } = scope.frame.optimizer;
  const parent = classes.get(node.class).parent!;
  const [original, ...own] = node.args;
  const steps: Step[] = [];
  const base = share(steps, 'base', elaborateAs(scope, original, instanceOf(parent)));
  const args = classes.fieldsOf(node.class).map(({ type }, index): Typed => {
    if (index >= node.firstField) return elaborateAs(scope, own[index - node.firstField], type);
    return { op: 'get-field', type, class: parent, index, args: [base] };
  });
  return blockOf(steps, { op: 'new', type: instanceOf(node.class), class: node.class, firstField: 0, args });
}

export function elaborateNew(scope: Scope, node: NodeOf<'new'>): Typed {
  if (node.copiesParent) return elaborateSubclassCopy(scope, node);
  const fields = scope.frame.optimizer.classes.fieldsOf(node.class);
  const args = node.args.map((arg, at) => elaborateAs(scope, arg, fields[node.firstField + at].type));
  return { op: 'new', type: instanceOf(node.class), class: node.class, firstField: node.firstField, args };
}

/** Any class may have the method, so the arguments and the result are boxed. */
export function untypedDispatch(selector: string): Dispatch {
  return { selector, params: Array<Type>(splitSelector(selector).argumentCount).fill('any'), result: 'any' };
}

function dispatchFor(classes: ClassTable, receiverClass: string, selector: string): Dispatch {
  const method = classes.declaration(receiverClass, selector);
  return method
    ? { owner: method.owner, selector, params: method.params, result: method.result }
    : untypedDispatch(selector);
}

function send(scope: Scope, selector: string, args: readonly Typed[], at: Span | undefined): Typed {
  const { optimizer } = scope.frame;
  const { classes } = optimizer;
  const receiverClass = classOf(args[0].type) ?? OBJECT;
  const method =
    classes.get(receiverClass).kind === 'final' && classes.implementation(receiverClass, selector);
  if (method) {
    const receiver = convert(classes, args[0], instanceOf(receiverClass));
    return callInstance(classes, optimizer.method(method), [receiver, ...args.slice(1)], at);
  }
  const dispatch = dispatchFor(classes, receiverClass, selector);
  const converted = args.map((arg, index) =>
    convert(classes, arg, index === 0 ? 'any' : dispatch.params[index - 1]),
  );
  return { op: 'dispatch', type: dispatch.result, dispatch, args: converted, at };
}

export function elaborateMethod(scope: Scope, node: NodeOf<'method'>): Typed {
  const { optimizer } = scope.frame;
  const args = node.args.map((arg) => elaborate(scope, arg));
  const selector = selectorOf(node.name, args.length - 1);
  const at = node.at ?? scope.frame.inlinedAt;
  if (node.class === undefined) {
    // Every object has these, JavaScript's too. But many of those have an `equals` of their own.
    if (node.name !== 'equals' && optimizer.classes.declaration(OBJECT, selector))
      return send(scope, selector, args, at);
    const use = { kind: 'js-call-method', name: node.name, selector, args, at } as const;
    return orJsMember(scope, use, (operands) => send(scope, selector, operands, at));
  }
  const method = optimizer.classes.implementation(node.class, selector);
  if (!method) throw new CompileError(`${node.class} has no method ${selector}`, node.at);
  return callInstance(optimizer.classes, optimizer.method(method), args, at);
}

interface FieldPlace {
  readonly class: string;
  readonly index: number;
  readonly field: Field;
  readonly target: Typed;
}

function locate(scope: Scope, target: Typed, name: string): FieldPlace | undefined {
  const { classes } = scope.frame.optimizer;
  const className = classOf(target.type);
  // The fields of the image's classes are its own business.
  if (className === undefined || (classes.get(className).inImage && !scope.frame.inImage)) return undefined;
  const fields = classes.fieldsOf(className);
  const index = fields.findLastIndex((field) => fieldSelectorOf(field.name) === fieldSelectorOf(name));
  if (index < 0) return undefined;
  return {
    class: className,
    index,
    field: fields[index],
    target: convert(classes, target, instanceOf(className)),
  };
}

export function elaborateField(scope: Scope, node: NodeOf<'field'>): Typed {
  const target = elaborate(scope, node.target);
  if (target.type === 'never') return target;
  const place = locate(scope, target, node.name);
  if (place) {
    return {
      op: 'get-field',
      type: place.field.type,
      class: place.class,
      index: place.index,
      args: [place.target],
    };
  }
  if (scope.frame.inImage)
    throw new CompileError(`A value of type ${target.type} has no field ${node.name}`, node.at);
  const { name, at } = node;
  const selector = fieldSelectorOf(name);
  const use = { kind: 'js-property', name, selector, args: [target], at } as const;
  return orJsMember(scope, use, (operands) => send(scope, selector, operands, at));
}

function setJsProperty(scope: Scope, { name, value, at }: NodeOf<'set-field'>, target: Typed): Typed {
  const args = [target, elaborate(scope, value)];
  const text: Typed = { op: 'literal', type: instanceOf(STRING), value: { kind: 'string', value: name } };
  return orJsMember(
    scope,
    { kind: 'js-set-property', name, selector: fieldSelectorOf(name), args, at },
    (operands) =>
      blockOf(
        operands.slice(1).map((operand) => ({ value: operand })),
        callCore(scope, 'throw-no-method', [operands[0], text, longLiteral(0)], at),
      ),
  );
}

export function elaborateSetField(scope: Scope, node: NodeOf<'set-field'>): Typed {
  const target = elaborate(scope, node.target);
  if (target.type === 'never') return target;
  const place = locate(scope, target, node.name);
  // What is inferred of the target differs between the link modes, so only a user's own class is checked here.
  const known = classOf(target.type);
  const isUsersClass = known !== undefined && !scope.frame.optimizer.classes.get(known).inImage;
  if (!place && !isUsersClass && !scope.frame.inImage) return setJsProperty(scope, node, target);
  if (!place?.field.mutable) {
    const message = place
      ? `Cannot assign to non-mutable: ${node.name}`
      : `No matching field found: ${node.name}`;
    const hint = place ? undefined : 'Assigning to a field needs the type of the object: give it a hint.';
    throw new CompileError(message, node.at, { hint, exceptionClass: 'java.lang.IllegalArgumentException' });
  }
  const steps: Step[] = [];
  const object = share(steps, 'object', place.target);
  const value = share(steps, node.name, elaborateAs(scope, node.value, place.field.type));
  const store: Typed = {
    op: 'set-field',
    type: 'nil',
    class: place.class,
    index: place.index,
    args: [object, value],
  };
  return blockOf([...steps, { value: store }], value);
}
