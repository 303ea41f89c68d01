# For each JGEX construction: a figure, goals that follow from it, and a goal that does not.
free:
  - a = free; b = free
  - cong a b b a
  - lconst a b 1
segment:
  - a b = segment
  - para a b b a
  - perp a b a b
triangle:
  - a b c = triangle
  - cong a c c a
  - coll a b c
quadrangle:
  - a b c d = quadrangle
  - cong a d d a
  - cyclic a b c d
pentagon:
  - a b c d e = pentagon
  - cong a e e a
  - cyclic a b c e
acute_triangle:
  - a b c = acute_triangle
  - cong a c c a
  - perp a b a c
iso_triangle:
  - a b c = iso_triangle
  - cong a b a c
  - cong b a b c
iso_triangle0:
  - a b c = iso_triangle0
  - cong a b a c
  - cong b a b c
r_triangle:
  - a b c = r_triangle
  - perp a b a c
  - cong a b a c
risos:
  - a b c = risos
  - perp a b a c; cong a b a c
  - aconst b c b a 45
ieq_triangle:
  - a b c = ieq_triangle
  - circle a b c c; cong a b b c
  - aconst a b a c 60
triangle12:
  - a b c = triangle12
  - rconst a b a c 1/2
  - rconst a b a c 2
rectangle:
  - a b c d = rectangle
  - perp a b b c; cong a c b d
  - cong a b b c
isquare:
  - a b c d = isquare
  - perp a c b d; cong a c b d
  - aconst a b a c 45
trapezoid:
  - a b c d = trapezoid
  - para a b c d
  - para a d b c
r_trapezoid:
  - a b c d = r_trapezoid
  - para a b c d; perp a b a d
  - perp a b b c
eq_trapezoid:
  - a b c d = eq_trapezoid
  - para a b c d; cong a d b c
  - para a d b c
iso_trapezoid:
  - a b c d = iso_trapezoid
  - cyclic a b c d; para a b c d
  - para a d b c
eq_quadrangle:
  - a b c d = eq_quadrangle
  - cong a d b c
  - cong a b c d
eqdia_quadrangle:
  - a b c d = eqdia_quadrangle
  - cong a c b d
  - perp a c b d
between:
  - c a b = between c a b
  - coll a b c
  - midp c a b
between_bound:
  - a b = segment; x = between_bound a b, rconst2 a b 2
  - rconst a x a b 2/3
  - cong a b b x
on_line:
  - a b = segment; x = on_line a b
  - coll x a b
  - midp x a b
on_opline:
  - a b = segment; x = on_opline a b, rconst2 a b 1/2
  - midp a x b
  - rconst a x a b 1/3
on_pline:
  - a b c = triangle; x = on_pline a b c
  - para x a b c
  - para x b a c
on_pline0:
  - a b c = triangle; x = on_pline0 a b c
  - para x a b c
  - para x b a c
on_tline:
  - a b c = triangle; x = on_tline a b c
  - perp x a b c
  - perp x b a c
on_bline:
  - a b = segment; x = on_bline a b
  - cong x a x b
  - coll x a b
iso_triangle_vertex:
  - a b = segment; x = iso_triangle_vertex a b
  - cong x a x b
  - coll x a b
iso_triangle_vertex_angle:
  - a b = segment; x = iso_triangle_vertex_angle a b
  - cong x a x b
  - coll x a b
lc_tangent:
  - a b = segment; x = lc_tangent a b
  - perp a x a b
  - perp b x a b
angle_bisector:
  - a b c = triangle; x = angle_bisector a b c; i = incenter a b c
  - coll b x i
  - coll a x i
angle_mirror:
  - a b c = triangle; x = angle_mirror a b c
  - eqangle b a b c b c b x
  - coll a b x
on_aline:
  - a b c = triangle; d e f = triangle; x = on_aline a b d e f
  - eqangle a x a b e d e f
  - eqangle a b a x e d e f
on_aline0:
  - a b c = triangle; d e f = triangle; x = on_aline0 a b c d e f a
  - eqangle a b c d e f a x
  - eqangle c d a b e f a x
