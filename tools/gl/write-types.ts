// `npm run gl-types`: writes the types that follow from the table of signatures.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { callTypes } from './call-types';

async function main(): Promise<void> {
  for (const [name, text] of Object.entries(callTypes())) {
    const filepath = join(__dirname, '../..', name);
    writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
}

void main();
