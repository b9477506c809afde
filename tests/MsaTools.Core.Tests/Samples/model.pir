C; made by hand
>P1;a
structureX:a:1:A
AC
-G*
C; remark

>DL;b

ACTG*
