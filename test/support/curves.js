// The control points that each timing name stands for.
const table = `
default .25 .1 .25 1
linear 0 0 1 1
easeIn .42 0 1 1
easeOut 0 0 .58 1
easeInOut .42 0 .58 1
easeInSine .47 0 .745 .715
easeOutSine .39 .575 .565 1
easeInOutSine .445 .05 .55 .95
easeInQuad .55 .085 .68 .53
easeOutQuad .25 .46 .45 .94
easeInOutQuad .455 .03 .515 .955
easeInCubic .55 .055 .675 .19
easeOutCubic .215 .61 .355 1
easeInOutCubic .645 .045 .355 1
easeInQuart .895 .03 .685 .22
easeOutQuart .165 .84 .44 1
easeInOutQuart .77 0 .175 1
easeInQuint .755 .05 .855 .06
easeOutQuint .23 1 .32 1
easeInOutQuint .86 0 .07 1
easeInExpo .95 .05 .795 .035
easeOutExpo .19 1 .22 1
easeInOutExpo 1 0 0 1
easeInCirc .6 .04 .98 .335
easeOutCirc .075 .82 .165 1
easeInOutCirc .785 .135 .15 .86
easeInBack .6 -.28 .735 .045
easeOutBack .175 .885 .32 1.275
easeInOutBack .68 -.55 .265 1.55
`;

const rows = table
  .trim()
  .split('\n')
  .map((row) => row.split(' '));
export const curves = Object.fromEntries(rows.map(([name, ...points]) => [name, points.map(Number)]));