on_aline2:
  - a b c = triangle; d e f = triangle; x = on_aline2 a b d e f
  - eqangle x a x b e d e f
  - eqangle x b x a e d e f
eqangle2:
  - a b c = triangle; x = eqangle2 a b c
  - eqangle a b a x c x c b
  - cyclic a b c x
eqangle3:
  - a b c = triangle; d e f = triangle; x = eqangle3 a b d e f
  - eqangle x a x b d e d f
  - eqangle x b x a d e d f
s_angle:
  - a b = segment; x = s_angle a b x 30
  - aconst b a b x 30
  - aconst b a b x -30
aconst:
  - a b c = triangle; x = aconst a b c x 1pi/3
  - aconst a b c x 60o
  - aconst c x a b 60o
on_circle:
  - a b = segment; x = on_circle a b
  - cong a x a b
  - cong b x a b
on_circum:
  - a b c = triangle; x = on_circum a b c
  - cyclic a b c x
  - circle x a b c
on_dia:
  - a b = segment; x = on_dia a b
  - perp x a x b
  - cong x a x b
eqdistance:
  - a b c = triangle; x = eqdistance a b c
  - cong x a b c
  - cong x b a c
eqratio:
  - a b c = triangle; d e f = triangle; x = eqratio a b c d e f a
  - eqratio a b c d e f a x
  - eqratio c d a b e f a x
eqratio6:
  - a b c = triangle; d e f = triangle; x = eqratio6 a b c d e f
  - eqratio a x b x c d e f
  - cong a x b x
rconst:
  - a b c = triangle; x = rconst a b c x 2/3
  - rconst a b c x 2/3
  - rconst a b c x 3/2
rconst2:
  - a b = segment; x = rconst2 a b 2/3
  - rconst x a x b 2/3
  - rconst x a x b 3/2
r2const:
  - a b c = triangle; x = r2const a b c x 4
  - rconst a b c x 2
  - r2const a b c x 2
lconst:
  - a = free; x = lconst a 3
  - l2const a x 9
  - lconst a x 9
l2const:
  - a = free; x = l2const a 9
  - lconst a x 3
  - l2const a x 3
midpoint:
  - a b = segment; x = midpoint a b
  - coll x a b; cong x a x b
  - midp a x b
mirror:
  - a b = segment; x = mirror a b
  - midp b a x
  - midp a b x
foot:
  - a b c = triangle; x = foot a b c
  - perp x a b c; coll x b c
  - midp x b c
reflect:
  - a b c = triangle; x = reflect a b c
  - cong b a b x; perp a x b c
  - para a b c x
shift:
  - a b c = triangle; x = shift a b c
  - cong x a b c; para x b a c
  - para x c a b
parallelogram:
  - a b c = triangle; x = parallelogram a b c x
  - para a b c x; para a x b c
  - cong a c b x
iso_trapezoid2:
  - a b c = triangle; x = iso_trapezoid2 a b c
  - para a b c x; cong a c b x
  - para a x b c
psquare:
  - a b = segment; x = psquare a b
  - perp a x a b; aconst b x b a 45
  - aconst b a b x 45
nsquare:
  - a b = segment; x = nsquare a b
  - perp a x a b; aconst b a b x 45
  - aconst b x b a 45
square:
  - a b = segment; x y = square a b x y
  - aconst a b a x 45; aconst b y b a 45; perp a b b x; perp a b a y
  - perp a b a x
circle:
  - a b c = triangle; x = circle a b c
  - circle x a b c
  - perp a x b c
circumcenter:
  - a b c = triangle; x = circumcenter a b c
  - circle x a b c
  - perp a x b c
orthocenter:
  - a b c = triangle; x = orthocenter a b c
  - perp b x a c
  - circle x a b c
incenter:
  - a b c = triangle; x = incenter a b c
  - eqangle a b a x a x a c
  - circle x a b c
excenter:
  - a b c = triangle; x = excenter a b c; i = incenter a b c
  - coll a i x; perp b i b x
  - coll b i x
