import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, { 'every number up to n': (n) => [n] });
