/** The instructions that Clove uses, with their binary codes and the kinds of their immediates. */

export type ImmediateKind =
  | 'index'
  | 'local'
  | 'label'
  | 'labels'
  | 'function'
  | 'global'
  | 'tag'
  | 'type'
  | 'heap'
  | 'i32'
  | 'i64'
  | 'f32'
  | 'f64'
  /** A reference type, whose nullability adds one to the opcode. */
  | 'cast'
  /** A label and two reference types. */
  | 'branch-cast';

export interface Opcode {
  readonly bytes: readonly number[];
  readonly immediates: readonly ImmediateKind[];
}

const table = new Map<string, Opcode>();

function define(name: string, bytes: number[], ...immediates: ImmediateKind[]): void {
  table.set(name, { bytes, immediates });
}

/** Defines instructions that have consecutive codes. */
function defineRun(prefix: number[], first: number, type: string, names: string): void {
  names.split(' ').forEach((name, offset) => define(`${type}.${name}`, [...prefix, first + offset]));
}

define('unreachable', [0x00]);
define('throw', [0x08], 'tag');
define('br', [0x0c], 'label');
define('br_if', [0x0d], 'label');
define('br_table', [0x0e], 'labels', 'label');
define('return', [0x0f]);
define('call', [0x10], 'function');
define('return_call', [0x12], 'function');
define('call_ref', [0x14], 'type');
define('return_call_ref', [0x15], 'type');
define('drop', [0x1a]);
define('select', [0x1b]);
define('local.get', [0x20], 'local');
define('local.set', [0x21], 'local');
define('local.tee', [0x22], 'local');
define('global.get', [0x23], 'global');
define('global.set', [0x24], 'global');
define('i32.const', [0x41], 'i32');
define('i64.const', [0x42], 'i64');
define('f32.const', [0x43], 'f32');
define('f64.const', [0x44], 'f64');

const INTEGER_TESTS = 'eqz eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u';
const FLOAT_TESTS = 'eq ne lt gt le ge';
const INTEGER_OPERATIONS =
  'clz ctz popcnt add sub mul div_s div_u rem_s rem_u and or xor shl shr_s shr_u rotl rotr';
const FLOAT_OPERATIONS = 'abs neg ceil floor trunc nearest sqrt add sub mul div min max copysign';
const FROM_INTEGERS = 'convert_i32_s convert_i32_u convert_i64_s convert_i64_u';
const SATURATING = 'trunc_sat_f32_s trunc_sat_f32_u trunc_sat_f64_s trunc_sat_f64_u';
defineRun([], 0x45, 'i32', INTEGER_TESTS);
defineRun([], 0x50, 'i64', INTEGER_TESTS);
defineRun([], 0x5b, 'f32', FLOAT_TESTS);
defineRun([], 0x61, 'f64', FLOAT_TESTS);
defineRun([], 0x67, 'i32', INTEGER_OPERATIONS);
defineRun([], 0x79, 'i64', INTEGER_OPERATIONS);
defineRun([], 0x8b, 'f32', FLOAT_OPERATIONS);
defineRun([], 0x99, 'f64', FLOAT_OPERATIONS);
defineRun([], 0xa7, 'i32', 'wrap_i64 trunc_f32_s trunc_f32_u trunc_f64_s trunc_f64_u');
defineRun([], 0xac, 'i64', 'extend_i32_s extend_i32_u trunc_f32_s trunc_f32_u trunc_f64_s trunc_f64_u');
defineRun([], 0xb2, 'f32', `${FROM_INTEGERS} demote_f64`);
defineRun([], 0xb7, 'f64', `${FROM_INTEGERS} promote_f32`);
define('i32.reinterpret_f32', [0xbc]);
define('i64.reinterpret_f64', [0xbd]);
define('f32.reinterpret_i32', [0xbe]);
define('f64.reinterpret_i64', [0xbf]);
defineRun([], 0xc0, 'i32', 'extend8_s extend16_s');
defineRun([], 0xc2, 'i64', 'extend8_s extend16_s extend32_s');
defineRun([0xfc], 0x00, 'i32', SATURATING);
defineRun([0xfc], 0x04, 'i64', SATURATING);

define('ref.null', [0xd0], 'heap');
define('ref.is_null', [0xd1]);
define('ref.func', [0xd2], 'function');
define('ref.eq', [0xd3]);
define('ref.as_non_null', [0xd4]);
define('br_on_null', [0xd5], 'label');
define('br_on_non_null', [0xd6], 'label');
define('struct.new', [0xfb, 0x00], 'type');
define('struct.get', [0xfb, 0x02], 'type', 'index');
define('struct.set', [0xfb, 0x05], 'type', 'index');
define('array.new', [0xfb, 0x06], 'type');
define('array.new_default', [0xfb, 0x07], 'type');
define('array.new_fixed', [0xfb, 0x08], 'type', 'index');
define('array.get', [0xfb, 0x0b], 'type');
define('array.get_s', [0xfb, 0x0c], 'type');
define('array.get_u', [0xfb, 0x0d], 'type');
define('array.set', [0xfb, 0x0e], 'type');
define('array.len', [0xfb, 0x0f]);
define('array.fill', [0xfb, 0x10], 'type');
define('array.copy', [0xfb, 0x11], 'type', 'type');
define('ref.test', [0xfb, 0x14], 'cast');
define('ref.cast', [0xfb, 0x16], 'cast');
define('br_on_cast', [0xfb, 0x18], 'branch-cast');
define('br_on_cast_fail', [0xfb, 0x19], 'branch-cast');
define('any.convert_extern', [0xfb, 0x1a]);
define('extern.convert_any', [0xfb, 0x1b]);
define('ref.i31', [0xfb, 0x1c]);
define('i31.get_s', [0xfb, 0x1d]);

export const OPCODES: ReadonlyMap<string, Opcode> = table;
