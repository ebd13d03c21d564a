z,y,x
0
x^2*z^3+3*x^2*y,
x*y*z+2*y^2
