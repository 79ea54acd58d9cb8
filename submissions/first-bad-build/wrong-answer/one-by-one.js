readline();
let build = 0;
do print('?', ++build);
while (readline() === 'good');
print('!', build);
