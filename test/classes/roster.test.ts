import { join } from 'node:path';
import { expect, test } from 'vitest';
import { matchRoster, readRoster } from '../../judge/classes/roster';
import { scratch } from '../support/scratch';

const roster = (text: string | Buffer) => readRoster(join(scratch({ 'class.csv': text }), 'class.csv'));

test.each([
  '\ufeffname,id\r\nÉlève Alfa,7\r\n',
  'sep=;\nClass list\n\nVorname;Nachname;Matrikelnummer\nÉlève;Alfa;="7"\n;;\n',
  Buffer.from('Name;ID\nÉlève Alfa;7', 'latin1'),
  Buffer.from('\ufeff"Last Name"\t"First Name"\t"Username"\r\n"Alfa"\t"Élève"\t"7"', 'utf16le'),
  'Student,ID,SIS Login ID\n    Points Possible,,\nÉlève Alfa,7,a\n"Student, Test",9,x',
  'Identifier,Full name\nParticipant 7,Élève Alfa',
])('a roster is read as it is saved %#', (text) => {
  expect(roster(text).map(({ person }) => person)).toMatchObject([{ name: 'Élève Alfa', id: '7' }]);
});

test('what is no roster is refused with the cause', () => {
  expect(() => roster('a,1\nb,2')).toThrow('no heading');
  expect(() => roster('name\n')).toThrow('lists nobody');
  expect(() => roster('name,id\n"a,1\nb,2')).toThrow(/Quote Not Closed/);
  expect(() => roster('x'.repeat(8 * 2 ** 20 + 1))).toThrow('too large');
});

const pairs = (people, text: string) =>
  matchRoster(people, roster(text)).map(({ person, own }) => `${person.name}=${own?.name}`);

test('people are matched by id, name, login or group', () => {
  const people = [
    { name: 'alfaeleve', id: '1' },
    { name: 'week-3-bravo' },
    { name: 'Team 1', id: '5' },
    { name: 'other' },
  ];
  const text = 'name,username,group\nÉlève Alfa,,\nB,bravo,\nC,,Team 1\nD,,Team 1\nE,,';
  expect(pairs(people, text)).toEqual([
    'Élève Alfa=alfaeleve',
    'B=week-3-bravo',
    'C=Team 1',
    'D=Team 1',
    'E=undefined',
    'other=other',
  ]);
});

test('namesakes are never merged, or guessed at', () => {
  const people = [
    { name: 'A', id: '1' },
    { name: 'B', id: '2' },
  ];
  expect(pairs(people, 'name,id\nA,1\nB,3')).toEqual(['A=A', 'B=undefined', 'B=B']);
  expect(pairs([{ name: 'A' }], 'name,id\nA,1\nA,2')).toEqual(['A=undefined', 'A=undefined', 'A=A']);
});
