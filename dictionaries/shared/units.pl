% unit_size(Unit, Dimension, Size): units of one dimension can be converted.
unit_size(mm, length, 0.001).    unit_size(cm, length, 0.01).     unit_size(m, length, 1).
unit_size(km, length, 1000).     unit_size(inch, length, 0.0254). unit_size(foot, length, 0.3048).
unit_size(yard, length, 0.9144). unit_size(mile, length, 1609.3).
unit_size(mg, mass, 0.001).      unit_size(g, mass, 1).           unit_size(kg, mass, 1000).
unit_size(ton, mass, 1000000).   unit_size(ounce, mass, 28.35).   unit_size(pound, mass, 453.6).
unit_size(ml, volume, 0.001).    unit_size(l, volume, 1).         unit_size(gallon, volume, 3.785).
unit_size(ha, area, 1).          unit_size(acre, area, 0.4047).
unit_size(kb, data, 1).          unit_size(mb, data, 1000).       unit_size(gb, data, 1000000).
unit_size(tb, data, 1000000000).
unit_size(second, time, 1).      unit_size(minute, time, 60).     unit_size(hour, time, 3600).
unit_size(day, time, 86400).     unit_size(week, time, 604800).   unit_size(month, time, 2629800).
unit_size(year, time, 31557600). unit_size(decade, time, 315576000).
unit_size(century, time, 3155760000).
unit_size(celsius, heat, none).  unit_size(fahrenheit, heat, none).
unit_size(dollar, money, none).  unit_size(euro, money, none).    unit_size(won, money, none).
unit_size(yen, money, none).     unit_size(yuan, money, none).    unit_size(baht, money, none).
unit_size(pound, money, none).
