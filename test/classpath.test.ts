import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { projectClasspath } from '../src/deps/resolve.ts';
import type { CompileError } from '../src/diagnostics/diagnostic.ts';
import { openClasspath } from '../src/files/classpath.ts';
import { jar } from './support/jar.ts';
import { project } from './support/project.ts';

type Files = Parameters<typeof project>[0];

function classpathOver(files: Files, ...entries: string[]) {
  const folder = project(files);
  return openClasspath(entries.map((entry) => path.join(folder, entry)));
}

test('folders and jars are searched in order', () => {
  const files = { 'src/a.clj': 'folder', 'lib.jar': jar({ 'a.clj': 'jar', 'my/b.cljc': 'b\r\n' }) };
  const classpath = classpathOver(files, 'absent', 'src', 'lib.jar');
  assert.equal(classpath('a.clj')?.text, 'folder');
  assert.equal(classpath('my/b.cljc')?.text, 'b\n');
  assert.match(classpath('my/b.cljc')!.name, /lib\.jar:my\/b\.cljc$/);
  assert.equal(classpath('c.clj'), undefined);
});

test('a damaged jar is named', () => {
  const classpath = classpathOver({ 'lib.jar': jar({ 'a.clj': 'a' }).slice(0, 40) }, 'lib.jar');
  assert.throws(() => classpath('a.clj'), /Cannot read .*lib\.jar as a jar/);
});

test('a jar entry that unpacks to too much is refused', () => {
  const classpath = classpathOver({ 'lib.jar': jar({ 'a.clj': ' '.repeat(33 * 2 ** 20) }) }, 'lib.jar');
  assert.throws(() => classpath('a.clj'), /lib\.jar:a\.clj is larger than 32 MB/);
});

