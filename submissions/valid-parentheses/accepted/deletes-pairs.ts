function isValid(s: string): boolean {
  for (let before = ''; before !== s; ) {
    before = s;
    s = s.replaceAll('()', '').replaceAll('[]', '').replaceAll('{}', '');
  }
  return s === '';
}
