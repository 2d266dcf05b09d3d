import { registry } from '@digestry/registry';
import { PROTOCOL_NAMES, protocolNames } from '@digestry/registry/internal';
import { BUILT_INS } from './built-ins';

for (const provider of BUILT_INS) registry.install(provider);
if (!protocolNames.algorithmFor) Object.assign(protocolNames, PROTOCOL_NAMES);