function resolve(files: Files, ...aliases: string[]) {
  const folder = project(files);
  process.env.GITLIBS = path.join(folder, 'gitlibs');
  const warnings: string[] = [];
  const entries = projectClasspath(path.join(folder, 'deps.edn'), aliases, ({ message }) =>
    warnings.push(message),
  );
  return { entries: entries.map((entry) => path.relative(folder, entry).replace(/^m2\/.*\//, '')), warnings };
}

function needs(name: string, version: string, more = '') {
  const identity = `<groupId>my.org</groupId><artifactId>${name}</artifactId>`;
  return `<dependency>${identity}${version && `<version>${version}</version>`}${more}</dependency>`;
}

function artifact(name: string, version: string, dependencies = '', more = '') {
  const stem = `m2/my/org/${name}/${version}/${name}-${version}`;
  const pom = `<project>${more}<dependencies>${dependencies}</dependencies></project>`;
  return { [`${stem}.jar`]: jar(), [`${stem}.pom`]: pom };
}

const withDeps = (deps: string) => ({ 'deps.edn': `{:mvn/local-repo "m2" :deps {${deps}}}` });

test('deps.edn gives src by default, and aliases add or replace paths', () => {
  assert.deepEqual(resolve({ 'deps.edn': '' }).entries, ['src']);
  const files = {
    'deps.edn': `{:paths ["lib" :more]
                  :aliases {:more ["resources"] :test {:extra-paths ["test"]} :tool {:replace-paths ["tool"]}}}`,
  };
  assert.deepEqual(resolve(files).entries, ['lib', 'resources']);
  assert.deepEqual(resolve(files, 'test', 'tool').entries, ['test', 'tool']);
  assert.throws(() => resolve(files, 'tset'), /no alias :tset/);
});

test('local and git libraries bring their own paths and libraries, even in a cycle', () => {
  const { entries } = resolve({
    'deps.edn': '{:deps {my/a {:local/root "a"} org.clojure/clojure {:mvn/version "1.11.1"}}}',
    'a/deps.edn':
      '{:paths ["code"] :deps {io.github.me/b {:git/tag "v1" :git/sha "abc"} my/a {:local/root "."}}}',
    'gitlibs/libs/io.github.me/b/abcdef/deps.edn': '{:deps {my/c {:local/root "c.jar"}}}',
    'gitlibs/libs/io.github.me/b/abcdef/c.jar': jar(),
  });
  const checkout = 'gitlibs/libs/io.github.me/b/abcdef';
  assert.deepEqual(entries, ['src', 'a/code', `${checkout}/src`, `${checkout}/c.jar`]);
});

test("the newest of the libraries' versions wins, unless the project or an alias chooses", () => {
  const repository = {
    ...artifact('a', '1', needs('c', '1.9')),
    ...artifact('b', '1', needs('c', '1.10')),
    ...artifact('c', '1.9'),
    ...artifact('c', '1.10'),
    ...artifact('c', '1.10-beta1'),
  };
  const both = 'my.org/a {:mvn/version "1"} my.org/b {:mvn/version "1"}';
  const versionOfC = (files: Files, ...aliases: string[]) =>
    resolve({ ...repository, ...files }, ...aliases).entries.filter((entry) => entry.startsWith('c-'));
  assert.deepEqual(versionOfC(withDeps(both)), ['c-1.10.jar']);
  assert.deepEqual(versionOfC(withDeps(`${both} my.org/c {:mvn/version "1.9"}`)), ['c-1.9.jar']);
  assert.deepEqual(versionOfC(withDeps('my.org/c {:mvn/version "RELEASE"}')), ['c-1.10.jar']);
  assert.deepEqual(versionOfC(withDeps('my.org/c {:mvn/version "[1,1.10)"}')), ['c-1.10-beta1.jar']);
  const override = ':aliases {:old {:override-deps {my.org/c {:mvn/version "1.9"}}}}';
  assert.deepEqual(versionOfC({ 'deps.edn': `{:mvn/local-repo "m2" :deps {${both}} ${override}}` }, 'old'), [
    'c-1.9.jar',
  ]);
});

test("a POM's scopes, exclusions, properties and parent are honoured", () => {
  const parent =
    '<parent><groupId>my.org</groupId><artifactId>base</artifactId><version>1</version></parent>';
  const inherited = `<properties><b.version>2</b.version></properties>
    <dependencyManagement><dependencies>${needs('b', '${b.version}')}</dependencies></dependencyManagement>`;
  const unused = needs('t', '1', '<scope>test</scope>') + needs('o', '1', '<optional>true</optional>');
  const result = resolve({
    ...withDeps('my.org/a {:mvn/version "1" :exclusions [my.org/x]}'),
    ...artifact('a', '1', needs('b', '') + unused, parent),
    ...artifact('base', '1', '', inherited),
    ...artifact('b', '2', needs('x', '1') + needs('gone', '3')),
  });
  assert.deepEqual(result, {
    entries: ['src', 'a-1.jar', 'b-2.jar'],
    warnings: ['Cannot find the dependency my.org/gone 3, which my.org/b needs'],
  });
});

const mistakes: [string, RegExp, number][] = [
  [
    '{:deps {my/lib {:mvn/version "0.0"}} :mvn/local-repo "m2"}',
    /Cannot find the dependency my\/lib 0\.0/,
    9,
  ],
  ['{:deps {my/lib {:git/sha "abc"}}}', /Cannot find the dependency my\/lib/, 9],
  ['{:deps {my/lib {:local/root "gone"}}}', /Cannot find the dependency my\/lib/, 9],
  ['{:deps {my/lib "1.0"}}', /coordinate of my\/lib must be a map/, 16],
  ['{:deps {my/lib {}}}', /needs :mvn\/version/, 16],
  ['{:paths "src"}', /must be a vector/, 9],
  ['{:paths [:a] :aliases {:a [:a]}}', /contains itself/, 28],
  ['{} {}', /one map/, 4],
];

for (const [text, message, column] of mistakes) {
  test(`deps.edn is refused at its mistake: ${text}`, () => {
    assert.throws(
      () => resolve({ 'deps.edn': text }),
      ({ diagnostic }: CompileError) =>
        message.test(diagnostic.message) && diagnostic.span?.column === column,
    );
  });
}
