import { threads } from '@digestry/kdf/internal';
import { bcryptProvider } from '@digestry/provider-kdf/bcrypt';
import { registry } from '@digestry/registry';
import { asBuiltIn } from '@digestry/registry/internal';
import './install-kdf';

registry.install(asBuiltIn(bcryptProvider));
threads.providers.add(bcryptProvider.name);