incenter2:
  - a b c = triangle; x y z i = incenter2 a b c
  - circle i x y z; coll x b c; coll y c a
  - midp x b c
excenter2:
  - a b c = triangle; x y z i = excenter2 a b c
  - circle i x y z; coll x b c; coll y c a
  - midp x b c
centroid:
  - a b c = triangle; x y z i = centroid a b c
  - midp x b c; midp y c a; coll c z i
  - circle i x y z
ninepoints:
  - a b c = triangle; x y z i = ninepoints a b c
  - midp x b c; circle i x y z
  - coll c z i
eq_triangle:
  - a b = segment; x = eq_triangle a b
  - cong x a a b; cong x b a b
  - aconst a b a x 60
intersection_ll:
  - a b c = triangle; d e f = triangle; x = intersection_ll a b c d
  - coll x a b; coll x c d
  - coll x a c
intersection_lp:
  - a b c = triangle; d e f = triangle; x = intersection_lp a b c d e
  - coll x a b; para c x d e
  - perp c x d e
intersection_lt:
  - a b c = triangle; d e f = triangle; x = intersection_lt a b c d e
  - coll x a b; perp c x d e
  - para c x d e
intersection_pp:
  - a b c = triangle; d e f = triangle; x = intersection_pp a b c d e f
  - para x a b c; para x d e f
  - coll x b c
intersection_tt:
  - a b c = triangle; d e f = triangle; x = intersection_tt a b c d e f
  - perp x a b c; perp x d e f
  - coll x b c
intersection_lc:
  - a b c = triangle; x = intersection_lc a c b
  - coll x a b; cong c b c x
  - cong c a c x
intersection_cc:
  - a b c = triangle; x = intersection_cc a b c
  - cong a c a x; perp c x a b
  - cong a x b x
trisegment:
  - a b = segment; x y = trisegment a b
  - midp x a y; midp y x b
  - midp y a x
trisect:
  - a b = segment; c = psquare b a; x y = trisect a b c
  - aconst b a b x 30; aconst b a b y 60; coll x a c
  - aconst b a b x 60
tangent:
  - a b c = triangle; x y = tangent a b c
  - cong b y b c; perp a x b x; perp x y a b
  - cong a x a c
cc_tangent0:
  - o = free; w = lconst o 13; a = lconst o 7; b = lconst w 2; x y = cc_tangent0 o a w b
  - lconst x y 12; perp x o x y
  - l2const x y 88
cc_tangent:
  - o = free; w = lconst o 13; a = lconst o 7; b = lconst w 2; x y z i = cc_tangent o a w b
  - lconst z i 12; lconst w i 2; perp x z o w
  - l2const x y 88
cc_itangent:
  - o = free; w = lconst o 13; a = lconst o 7; b = lconst w 2; x y z i = cc_itangent o a w b
  - l2const z i 88; lconst o z 7
  - lconst x y 12
2l1c:
  - c a b = risos; o = midpoint a b; x y z i = 2l1c a b c o
  - circle i x y z; coll x a c; perp i y b c; cong o a o z; coll i o z
  - cong o a i x
e5128:
  - b c a = r_triangle; d = on_circle c b; x y = e5128 a b c d
  - cong c b c x; coll x y d; eqangle a b a d x a x y
  - cong y x y d
3peq:
  - a b c = triangle; x y z = 3peq a b c
  - coll z b c; coll x a b; coll y a c; midp z x y
  - midp z b c
simtri:
  - a b c = triangle; d e f = triangle; x = simtri a b c d e
  - simtri a b c d e x; eqangle a b a c d e d x
  - simtrir a b c d e x
simtrir:
  - a b c = triangle; d e f = triangle; x = simtrir a b c d e
  - simtrir a b c d e x; eqangle a b a c d x d e
  - simtri a b c d e x
contri:
  - a b c = triangle; d e f = triangle; x y = contri a b c d
  - contri a b c d x y; cong b c x y
  - contrir a b c d x y
contrir:
  - a b c = triangle; d e f = triangle; x y = contrir a b c d
  - contrir a b c d x y; cong b c x y
  - contri a b c d x y
