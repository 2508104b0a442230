import { expect, test } from 'vitest';
import { problemsOf } from '../../tools/checks/licences';
import { scratchProject } from './scratch-project';

const MIT = 'Copyright (c) 2020-present Moth Works\n\nPermission is hereby granted';

test.each([
  [{ LICENSE: MIT, 'a.js': '// Copyright 2020 Moth Works.' }, undefined],
  [{ 'a.js': '' }, 'no licence file'],
  [{ LICENSE: 'Copyright [yyyy] [name of copyright owner]' }, 'no copyright line'],
  [{ COPYING: 'Copyright (C) 2007 Free Software Foundation, Inc.' }, 'no copyright line'],
  [{ LICENSE: MIT, NOTICE: 'Copyright (c) <year> <copyright holders>' }, 'a blank template'],
  [{ LICENSE: MIT, 'a.js': '// Copyright (c) 2005  Wing Parts' }, 'a.js has code by Wing Parts'],
  [{ LICENSE: MIT, 'a.wasm': '' }, 'what is compiled into a.wasm'],
  [{ LICENSE: MIT, 'a.js': 'WebAssembly.instantiate(bytes)' }, 'what is compiled into a.js'],
])('the licence check of %j finds: %s', (files, problem) => {
  const problems = problemsOf('moth', scratchProject(files), Object.keys(files));
  expect(problems).toEqual(problem ? [expect.stringContaining(problem)] : []);
});
