import { configureContainer } from 'digestry/di';
import { container } from 'tsyringe';
import { Store, Uploads } from './uploads';

async function main(): Promise<void> {
  configureContainer(container, { policy: { denyStatus: ['broken'] } });
  const uploads = container.registerSingleton(Store).resolve(Uploads);
  for (const text of ['abc', 'other', 'abc'])
    console.log(JSON.stringify(await uploads.save(Buffer.from(text))));
}

void main();
