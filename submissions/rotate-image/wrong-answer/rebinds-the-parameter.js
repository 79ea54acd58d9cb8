function rotate(matrix) {
  matrix = matrix.map((_, j) => matrix.map((row) => row[j]).reverse());
  return matrix;
}
