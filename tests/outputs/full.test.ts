// The tests that both entries must pass, on the full entries.
import { testClasses } from './contract/classes.ts';
import { testGraphs } from './contract/graphs.ts';
import { testNoThrows } from './contract/no-throws.ts';
import { testScreening } from './contract/screening.ts';
import { testSecrets } from './contract/secrets.ts';
import { testShapes } from './contract/shapes.ts';
import * as full from './outputs.ts';

testShapes(full);
testGraphs(full);
testClasses(full);
testSecrets(full);
testScreening(full);
testNoThrows(full);
